// Makes the layers for each folder that has an ESLint config. A config replaces the one above it. Each layer has a
// role, which tells `descent.ts` whether its rules ignore files or add files to lint.

import type { Plan, Project, ReadFile, Source } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import type { Layer } from '../../engine/model/layer';
import { problemAt, type Problem } from '../../engine/model/problem';
import {
  BUILT_IN,
  emptyParse,
  makeRule,
  topOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { FILE } from '../../engine/pattern/tokens';
import { cleanPath, isInDependency, nameOf } from '../../engine/scenario/paths';
import { layersOfList } from '../shared/ruleFiles/firstMatch';
import { isEntered, missingFile, refusalsInReach } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { namesAbove, warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { parseConfig, type Config, type ConfigObject } from './config';
import type { Role, Tag } from './descent';
import { CONFIG_FILES, info, OLD_FILE } from './info';
import { isUniversal, parseIgnoreFile } from './rule';

const BUILT_IN_RULES: readonly { text: string; role: Role; about: string; label?: string }[] = [
  {
    text: '**/*',
    role: 'unclaimed',
    label: 'not linted',
    about: 'No “files” pattern matches it, and by default ESLint lints only .js, .mjs and .cjs.',
  },
  {
    text: '**/*.{js,mjs,cjs}',
    role: 'javascript',
    label: 'JavaScript',
    about: 'Only a global ignore stops ESLint from linting JavaScript.',
  },
  {
    text: '**/node_modules/',
    role: 'global',
    about: 'ESLint ignores every node_modules, unless a “!” pattern includes it again.',
  },
  { text: '.git/', role: 'global', about: 'ESLint ignores git’s own folder.' },
];

function parseBuiltIn(source: Source): ParsedFile {
  const rules = parseIgnoreFile(source, false).rules.map((rule, index) => {
    const { role, about, label } = BUILT_IN_RULES[index] ?? {};
    if (role === 'global') return makeRule(rule, { ...rule, about });
    const patterns = rule.patterns.map((pattern) => ({ ...pattern, targets: FILE }));
    return makeRule(rule, {
      ...rule,
      about,
      label,
      patterns,
      isCatchAll: true,
      keeps: role === 'javascript',
    });
  });
  return { ...emptyParse(), rules };
}

/** The kinds of file that a preset most likely claims. */
const SOURCE_CODE = '**/*.{jsx,ts,tsx,mts,cts,vue,svelte,astro}';

/** The rules for files that no known `files` pattern matches, when the config has an unknown value that may match them. */
function guesses(unclaimed: readonly Rule[], names: readonly string[]): Rule[] {
  const [name = ''] = names;
  return unclaimed.flatMap((rule) => {
    const [code = rule] = parseIgnoreFile({ file: BUILT_IN, text: SOURCE_CODE }, false).rules;
    return [rule, code].map(({ patterns }) => {
      const keeps = patterns === code.patterns;
      return makeRule(rule, {
        ...rule,
        keeps,
        patterns: patterns.map((pattern) => ({ ...pattern, targets: FILE })),
        isGuess: true,
        label: `depends on ${name.replace(/^“|”$/g, '')}`,
        about: `That depends on ${name}${names.length > 1 ? ' and other values' : ''}, which the playground does not know. No known “files” pattern matches it, so it is counted as ${keeps ? 'linted, because it is source code' : 'not linted'}.`,
      });
    });
  });
}

type Part = Omit<Layer, 'base'> & { tag: Tag };

function objectLayers({ files = [], ignores, place: { file } }: ConfigObject, object: number): Part[] {
  const layer = (role: Role, rules: readonly Rule[]): Part => ({ file, rules, tag: { role, object } });
  const claiming = files.filter((all) => !all.every(({ text }) => isUniversal(text)));
  return [
    layer('scope', files.filter((all) => !claiming.includes(all)).flat()),
    layer('any', claiming.filter((all) => all.length === 1).flat()),
    ...claiming.filter((all) => all.length > 1).map((all) => layer('all', all)),
    layer('narrowing', ignores),
  ];
}

/** The config of each folder that has one, from the top. */
function configsOf(project: Project, top: string): Map<string, (Config & ReadFile) | undefined> {
  const configs = new Map<string, (Config & ReadFile) | undefined>([['', undefined]]);
  const all = CONFIG_FILES.flatMap((each) => project.nested(each));
  // Run in a folder that has a config, ESLint looks at none above or beside it.
  const start = all.some(({ base }) => base === top) ? top : '';
  for (const { name, base } of all.filter((config) => config.base.startsWith(start))) {
    const taken = configs.get(base);
    if (taken) project.skip(name, `ESLint uses ${nameOf(taken.readAs)} in this folder, and no other config.`);
    else configs.set(base, project.parse(name, parseConfig));
  }
  return new Map([...configs].sort(([a], [b]) => a.length - b.length));
}

export function plan(project: Project): Plan {
  const problems: Problem[] = [];
  const builtIn = project.builtIn(BUILT_IN_RULES.map(({ text }) => text).join('\n'), parseBuiltIn).rules;
  const builtInAs = (role: Role): Part => ({
    file: BUILT_IN,
    tag: { role },
    rules: builtIn.filter((_, index) => BUILT_IN_RULES[index]?.role === role),
  });
  function included(call: Snippet, base: string): readonly Rule[] {
    const name = cleanPath(base + call.text.replace(/^\//, ''));
    const file = project.parse(name, (source) => parseIgnoreFile(source, true));
    if (file) return file.rules;
    const isElsewhere = `${name}/`.startsWith('../') || project.kindOf(name) === 'folder';
    problems.push(
      isElsewhere
        ? notModelled(
            call,
            `${quote(call.text)} is not a file in this project, so the results do not use its rules.`,
          )
        : missingFile(call, name, 'ESLint'),
    );
    return [];
  }

  const top = unitFolder(info, project.options);
  const configs = configsOf(project, top);
  const lent = project.isBorrowed(OLD_FILE)
    ? project.parse(OLD_FILE, (source) => parseIgnoreFile(source, false), 'lent')
    : undefined;
  const layers = [...configs].flatMap(([base, config]): Layer[] => {
    const global = (config?.global ?? lent?.rules ?? []).flatMap((entry) =>
      'keeps' in entry ? entry : included(entry, base),
    );
    const unclaimed = builtInAs('unclaimed');
    const rules = config?.unknownClaims.length
      ? guesses(unclaimed.rules, config.unknownClaims)
      : unclaimed.rules;
    const parts = [
      { ...unclaimed, rules, replacesGroup: base !== '' },
      builtInAs('javascript'),
      ...(config?.objects.flatMap(objectLayers) ?? []),
      builtInAs('global'),
      ...layersOfList(global.toReversed()).map((layer): Part => ({ ...layer, tag: { role: 'global' } })),
    ];
    return parts.map((part) => ({ ...part, base, group: 'config' }));
  });

  const root = configs.get(top) ?? configs.get('');
  if (!root)
    for (const name of CONFIG_FILES)
      warnOfFileAbove(project, name, 'for a folder below it that has no config');
  const above = namesAbove(project, '').some(({ name }) =>
    CONFIG_FILES.some((each) => project.names.includes(name + each)),
  );
  if (!root && !above && !lent && (project.layout.isOpened || project.names.length > 0))
    problems.push(
      notModelled(
        topOf(BUILT_IN),
        'ESLint stops if a file has no config above it. The playground shows what an empty config would lint.',
      ),
    );
  if (
    top === '' &&
    project.names.includes(OLD_FILE) &&
    !lent &&
    !root?.global.some(({ text }) => nameOf(text) === OLD_FILE)
  ) {
    const reason = `ESLint no longer reads ${OLD_FILE}. Its patterns have to be global ignores in the config.`;
    project.skip(OLD_FILE, reason);
    // A real project without a flat config still runs an old ESLint, which does read the file.
    const isOldProject = !root && project.layout.isOpened;
    problems.push(problemAt(topOf(OLD_FILE), isOldProject ? 'hint' : 'warning', 'unread-file', reason));
  }
  project.skip('.gitignore', 'ESLint reads this file only if the config has includeIgnoreFile for it.');
  const nested = new Set([...configs.values()].flatMap((config) => config?.file ?? []));
  return {
    layers,
    matching: { unit: 'char', ignoreCase: false },
    problems,
    // The config of an installed package matters only if ESLint goes in there.
    review: (book) =>
      refusalsInReach(book, nested).filter(({ file }) => !isInDependency(file) || isEntered(book, file)),
  };
}
