import type { Project, Source } from '../../model/dialect';
import type { ParsedFile, Rule } from '../../model/rule';
import { parseLines, ruleOrComment, trim, type LineFormat } from '../../syntax/lines';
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

const SECTIONS = {
  defaults: {
    about: 'Left out of every folder, unless an ignore file in that folder brings it back.',
    rules: [
      '.npmignore',
      '.gitignore',
      '{.git,.svn,.hg,CVS}',
      '**/{.git,.svn,.hg,CVS}/**',
      '/.lock-wscript',
      '/.wafpickle-*',
      '/build/config.gypi',
      'npm-debug.log',
      '.npmrc',
      '.*.swp',
      '.DS_Store',
      '._*',
      '**/{.DS_Store,._*}/**',
      '*.orig',
      '/archived-packages/**',
    ],
  },
  always: {
    about: 'Always packed, whatever the ignore files say.',
    rules: ['!/package.json', '!/{readme,copying,license,licence}{,.*[^~$]}'],
  },
  never: {
    about: 'Not packed, whatever “files” and the root’s ignore file say.',
    rules: ['/node_modules', '.npmrc', '/{package-lock.json,yarn.lock,pnpm-lock.yaml,bun.lockb}'],
  },
  gitFolder: { about: 'Never packed, in any folder.', rules: ['/.git'] },
  starred: { about: 'Never packed, because Windows cannot store a name with a star.', rules: ['*\\**'] },
};

type Section = keyof typeof SECTIONS;

const TEXT = Object.values(SECTIONS)
  .map(({ about, rules }) => `# ${about}\n${rules.join('\n')}\n`)
  .join('\n');

function parse(source: Source): ParsedFile {
  const parsed = parseLines(source, FORMAT);
  for (const rule of parsed.rules)
    rule.about = parsed.comments.findLast(({ line }) => line < rule.line)?.text.slice('# '.length);
  return parsed;
}

export type BuiltIn = (section: Section) => Rule[];

export function builtInRules(project: Project): BuiltIn {
  const { rules } = project.builtIn(TEXT, parse);
  return (section) => rules.filter(({ about }) => about === SECTIONS[section].about);
}
