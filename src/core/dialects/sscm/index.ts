import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, ReadFile } from '../../engine/model/dialect';
import { switchOption } from '../../engine/model/info';
import { fileLayer } from '../../engine/model/layer';
import { problemAt } from '../../engine/model/problem';
import { makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { classReader } from '../../engine/pattern/classes';
import { readLenientEscape, readQuestionMark, type Syntax } from '../../engine/pattern/lex';
import { backslashed, spellAtoms, type Shape } from '../../engine/pattern/spell';
import { simpleRule } from '../shared/patterns/simpleRule';
import { parseLines, ruleOrComment, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { namesAbove, unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { guide } from './guide';
import { info } from './info';

const SYNTAX: Syntax = {
  '*': (_text, at) => ({ kind: 'star', atLeastOne: true, start: at, end: at + 1 }),
  '?': readQuestionMark,
  '[': classReader({ negators: '!', unit: 'char', escapes: true, reversedRange: 'nothing' }),
  '\\': readLenientEscape,
};

function parseRule(snippet: Snippet, parsed: ParsedFile): Rule {
  const rule = simpleRule(snippet, SYNTAX);
  if (!rule.tokens.some(({ kind }) => kind === 'slash')) return rule;
  const message =
    'A Surround SCM rule matches one name, not a path. So the playground assumes that this rule matches nothing. Put a .sscmignore in that folder.';
  parsed.problems.push(problemAt(snippet, 'warning', 'inner-slash', message));
  return makeRule(snippet, { ...rule, patterns: [] });
}

const FORMAT: LineFormat = {
  skipsBom: true,
  split: (line) => ruleOrComment(trim(line)),
  parseRule,
  checks: { tool: info.name, foreign: ['inline-comment', 'no-negation', 'braces', 'backslash-separator'] },
};

function plan(project: Project): Plan {
  const outside = info.slots(project.options).filter(({ nested }) => !nested);
  const read = (name: string): ReadFile | undefined =>
    project.parse(name, (source) => parseLines(source, FORMAT));
  const outer = namesAbove(project, '.sscmignore')
    .map(({ name, mount }) => ({ ...fileLayer(read(name)), mount }))
    .filter(({ file }) => file !== undefined);
  return {
    layers: [
      ...outside.reverse().map(({ name }) => fileLayer(read(name))),
      ...outer,
      ...project.nested('.sscmignore').map(({ name, base }) => fileLayer(read(name), base)),
    ],
    above: outer[0]?.mount,
    matching: { unit: 'char', ignoreCase: switchOption(project.options, 'ignoreCase') },
  };
}

function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  if (atoms.some(({ kind }) => kind === 'slash')) return [];
  return spellAtoms(atoms, (atom) => [
    atom.kind === 'text' ? backslashed(atom.text, /[\\*?[\]!]/g) : '*',
  ]).map((body) => ((anchored ? '/' : '') + body + (foldersOnly ? '/' : '')).replace(/^[\s#]|\s$/g, '[$&]'));
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'any one matching line is enough',
  plan,
  diagnose: unmodelledLinks,
  writer: {
    spell,
    cannotKeep:
      'Surround SCM has no “!” exceptions. Narrow the rule that ignores it, or select the file when adding.',
  },
  commands: [],
  guide,
};
