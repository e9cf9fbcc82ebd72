// -t and -T choose files by name. Of the types that match a file, the last one given decides.

import { refusalAt, type Problem } from '../../engine/model/problem';
import { emptyParse, makeRule, type Rule, type Snippet } from '../../engine/model/rule';
import { FILE, STAR, type Atom } from '../../engine/pattern/tokens';
import { quote } from '../../engine/text/words';
import type { Command } from '../shared/commands/commandParts';
import { parseGlob } from './glob';
import { TYPE_LIST } from './typeList';

export interface TypeRules {
  /** These beat only the rule for hidden files. */
  chosen: Rule[];
  /** These beat every ignore file. */
  skipped: Rule[];
}

/** The globs of each type, after --type-add and --type-clear. */
function definitionsOf({ options }: Command, problems: Problem[]): Map<string, string[]> {
  const types = new Map<string, string[]>();
  for (const [name = '', globs = ''] of TYPE_LIST.split(/\s+/).map((type) => type.split(':')))
    types.set(name, globs.split(','));
  for (const { name, value } of options) {
    if (name === '--type-clear' && value) types.delete(value.text);
    if (name !== '--type-add' || !value) continue;
    const [, type, others, glob = ''] =
      /^(?!all:)([\p{L}\p{N}]+):(?:include:([^:]+)|([^:]+))$/u.exec(value.text) ?? [];
    const added = others?.split(',').map((other) => types.get(other)) ?? [[glob]];
    if (type !== undefined && added.every((globs) => globs !== undefined))
      types.set(type, [...(types.get(type) ?? []), ...added.flat()]);
    else
      problems.push(
        refusalAt(
          value,
          'unknown-type',
          'ripgrep cannot read this type. Write a name, a colon and a pattern, as in “web:*.html”.',
        ),
      );
  }
  return types;
}

function unknownType(value: Snippet, types: ReadonlyMap<string, string[]>): Problem {
  const ending = `*.${value.text.replace(/^\*?\./, '')}`;
  const [meant] = [...types].find(([, globs]) => globs.includes(ending)) ?? [];
  const advice =
    meant === undefined
      ? '“rg --type-list” shows the types.'
      : `The type for ${quote(ending)} is ${quote(meant)}.`;
  return refusalAt(
    value,
    'unknown-type',
    `ripgrep has no type ${quote(value.text)}, so it stops with an error. ${advice}`,
  );
}

export function typeRules(command: Command, problems: Problem[]): TypeRules {
  const types = definitionsOf(command, problems);
  const selections = command.options.flatMap(({ name, value }) => {
    if (!value || !/^(-[tT]|--type(-not)?)$/.test(name)) return [];
    const globs = value.text === 'all' ? [...new Set([...types.values()].flat())] : types.get(value.text);
    if (!globs && !/[$`]/.test(value.text)) problems.push(unknownType(value, types));
    const atomsOf = (text: string): readonly Atom[] =>
      parseGlob({ ...value, text }, { isGlob: true, ignoreCase: false }, emptyParse()).patterns[0]?.atoms ??
      [];
    const shown = value.text === 'all' ? '' : ` (${globs?.join(', ')})`;
    const type = `${quote(value.text)}${shown}`;
    return globs ? { value, keeps: /^(-t|--type)$/.test(name), options: globs.map(atomsOf), type } : [];
  });
  type Selection = (typeof selections)[number];
  const anyOf = (some: readonly Selection[]): Atom[] => [
    { kind: 'either', options: some.flatMap(({ options }) => options) },
  ];
  const ruleOf = (
    { value }: Selection,
    keeps: boolean,
    about: string,
    atoms: Atom[],
    spared: Selection[] = [],
  ): Rule =>
    makeRule(value, {
      keeps,
      about,
      isCatchAll: true,
      isImplied: true,
      patterns: [
        { atoms, anchored: false, targets: FILE, unless: spared.length > 0 ? anyOf(spared) : undefined },
      ],
    });
  const wanted = selections.filter(({ keeps }) => keeps);
  const only = `ripgrep searches only files of the type ${wanted.map(({ type }) => type).join(' or ')}.`;
  return {
    chosen: wanted.map((each) => ruleOf(each, true, `It has the type ${each.type}.`, anyOf([each]))),
    skipped: [
      ...wanted.slice(0, 1).map((first) => ruleOf(first, false, only, [STAR], wanted)),
      ...selections.flatMap((each, at) => {
        const later = selections.slice(at).filter(({ keeps }) => keeps);
        return each.keeps
          ? []
          : ruleOf(each, false, `-T skips files of the type ${each.type}.`, anyOf([each]), later);
      }),
    ],
  };
}
