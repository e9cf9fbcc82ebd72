// Puts ripgrep's layers in order. From the weakest: hidden names, git's files, .ignore, .rgignore, the globs, and the
// paths that the command names. A file type that is chosen is weak, and one that is skipped is strong.

import type { Plan, Project, ReadFile, Source } from '../../engine/model/dialect';
import { switchOption, textOption } from '../../engine/model/info';
import { fileLayer, type Layer } from '../../engine/model/layer';
import { problemAt, textFix, type Fix, type Problem } from '../../engine/model/problem';
import {
  BUILT_IN,
  emptyParse,
  makeRule,
  topOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { FILE, STAR } from '../../engine/pattern/tokens';
import { isInTree } from '../../engine/scenario/paths';
import { putAfter } from '../shared/commands/commandEditor';
import { fileNamed } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { spliced } from '../../engine/text/splice';
import { quote } from '../../engine/text/words';
import { GLOBAL_FILE, PRIVATE_FILE } from '../git/info';
import { parseCommandFile, type CommandFile, type Kind } from './commandFile';
import { parseIgnoreFile } from './glob';
import { COMMAND_FILE, isInRepository } from './info';

const HIDDEN = '.*';
const UNMATCHED = '*';

function parseBuiltIn(source: Source): ParsedFile {
  const rules = parseIgnoreFile(source, false).rules.map((rule) =>
    rule.text === HIDDEN
      ? makeRule(rule, {
          ...rule,
          label: 'hidden',
          about: 'ripgrep skips a name that starts with a dot, unless it is given --hidden.',
        })
      : makeRule(rule, {
          ...rule,
          patterns: [{ atoms: [STAR], anchored: false, targets: FILE }],
          isCatchAll: true,
          label: 'no glob',
          about: 'With a plain -g, ripgrep skips every file that no glob matches.',
        }),
  );
  return { ...emptyParse(), rules };
}

/** Adds options to the command, which it starts if there is none. */
export function optionsFix(file: (CommandFile & ReadFile) | undefined, words: string[]): Fix | undefined {
  const text = file
    ? spliced(file.text, [putAfter(file.command, undefined, words)])
    : `rg --files ${words.join(' ')}\n`;
  return textFix(`Add ${words.join(' ')}`, file?.file ?? COMMAND_FILE, text);
}

export function hasRepository({ options, layout }: Pick<Project, 'options' | 'layout'>): boolean {
  return switchOption(options, 'gitRepo', isInRepository(layout));
}

function surroundings(project: Project, usesGit: boolean): Problem[] {
  const { layout, options, names } = project;
  for (const name of ['.rgignore', '.ignore', ...(usesGit ? ['.gitignore'] : [])])
    warnOfFileAbove(project, name, 'for a search below it');
  const [inner] = layout.repositories ?? [];
  const global = textOption(options, 'excludesFile');
  return [
    ...(inner === undefined
      ? []
      : [
          {
            ...notModelled(
              topOf(inner),
              `ripgrep does not use the outer repository’s git rules in an inner one such as ${quote(inner)}. The playground still uses them.`,
            ),
            paths: [inner],
          },
        ]),
    ...(usesGit && global !== undefined && global !== GLOBAL_FILE && names.includes(global)
      ? [
          notModelled(
            topOf(global),
            'ripgrep reads the file that core.excludesFile names. The playground does not.',
          ),
        ]
      : []),
  ];
}

export function plan(project: Project): Plan {
  const command = project.parse(COMMAND_FILE, parseCommandFile);
  const {
    off = new Set<Kind>(),
    globs = [],
    ignoreFiles = [],
    showsHidden = false,
    foldsFiles = false,
  } = command ?? {};
  const usesGit = hasRepository(project) || off.has('require-git');
  const problems = surroundings(project, usesGit);
  const read = (name: string, ignoreCase = foldsFiles): (ParsedFile & ReadFile) | undefined =>
    project.parse(name, (source) => parseIgnoreFile(source, ignoreCase), `${ignoreCase}`);

  function layersOf(files: readonly { name: string; base?: string }[], kinds: readonly Kind[]): Layer[] {
    const isOutside = kinds.includes('ignore-vcs') && !usesGit;
    const isOff = kinds.some((kind) => off.has(kind));
    if (!isOutside && !isOff) return files.map(({ name, base }) => fileLayer(read(name), base));
    const reason = isOff
      ? 'An option of the command turns this file off.'
      : 'ripgrep reads git’s files only in a repository, or with --no-require-git.';
    for (const { name } of files) project.skip(name, reason);
    const [first] = files.filter(({ name }) => project.names.includes(name) && isInTree(name));
    if (first && !isOff)
      problems.push(
        problemAt(
          topOf(first.name),
          'warning',
          'unread-file',
          reason,
          optionsFix(command, ['--no-require-git']),
        ),
      );
    return [];
  }
  function named(value: Snippet): Layer {
    const name = fileNamed(project, value.text);
    const file = read(name, false);
    if (!file)
      problems.push(
        problemAt(
          value,
          'warning',
          'missing-file',
          `There is no file ${quote(name)} here. ripgrep warns, and goes on.`,
        ),
      );
    return fileLayer(file);
  }

  const texts = [...(showsHidden ? [] : [HIDDEN]), ...(globs.some(({ keeps }) => keeps) ? [UNMATCHED] : [])];
  const builtIn = texts.length > 0 ? project.builtIn(texts.join('\n'), parseBuiltIn).rules : [];
  const builtInLayer = (text: string): Layer => ({
    file: BUILT_IN,
    base: '',
    rules: builtIn.filter((rule) => rule.text === text),
  });
  const ofCommand = (rules: readonly Rule[] = []): Layer[] =>
    rules.length > 0 ? [{ file: command?.file, base: '', rules }] : [];
  return {
    layers: [
      builtInLayer(HIDDEN),
      ...ofCommand(command?.types.chosen),
      ...(off.has('ignore-files') ? [] : ignoreFiles.map(named)),
      ...layersOf([{ name: GLOBAL_FILE }], ['ignore-vcs', 'ignore-global']),
      ...layersOf([{ name: PRIVATE_FILE }], ['ignore-vcs', 'ignore-exclude']),
      ...layersOf(project.nested('.gitignore'), ['ignore-vcs']),
      ...layersOf(project.nested('.ignore'), ['ignore-dot']),
      ...layersOf(project.nested('.rgignore'), ['ignore-dot']),
      ...ofCommand(command?.types.skipped),
      builtInLayer(UNMATCHED),
      { file: command?.file, base: '', rules: globs },
      ...ofCommand(command?.pathRules),
    ],
    matching: { unit: 'byte', ignoreCase: false },
    problems,
  };
}
