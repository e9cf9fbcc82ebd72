import { failedExpectations } from '../core/engine/evaluate/verdict';
import type { Outcome } from '../core/engine/model/dialect';
import { Automaton, NO_RULE, type Position } from '../core/engine/pattern/automaton';
import { ANY, FILE, literal } from '../core/engine/pattern/tokens';
import type { RowFilter, Scenario, ScenarioView } from '../core/engine/scenario/types';
import { ROOT, type Tree } from '../core/engine/tree/tree';
import type { WholeVerdicts } from './analysis';

/** Flags the nodes whose path holds the text, or starts with the path that it was read as, in any letter case. */
function searchFlags(tree: Tree, text: string, path = text): Uint8Array {
  const patterns = [
    [ANY, ...literal(text), ANY],
    [...literal(path), ANY],
  ].map((atoms) => ({ atoms, anchored: true, targets: FILE }));
  const automaton = new Automaton([{ patterns }], { unit: 'char', ignoreCase: true });
  const flags = new Uint8Array(tree.size);
  const visit = (folder: number, from: Position): void => {
    for (let child = folder + 1; child < tree.end(folder); child = tree.end(child)) {
      const position = automaton.read(
        from,
        tree.codes,
        tree.nameStarts[child] ?? 0,
        tree.nameStarts[child + 1] ?? 0,
      );
      const inside = tree.isFolder(child) ? automaton.enter(position) : undefined;
      if ((inside ?? position).fileRule !== NO_RULE) flags.fill(1, child, tree.end(child));
      else if (inside) visit(child, inside);
    }
  };
  visit(ROOT, automaton.start);
  return flags;
}

function verdictFilter(
  show: RowFilter,
  scenario: Scenario,
  { outcome, different, earlier }: WholeVerdicts,
): (node: number) => boolean {
  const { tree, ignored } = outcome;
  if (show === 'all') return () => true;
  if (show === 'different') return (node) => different.flags[node] === 1;
  if (show === 'flipped') return (node) => ignored[node] !== (earlier?.outcome ?? outcome).ignored[node];
  if (show === 'failing') {
    const failing = new Set(failedExpectations(scenario, outcome));
    return (node) => failing.has(node);
  }
  // A folder with contents is shown for their sake, not for its own verdict.
  const wanted = show === 'ignored' ? 1 : 0;
  return (node) => ignored[node] === wanted && tree.end(node) === node + 1;
}

/** A folder that the user has not opened or closed is closed only in a tree that started on its top level. */
function closedFolders(view: ScenarioView, { tree, ignored }: Outcome): (node: number) => boolean {
  const { search, show = 'all' } = view;
  const [collapsed, expanded] = [view.collapsed, view.expanded].map(
    (paths) => paths && new Set(paths.map((path) => tree.find(path))),
  );
  return (node) => {
    // A search looks inside closed folders too.
    if (search || !tree.isFolder(node)) return false;
    if (collapsed?.has(node)) return true;
    if (!expanded || expanded.has(node)) return false;
    // A filter opens the way to what it finds. An ignored folder is a result itself, so it stays closed.
    if (show !== 'all') return show === 'ignored' && ignored[node] === 1;
    // A folder with nothing beside it is only a step on the way, as in `src/main/java/`.
    const parent = tree.parent(node);
    return node > parent + 1 || tree.end(node) < tree.end(parent);
  };
}

/** For each node, how many files come before it. */
function filesBefore(tree: Tree): Int32Array {
  const counts = new Int32Array(tree.size + 1);
  for (let node = 0; node < tree.size; node++)
    counts[node + 1] = (counts[node] ?? 0) + (tree.isFolder(node) ? 0 : 1);
  return counts;
}

/** The nodes that the tree shows, in order. Worked out again only when something that it depends on changes. */
export class RowList {
  nodes = new Int32Array(0);
  isClosed: (node: number) => boolean = () => false;
  private inputs: unknown[] = [];
  private search: { tree: Tree; text: string; flags: Uint8Array } | undefined;
  private fileCounts: { tree: Tree; before: Int32Array } | undefined;

  /** `testedPath` is the search's text as a path. Its row is shown whatever its verdict. */
  update(scenario: Scenario, verdicts: WholeVerdicts, testedPath?: string): void {
    const { tree } = verdicts.outcome;
    const { search = '', show = 'all', collapsed, expanded } = scenario.view ?? {};
    const inputs = [
      tree,
      search,
      show,
      collapsed,
      expanded,
      show === 'all' || verdicts,
      show === 'failing' && scenario.expect,
    ];
    if (inputs.every((input, i) => input === this.inputs[i])) return;
    this.inputs = inputs;

    if (search !== '' && (this.search?.tree !== tree || this.search.text !== search))
      this.search = { tree, text: search, flags: searchFlags(tree, search, testedPath) };
    const found = search === '' ? undefined : this.search?.flags;
    const passes = verdictFilter(show, scenario, verdicts);
    const shown = new Uint8Array(tree.size);
    if (testedPath !== undefined) for (const node of tree.lineage(tree.find(testedPath))) shown[node] = 1;
    for (let node = tree.size - 1; node > ROOT; node--) {
      if (shown[node] || (found?.[node] !== 0 && passes(node))) shown[node] = shown[tree.parent(node)] = 1;
    }
    this.isClosed = closedFolders(scenario.view ?? {}, verdicts.outcome);
    const nodes = new Int32Array(tree.size);
    let count = 0;
    for (let node = 1; node < tree.size;) {
      if (shown[node]) nodes[count++] = node;
      node = shown[node] && !this.isClosed(node) ? node + 1 : tree.end(node);
    }
    this.nodes = nodes.subarray(0, count);
  }

  /** Undefined for a node that is not collapsed. The counts are kept, since every key asks again. */
  filesHiddenIn(tree: Tree, node: number): number | undefined {
    if (!this.isClosed(node) || tree.end(node) === node + 1) return undefined;
    if (this.fileCounts?.tree !== tree) this.fileCounts = { tree, before: filesBefore(tree) };
    const { before } = this.fileCounts;
    return (before[tree.end(node)] ?? 0) - (before[node] ?? 0);
  }

  indexOf(node: number): number {
    let [low, high] = [0, this.nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.nodes[middle] ?? 0) < node) low = middle + 1;
      else high = middle;
    }
    return this.nodes[low] === node ? low : -1;
  }
}
