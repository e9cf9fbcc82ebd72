// Reads a Perforce view. Each line maps a depot path on its left to a workspace path on its right. The left side becomes
// a rule, and `destination.ts` uses the right side to say where a file goes.

import type { Source } from '../../engine/model/dialect';
import { refusalAt } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { FILE, marker, type AtomToken, type Token } from '../../engine/pattern/tokens';
import { linesOf, trim } from '../shared/ruleFiles/lines';
import { lexMapping } from '../shared/patterns/p4Mapping';
import { streamWithoutView, unmodelledIn } from './checks';

export interface Side {
  /** Without the leading `//`. */
  atoms: AtomToken[];
  /** A name for each wildcard, the same on both sides: its number, or its kind and position. */
  wildcards: string[];
}

export interface Mapping {
  /** The line as written. */
  text: string;
  sign: string;
  left: Side;
  right: Side;
}

/** The engine sees a mapping as a rule on its left side. */
interface MappingRule extends Rule {
  mapping: Mapping;
}

function isMapping(rule: Rule): rule is MappingRule {
  return 'mapping' in rule;
}

export function mappingOf(rule: Rule | undefined): Mapping | undefined {
  return rule && isMapping(rule) ? rule.mapping : undefined;
}

const SIGNS: Readonly<Record<string, string>> = {
  '-': 'unmaps these files',
  '+': 'adds these files on top of those from earlier lines',
  '&': 'maps these files again, as read-only copies',
};

function isWildcard({ kind }: AtomToken): boolean {
  return kind === 'star' || kind === 'any';
}

function sideOf(line: string, start: number, end: number): Side {
  const atoms = lexMapping(line.slice(0, end), start + 2);
  const written = atoms.filter(isWildcard).map((atom) => line.slice(atom.start, atom.end));
  const wildcards = written.map((text, i) =>
    text.startsWith('%') ? text : `${text}${written.slice(0, i).filter((other) => other === text).length}`,
  );
  return { atoms, wildcards };
}

function faultOf({ left, right }: Mapping): string | undefined {
  for (const { atoms, wildcards } of [left, right]) {
    if (atoms.some((atom, i) => isWildcard(atom) && atoms.slice(i + 1, i + 2).some(isWildcard)))
      return 'two wildcards are next to each other';
    if (new Set(wildcards).size < wildcards.length) return 'a “%%” number is used twice on one side';
    if (wildcards.filter((name) => name.startsWith('...')).length > 3)
      return 'a side has more than three “...”';
    if (wildcards.length > 10) return 'a side has more than ten wildcards';
  }
  return left.wildcards.toSorted().join() === right.wildcards.toSorted().join()
    ? undefined
    : 'the depot path and the workspace path have different wildcards';
}

/** An optional sign, inside or outside any quotes, then the two sides. */
const MAPPING =
  /^(?:([-+&]?)"([-+&]?)(\/\/[^"]*)"|([-+&]?)(\/\/[^\s"]*))\s+(?:"(\/\/[^"]*)"|(\/\/[^\s"]*))$/d;

function parseMapping(line: Snippet, parsed: ParsedFile): void {
  const match = MAPPING.exec(line.text);
  const left = match?.indices?.[3] ?? match?.indices?.[5];
  const right = match?.indices?.[6] ?? match?.indices?.[7];
  const refuse = (fault: string): void =>
    void parsed.problems.push(refusalAt(line, 'invalid-mapping', `Perforce refuses this line: ${fault}.`));
  if (!match || !left || !right)
    return refuse('a mapping is two paths that start with “//”, in quotes if they hold spaces');

  const sign = match[1] || match[2] || match[4] || '';
  const mapping = {
    text: line.text,
    sign,
    left: sideOf(line.text, ...left),
    right: sideOf(line.text, ...right),
  };
  const fault = faultOf(mapping);
  if (fault) return refuse(fault);
  const signAt = line.text.indexOf(sign);
  const tokens: Token[] = [
    ...(sign ? [marker(signAt, signAt + 1, SIGNS[sign] ?? '')] : []),
    ...mapping.left.atoms,
    marker(
      ...right,
      sign === '-'
        ? 'the place in the workspace, which is unmapped too'
        : 'where the files go in the workspace',
    ),
  ];
  const rule = makeRule(line, {
    keeps: sign !== '-',
    anchored: true,
    tokens,
    patterns: [{ atoms: mapping.left.atoms, anchored: true, targets: FILE }],
  });
  const mappingRule: MappingRule = { ...rule, mapping };
  parsed.rules.push(mappingRule);
}

const FIELD = /^[A-Z]\w*:/;

/** Reads bare mapping lines, or the `View:` field of a whole client form. */
export function parseView(source: Source): ParsedFile {
  const parsed = emptyParse();
  let current = 'View:';
  let stream: Snippet | undefined;
  const seen = new Set<string>();
  for (const line of linesOf(source, true)) {
    const field = FIELD.exec(line.text)?.[0];
    current = field ?? current;
    if (field === 'Stream:') stream = line;
    const commentAt = line.text.search(/^\s*#|\s##/);
    if (commentAt >= 0) parsed.comments.push(partOf(line, commentAt));
    const content = trim(partOf(line, field?.length ?? 0, commentAt < 0 ? undefined : commentAt));
    if (content.text === '') continue;
    if (current === 'View:' || !seen.has(current)) parsed.problems.push(...unmodelledIn(current, content));
    if (current === 'View:') parseMapping(content, parsed);
    seen.add(current);
  }
  if (stream && !seen.has('View:') && !seen.has('Paths:')) parsed.problems.push(streamWithoutView(stream));
  return parsed;
}
