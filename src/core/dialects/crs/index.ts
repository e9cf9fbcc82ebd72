import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import type { Dialect, Plan, Project } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { fileLayer, firstMatchFirst, type Layer } from '../../engine/model/layer';
import { problemAt, replaceFix } from '../../engine/model/problem';
import { makeRule, partOf, topOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { classReader } from '../../engine/pattern/classes';
import { lex, readEscape, readOneOrTwoStars, readQuestionMark, type Syntax } from '../../engine/pattern/lex';
import { backslashed, spellAtoms, type Shape } from '../../engine/pattern/spell';
import { FILE } from '../../engine/pattern/tokens';
import { depthOf } from '../../engine/scenario/layout';
import { parseLines, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { namesAbove, unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { guide } from './guide';
import { info } from './info';

const SYNTAX: Syntax = {
  '*': (text, at, from) => {
    const startsName = at === 0 || text[at - 1] === '/';
    if (startsName && text.startsWith('**/', at)) return { kind: 'folders', start: at, end: at + 3 };
    // Otherwise `*.txt` would match the hidden file `.txt`.
    if (startsName && text[at + 1] === '.') return { kind: 'star', atLeastOne: true, start: at, end: at + 1 };
    return readOneOrTwoStars(text, at, from);
  },
  '?': readQuestionMark,
  '[': classReader({ negators: '!^', unit: 'byte', escapes: true, reversedRange: 'swapped' }),
  '\\': readEscape,
};

function parseRule(snippet: Snippet, parsed: ParsedFile): Rule {
  const atoms = lex(snippet.text, SYNTAX);
  if (snippet.text.endsWith('/')) {
    const message =
      'This rule never matches, because crs compares it only with files. Add “**” to match the files in the folder.';
    parsed.problems.push(
      problemAt(
        snippet,
        'warning',
        'trailing-slash',
        message,
        replaceFix('Add “**”', snippet, `${snippet.text}**`),
      ),
    );
  }
  const lead = /^\.?\//.exec(snippet.text)?.[0];
  if (lead) {
    const place = partOf(snippet, 0, lead.length);
    const message = `This rule never matches, because it starts with “${lead}”. Rules already start at the folder of their file.`;
    parsed.problems.push(
      problemAt(place, 'warning', 'leading-slash', message, replaceFix('Remove it', place, '')),
    );
  }
  const anchored = atoms[0]?.kind !== 'folders' && atoms[0]?.kind !== 'any';
  return makeRule(snippet, { anchored, tokens: atoms, patterns: [{ atoms, anchored: true, targets: FILE }] });
}

const FORMAT: LineFormat = {
  skipsBom: false,
  split(line) {
    const hash = line.text.indexOf('#');
    const rule = trim(hash < 0 ? line : partOf(line, 0, hash), /[\t-\r ]/);
    return { rule: rule.text === '' ? undefined : rule, comment: hash < 0 ? undefined : partOf(line, hash) };
  },
  parseRule,
  checks: { tool: info.name, foreign: ['no-negation', 'braces', 'backslash-separator'] },
};

const RULE_FILE = '.crs-ignore';

function plan(project: Project): Plan {
  const { options, layout, location } = project;
  const layerOf = (name: string, base: string): Layer =>
    firstMatchFirst(
      fileLayer(
        project.parse(name, (source) => parseLines(source, FORMAT)),
        base,
      ),
    );
  const depth = Math.min(layout.repositoryAbove ?? Infinity, depthOf(location));
  const files = project.nested(RULE_FILE);
  // Only a folder that was read has all of its tracked files listed.
  const tracked = layout.isOpened ? listOption(options, 'tracked') : [];
  const problems = [
    ...files
      .filter(({ name }) => tracked.length > 0 && project.kindOf(name) && !tracked.includes(name))
      .map(({ name }) =>
        notModelled(
          topOf(name),
          'crs skips this file until it is tracked. The playground uses its rules anyway.',
        ),
      ),
    ...(layout.repositories ?? []).slice(0, 1).map((folder) => ({
      ...notModelled(
        topOf(folder),
        `crs does not search an inner repository such as ${quote(folder)}. The playground shows results for its files anyway.`,
      ),
      paths: [folder],
    })),
  ];
  return {
    layers: [
      ...namesAbove(project, RULE_FILE, depth).map(({ name, mount }) => ({ ...layerOf(name, ''), mount })),
      ...files.map(({ name, base }) => layerOf(name, base)),
    ],
    problems,
    matching: { unit: 'byte', ignoreCase: false, wildcardsSkipDotNames: true },
  };
}

function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  const bodies = spellAtoms(atoms, (atom) => {
    if (atom.kind === 'text') return atom.text.includes('#') ? [] : [backslashed(atom.text, /[\\*?[]/g)];
    return atom.kind === 'star' ? ['*'] : [];
  });
  return bodies.map((body) =>
    ((anchored ? '' : '**/') + body + (foldersOnly ? '/**' : '')).replace(/^\s|\s$/g, '[$&]'),
  );
}

export const dialect: Dialect = {
  info,
  descent: EACH_PATH_ALONE,
  precedence: 'the deepest file comes first, and in it the first matching line',
  plan,
  diagnose: unmodelledLinks,
  writer: {
    spell,
    cannotKeep: 'crs has no “!” exceptions. Remove the rule that ignores it, or make it match less.',
  },
  commands: [],
  listCommand: () => 'crs tools crs-ignore list-ignored-files',
  guide,
};
