import type { Outcome, Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import { finish, type Task } from '../runtime/task';
import { Tree } from '../tree/tree';
import { verdictAt, type PathVerdict } from './verdict';
import { walk } from './walk';

/** Whether a path that this rule decides is left out. */
export function leavesOut(book: Rulebook, rule: number): boolean {
  return rule === NO_RULE ? book.ignoresUnmatched === true : !book.rules[rule]?.keeps;
}

function outcomeOf(book: Rulebook, tree: Tree, winners: Int32Array): Outcome {
  const ignored = new Uint8Array(tree.size);
  for (let node = 1; node < tree.size; node++)
    ignored[node] = leavesOut(book, winners[node] ?? NO_RULE) ? 1 : 0;
  return { book, tree, winners, ignored, overrides: new Map(), destinations: new Map() };
}

/** Verdicts from the rules alone, before the dialect's adjustments such as tracked files. */
export function* matching(book: Rulebook, tree: Tree): Task<Outcome> {
  return outcomeOf(book, tree, yield* walk(book, tree));
}

export function* judging(book: Rulebook, tree: Tree): Task<Outcome> {
  const outcome = yield* matching(book, tree);
  if (book.adjust) yield* book.adjust(outcome);
  return outcome;
}

export function match(book: Rulebook, tree: Tree): Outcome {
  return finish(matching(book, tree));
}

export function judge(book: Rulebook, tree: Tree): Outcome {
  return finish(judging(book, tree));
}

/** Judges a path as a tree of its own, so it may have the name of a folder in the real one. */
export function judgePath(book: Rulebook, path: string, how = judge): PathVerdict {
  const tree = new Tree([path]);
  return verdictAt(how(book, tree), tree.find(path));
}

/** Like `judgePath`, but by the rules alone. */
export function matchPath(book: Rulebook, path: string): PathVerdict {
  return judgePath(book, path, match);
}
