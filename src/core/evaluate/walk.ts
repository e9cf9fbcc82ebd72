import { enterProject } from '../descent/names';
import type { Cursor, Frame } from '../model/descent';
import type { Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import type { Task } from '../runtime/task';
import { NOT_FOUND, ROOT, type Tree } from '../tree/tree';
import { TreeName } from './treeName';

const NODES_PER_PAUSE = 4096;
const NO_CURSORS: readonly Cursor[] = [];

/** Drives the descent over a whole tree. Each name is read once, from the position that its folder left. */
class Walker {
  readonly winners: Int32Array;
  node = ROOT + 1;
  private readonly name: TreeName;
  /** The folders that the next node may be in, from the root down. */
  private readonly open: { end: number; frame: Frame }[];

  constructor(
    private readonly book: Rulebook,
    private readonly tree: Tree,
  ) {
    const starts = new Map<number, readonly Cursor[]>();
    for (const [folder, cursors] of book.starts) starts.set(tree.find(folder), cursors);
    starts.delete(NOT_FOUND);
    this.name = new TreeName(book, tree, (folder) => starts.get(folder) ?? NO_CURSORS);
    this.winners = new Int32Array(tree.size).fill(NO_RULE);
    const { rule, goesIn, inside } = enterProject(book);
    this.open = [{ end: tree.size, frame: inside }];
    if (!goesIn) this.shut(ROOT, rule);
  }

  advance(): void {
    const { tree, winners, name, open } = this;
    const { descent } = this.book;
    const pauseAt = Math.min(tree.size, this.node + NODES_PER_PAUSE);
    for (let here = open.at(-1); here && this.node < pauseAt; here = open.at(-1)) {
      const { node } = this;
      if (node >= here.end) open.pop();
      else if (tree.isFolder(node)) {
        const { rule, goesIn, inside } = descent.decideFolder(here.frame, name.at(node));
        winners[this.node++] = rule;
        if (goesIn) open.push({ end: tree.end(node), frame: inside });
        else this.shut(node, rule);
      } else {
        // A folder's files come last in it, side by side.
        this.node = Math.min(here.end, pauseAt);
        for (let file = node; file < this.node; file++)
          winners[file] = descent.decideFile(here.frame, name.at(file));
      }
    }
  }

  private shut(folder: number, rule: number): void {
    this.node = this.tree.end(folder);
    this.winners.fill(rule, folder + 1, this.node);
  }
}

/** Finds each node's deciding rule. */
export function* walk(book: Rulebook, tree: Tree): Task<Int32Array> {
  const walker = new Walker(book, tree);
  for (walker.advance(); walker.node < tree.size; walker.advance()) yield walker.node / tree.size;
  return walker.winners;
}
