// The sets of paths that one readable rule can name: a folder, its contents, or a shared name, ending or beginning.

import { ROOT, type Tree } from '../../../engine/tree/tree';
import { groupBy } from '../../../workspace/groupBy';

/** Of two rules that do the same, the earlier kind reads better. */
export const KINDS = ['path', 'name', 'ending', 'beginning', 'contents'] as const;
type Kind = (typeof KINDS)[number];

export interface Group {
  kind: Kind;
  /** The name, or the part of it that is shared. */
  text: string;
  /** The folder in which the rule looks. */
  scope: number;
  /** It looks in the subfolders too. */
  isDeep: boolean;
  /** The nodes that it matches, in order. None lies in another. */
  heads: number[];
}

export function groupOf(tree: Tree, node: number): Group {
  return { kind: 'path', text: tree.name(node), scope: tree.parent(node), isDeep: false, heads: [node] };
}

/** A shorter beginning is shared by chance. */
const SHORTEST_BEGINNING = 3;

/** Names are cut between words, so `user_gen.go` gives `_gen.go` and `.go`, but never `n.go`. */
function partsOf(name: string): Record<'name' | 'ending' | 'beginning', string[]> {
  const cuts = [...name.matchAll(/[._~-]|(?<=\p{Ll})\p{Lu}|(?<=\p{L})\d/gu)].map(({ index }) => index);
  return {
    name: [name],
    ending: cuts.filter((at) => !/\d/.test(name.charAt(at))).map((at) => name.slice(at)),
    beginning: [...cuts, name.length].filter((at) => at >= SHORTEST_BEGINNING).map((at) => name.slice(0, at)),
  };
}

/** The nodes that have something in common: anywhere, below each folder, and directly in each. */
function scoped(tree: Tree, kind: Kind, text: string, nodes: readonly number[]): Group[] {
  const directly = groupBy(nodes, (node) => tree.parent(node));
  const below = new Map<number, number[]>();
  for (const node of kind === 'contents' ? [] : nodes)
    for (let scope = tree.parent(node); scope >= ROOT; scope = tree.parent(scope)) {
      const heads = below.get(scope);
      if (!heads) below.set(scope, [node]);
      else if (node >= tree.end(heads.at(-1) ?? node)) heads.push(node);
    }
  const groups: Group[] = [];
  for (const [scope, heads] of below)
    if (heads.length > (scope === ROOT ? 1 : (directly.get(scope)?.length ?? 1)))
      groups.push({ kind, text, scope, isDeep: true, heads });
  for (const [scope, heads] of directly)
    if (heads.length > 1 || kind === 'contents') groups.push({ kind, text, scope, isDeep: false, heads });
  return groups;
}

/** Every folder, and all that the marked nodes and their folders share with others. */
export function groupsIn(tree: Tree, marked: readonly number[]): Group[] {
  const nodes = Array.from({ length: tree.size - 1 }, (_, index) => index + 1);
  const byName = groupBy(nodes, (node) => tree.name(node));
  const lineages = new Set<number>();
  for (const node of marked)
    for (let at = node; at > ROOT && !lineages.has(at); at = tree.parent(at)) lineages.add(at);
  const parts = [...new Set(Array.from(lineages, (node) => tree.name(node)))].map(partsOf);

  const shared = (['name', 'ending', 'beginning'] as const).flatMap((kind) => {
    const lists = new Map(
      parts.flatMap((each) => each[kind]).map((text): [string, number[][]] => [text, []]),
    );
    for (const [name, named] of byName)
      for (let length = kind === 'name' ? name.length : 1; length <= name.length; length++)
        lists.get(kind === 'ending' ? name.slice(-length) : name.slice(0, length))?.push(named);
    return [...lists]
      .filter(([, names]) => names.length > 1 || (kind === 'name' && names[0]?.length !== 1))
      .flatMap(([text, names]) =>
        scoped(
          tree,
          kind,
          text,
          names.flat().sort((a, b) => a - b),
        ),
      );
  });
  const folders = nodes.filter((node) => tree.isFolder(node)).map((node) => groupOf(tree, node));
  return [...folders, ...shared, ...scoped(tree, 'contents', '', nodes)];
}

/** How many nodes that the group's rule decides pass the test. */
export function countIn(tree: Tree, { heads }: Group, passes: (node: number) => boolean): number {
  let count = 0;
  for (const head of heads)
    for (let node = head, end = tree.end(head); node < end; node++) if (passes(node)) count++;
  return count;
}
