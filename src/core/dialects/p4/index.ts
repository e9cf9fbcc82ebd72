import { COMPETING_RULES } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, ReadFile, Source } from '../../engine/model/dialect';
import { switchOption, textOption } from '../../engine/model/info';
import { fileLayer, type Layer } from '../../engine/model/layer';
import { BUILT_IN, emptyParse, makeRule, topOf, type ParsedFile } from '../../engine/model/rule';
import { FILE } from '../../engine/pattern/tokens';
import type { ForeignSyntax } from '../shared/mistakes/foreignSyntax';
import { linesOf, parseLines, ruleOrComment, trim } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { namesAbove } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { diagnose } from './checks';
import { commands, reproduce, versionControl } from './commands';
import { guide } from './guide';
import { info, WORKSPACE } from './info';
import { mappingsOf, parseRule } from './rule';
import { spell } from './spell';

const FOREIGN_SYNTAX: readonly ForeignSyntax[] = [
  'inline-comment',
  'leading-dot-slash',
  'braces',
  'space-after-negation',
  'leading-space',
  'trailing-tab',
  'literal-question-mark',
  'literal-class',
];

function parseFile(source: Source, windows: boolean, base: string): ParsedFile {
  return parseLines(source, {
    skipsBom: false,
    split: (line) => ruleOrComment(trim(line, / /)),
    parseRule: (text, parsed) => parseRule(text, parsed, windows, base),
    checks: {
      tool: info.name,
      foreign: windows ? FOREIGN_SYNTAX : [...FOREIGN_SYNTAX, 'backslash-separator'],
    },
  });
}

/** The last line is `.p4root`. A line before it is the P4CONFIG name, which matches files only. */
function parseDefaults(source: Source): ParsedFile {
  const rules = linesOf(source, false).map((line, i, lines) => {
    const rule = parseRule(line, emptyParse(), false, '');
    if (i === lines.length - 1) return { ...rule, about: 'Perforce always ignores a server’s root folder.' };
    return makeRule(line, {
      tokens: rule.tokens,
      patterns: rule.patterns.map((pattern) => ({ ...pattern, targets: FILE })),
      expansion: () => ({ title: 'Mappings', lines: mappingsOf(line.text, '', true) }),
      about: 'Perforce always ignores its settings files. The P4CONFIG setting gives their name.',
    });
  });
  return { ...emptyParse(), rules };
}

function plan(project: Project): Plan {
  const { options } = project;
  const windows = switchOption(options, 'windows');
  const parse = (name: string, base: string): ReadFile | undefined =>
    project.parse(name, (source) => parseFile(source, windows, base), base);
  const above = WORKSPACE + project.location;
  const slots = info.slots(options);
  const layers = slots.toReversed().flatMap((slot): Layer[] =>
    slot.nested
      ? [
          ...namesAbove(project, slot.name).map(({ name, mount }) => ({
            ...fileLayer(parse(name, above.slice(0, -mount.length))),
            mount,
          })),
          ...project.nested(slot.name).map(({ name, base }) => fileLayer(parse(name, above + base), base)),
        ]
      : [{ ...fileLayer(parse(slot.name, '')), mount: above }],
  );
  const config = textOption(options, 'p4config');
  const defaults = project.builtIn(`${config ? `**/${config}\n` : ''}**/.p4root`, parseDefaults);
  layers.push({ ...fileLayer(defaults), mount: above });
  const problems = slots
    .filter(({ name }) => /^(\$\w+|%\w+%)\//.test(name) && !project.names.includes(name))
    .map(({ name }) =>
      notModelled(
        topOf(BUILT_IN),
        `P4IGNORE has ${quote(name)}, but $home is the only variable that the playground knows. Write the file’s own path.`,
      ),
    );
  return {
    layers,
    problems,
    above,
    matching: { unit: 'byte', ignoreCase: switchOption(options, 'ignoreCase') },
  };
}

export const dialect: Dialect = {
  info,
  descent: COMPETING_RULES,
  precedence:
    'the last line that matches the path or a folder above it wins, and a rule file in a subfolder wins over one above it',
  plan,
  diagnose,
  versionControl,
  writer: {
    spell,
    setup:
      'Put the file in the same folder as the one that it replaces. Before version 2023.2, also run “p4 set P4IGNORE=.p4ignore”.',
  },
  commands,
  reproduce,
  guide,
};
