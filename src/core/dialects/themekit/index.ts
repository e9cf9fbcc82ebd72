// Shopify's Theme Kit. A file is ignored if it is outside the theme's folders, or if any pattern of the chosen
// environment matches its path. There are no exceptions.

import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, Rulebook, Source } from '../../engine/model/dialect';
import { textOption } from '../../engine/model/info';
import { refusalAt, type Problem } from '../../engine/model/problem';
import { emptyParse, makeRule, topOf, type ParsedFile, type Rule } from '../../engine/model/rule';
import { backslashed, spellAtoms, type Shape } from '../../engine/pattern/spell';
import { ANY, FILE, FOLDER, literal, marker, SLASH, type Atom } from '../../engine/pattern/tokens';
import { cleanPath } from '../../engine/scenario/paths';
import type { Files, Options } from '../../engine/scenario/types';
import { linesOf, parseLines, ruleOrComment } from '../shared/ruleFiles/lines';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { parseConfig, withPatterns } from './config';
import { cut, isForeign } from './cut';
import { guide } from './guide';
import { CONFIG_FILE, info, PATTERN_FILE } from './info';
import { CHECKS, parseRule } from './rule';

const THEME_FOLDERS = [
  'assets',
  'config',
  'content',
  'frame',
  'layout',
  'locales',
  'pages',
  'sections',
  'snippets',
  'templates',
];
const ALWAYS_IGNORED = [
  '.git',
  '.hg',
  '.bzr',
  '.svn',
  '_darcs',
  'CVS',
  '.sublime-project',
  '.sublime-workspace',
  '.DS_Store',
  '.sass-cache',
  'Thumbs.db',
  'desktop.ini',
  'config.yml',
  'node_modules',
];
const BUILT_IN_TEXT = ['outside the theme folders', ...ALWAYS_IGNORED.map((part) => `*${part}*`)].join('\n');

function parseBuiltIn(source: Source): ParsedFile {
  const themeFolder: Atom = { kind: 'either', options: THEME_FOLDERS.map(literal) };
  const contents: Atom[] = [SLASH, ANY];
  const rules = linesOf(source, false).map((line) =>
    line.line > 1
      ? makeRule(line, {
          ...parseRule(line, emptyParse()),
          about: `Theme Kit always ignores a path that contains ${quote(line.text.slice(1, -1))}.`,
        })
      : makeRule(line, {
          tokens: [marker(0, line.length, `anything outside ${THEME_FOLDERS.join(', ')}`)],
          patterns: [
            { atoms: [ANY], anchored: true, targets: FILE, unless: [themeFolder, ...contents] },
            {
              atoms: [ANY],
              anchored: true,
              targets: FOLDER,
              unless: [themeFolder, { kind: 'either', options: [contents], optional: true }],
            },
          ],
          about: `Theme Kit only handles files in ${THEME_FOLDERS.join(', ')}.`,
          isCatchAll: true,
        }),
  );
  return { ...emptyParse(), rules };
}

function parsePatternFile(source: Source): ParsedFile {
  return parseLines(source, { skipsBom: false, split: ruleOrComment, parseRule, checks: CHECKS });
}

function environmentOf(options: Options): string {
  return textOption(options, 'environment') ?? 'development';
}

function plan(project: Project): Plan {
  const config = project.parse(CONFIG_FILE, parseConfig);
  const name = environmentOf(project.options);
  const environment = config?.environments.get(name);
  const problems: Problem[] = [...(environment?.unmodelled ?? [])];
  const lists: Rule[][] = [project.builtIn(BUILT_IN_TEXT, parseBuiltIn).rules, environment?.rules ?? []];
  if (!config) lists.push(project.parse(PATTERN_FILE, parsePatternFile)?.rules ?? []);
  else if (!environment)
    problems.push(
      refusalAt(
        topOf(config.file),
        'unknown-environment',
        `There is no environment ${quote(name)} in this file.`,
      ),
    );
  for (const file of environment?.files ?? []) {
    const parsed = project.parse(cleanPath(file.text), parsePatternFile);
    if (parsed) lists.push(parsed.rules);
    else
      problems.push(
        refusalAt(file, 'missing-file', `Theme Kit stops because there is no file ${quote(file.text)}.`),
      );
  }
  if (config)
    project.skip(PATTERN_FILE, `The environment ${quote(name)} does not name this file under “ignores”.`);
  return {
    layers: lists.reverse().map((rules) => ({ base: '', rules: rules.toReversed() })),
    matching: { unit: 'char', ignoreCase: false },
    problems,
    choices: {
      environment: [...(config?.environments.keys() ?? [])].map((key) => ({
        value: key === 'development' ? '' : key,
        label: key,
      })),
    },
  };
}

/** A plain pattern matches any path that ends in it, so only a regular expression names one path. */
function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  const [first, extension] = atoms;
  if (first?.kind === 'star' && extension?.kind === 'text' && /^[.\w]+$/.test(extension.text))
    return [`*${extension.text}`];
  const bodies = spellAtoms(atoms, (atom) =>
    atom.kind === 'text' ? [backslashed(atom.text, /[\\^$.|?*+()[\]{}]/g)] : ['[^/]*'],
  );
  return bodies.map((body) => `/${anchored ? '^' : '(^|/)'}${body}${foldersOnly ? '(/|$)' : '$'}/`);
}

function add(book: Rulebook, lines: string[]): Files | undefined {
  const config = book.read.get(CONFIG_FILE);
  const text = config && withPatterns(config.text, environmentOf(book.options), lines);
  return text === undefined ? undefined : { [CONFIG_FILE]: text };
}

export const dialect: Dialect = {
  info,
  cut,
  isForeign,
  descent: EACH_PATH_ALONE,
  precedence: 'any one matching pattern is enough',
  plan,
  diagnose: unmodelledLinks,
  writer: {
    spell,
    add,
    cannotKeep: 'Theme Kit has no “!” exceptions. Narrow or remove the pattern that ignores it.',
  },
  commands: [],
  guide,
};
