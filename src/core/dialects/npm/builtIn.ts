import type { Project, Source } from '../../engine/model/dialect';
import { makeRule, type ParsedFile, type Rule } from '../../engine/model/rule';
import { parseLines, ruleOrComment, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { parseRule } from './rule';

export const FORMAT: LineFormat = {
  skipsBom: true,
  split: (line) => ruleOrComment(trim(line, /\s/)),
  parseRule: (text, parsed) => parseRule(text, parsed),
  checks: {
    tool: 'npm',
    foreign: ['inline-comment', 'leading-dot-slash', 'backslash-separator', 'space-after-negation'],
  },
};

/** Each rule with what it names. `says` makes a sentence of that. */
const SECTIONS = {
  defaults: {
    heading: 'Ignored in every folder, unless an ignore file in that folder includes it.',
    says: (what: string) =>
      `npm ignores ${what}, unless an ignore file in the same folder has an exception for it.`,
    rules: [
      ['.npmignore', 'every .npmignore'],
      ['.gitignore', 'every .gitignore'],
      ['{.git,.svn,.hg,CVS}', 'version control’s folders'],
      ['**/{.git,.svn,.hg,CVS}/**', 'version control’s files'],
      ['/.lock-wscript', 'waf’s lock file'],
      ['/.wafpickle-*', 'waf’s cache'],
      ['/build/config.gypi', 'node-gyp’s settings'],
      ['npm-debug.log', 'its own debug log'],
      ['.npmrc', 'every .npmrc'],
      ['.*.swp', 'Vim’s swap files'],
      ['.DS_Store', 'Finder’s .DS_Store'],
      ['._*', 'macOS’s “._” files'],
      ['**/{.DS_Store,._*}/**', 'macOS’s own files'],
      ['*.orig', 'the “.orig” files of merges'],
      ['/archived-packages/**', 'what is in archived-packages'],
    ],
  },
  always: {
    heading: 'Always packed, whatever the ignore files say.',
    says: (what: string) => `npm always packs ${what}.`,
    rules: [
      ['!/package.json', 'package.json'],
      ['!/readme{,.*[^~$]}', 'the README'],
      ['!/{copying,license,licence}{,.*[^~$]}', 'the licence'],
    ],
  },
  never: {
    heading: 'Not packed, whatever “files” and the root’s ignore file say.',
    says: (what: string) => `npm does not pack ${what}, whatever “files” and the root’s ignore file say.`,
    rules: [
      ['/node_modules', 'node_modules'],
      ['.npmrc', 'an .npmrc'],
      ['/{package-lock.json,yarn.lock,pnpm-lock.yaml,bun.lockb}', 'lock files'],
    ],
  },
  neverSince12: {
    heading: 'Not packed by npm 12, whatever “files” and the root’s ignore file say.',
    says: (what: string) => `npm 12 does not pack ${what}, whatever “files” and the root’s ignore file say.`,
    rules: [
      ['/{npm-shrinkwrap.json,bun.lock}', 'lock files'],
      ['/.npm-extension.{mjs,cjs}', 'its own extension file'],
    ],
  },
  gitFolder: {
    heading: 'Never packed, in any folder.',
    says: (what: string) => `npm never packs ${what}.`,
    rules: [['/.git', '.git']],
  },
  starred: {
    heading: 'Never packed, because Windows cannot store a name with a star.',
    says: (what: string) => `npm never packs ${what}, which Windows cannot store.`,
    rules: [['*\\**', 'a name with a star']],
  },
} as const;

type Section = keyof typeof SECTIONS;

function sectionsOf(is12: boolean): [string, (typeof SECTIONS)[Section]][] {
  return Object.entries(SECTIONS).filter(([name]) => is12 || name !== 'neverSince12');
}

function textOf(is12: boolean): string {
  return sectionsOf(is12)
    .map(([, { heading, rules }]) => `# ${heading}\n${rules.map(([rule]) => `${rule}\n`).join('')}`)
    .join('\n');
}

function parse(source: Source, is12: boolean): ParsedFile & { sections: Map<string, Rule[]> } {
  const parsed = parseLines(source, FORMAT);
  const rest = [...parsed.rules];
  const sections = new Map<string, Rule[]>();
  for (const [name, { says, rules }] of sectionsOf(is12)) {
    const described = rest
      .splice(0, rules.length)
      .map((rule, i) => makeRule(rule, { ...rule, label: rules[i]?.[1], about: says(rules[i]?.[1] ?? '') }));
    sections.set(name, described);
  }
  return { ...parsed, rules: [...sections.values()].flat(), sections };
}

export type BuiltIn = (section: Section) => Rule[];

export function builtInRules(project: Project, is12: boolean): BuiltIn {
  const { sections } = project.builtIn(textOf(is12), (source) => parse(source, is12), String(is12));
  return (section) => sections.get(section) ?? [];
}
