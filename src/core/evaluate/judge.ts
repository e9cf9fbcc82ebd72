import type { Outcome, Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import type { Tree } from '../tree/tree';
import { regexMatches } from './regexes';
import { walk } from './walk';

/** Verdicts from the rules alone, before the dialect's adjustments such as tracked files. */
export function match(book: Rulebook, tree: Tree): Outcome {
  const winners = new Int32Array(tree.size).fill(NO_RULE);
  for (const { rules, base, offset } of book.layers) {
    rules.forEach(({ regex }, index) => {
      if (!regex) return;
      const matches = regexMatches(regex, base, tree);
      for (let node = 1; node < tree.size; node++) if (matches[node]) winners[node] = offset + index;
    });
  }
  (book.dialect.decide ?? walk)(book, tree, winners);

  // Shifted by one, so that `NO_RULE` has an entry too.
  const excludes = new Uint8Array(book.rules.length + 1);
  excludes[0] = book.ignoresUnmatched ? 1 : 0;
  book.rules.forEach((rule, i) => (excludes[i + 1] = rule.keeps ? 0 : 1));
  const ignored = new Uint8Array(tree.size);
  for (let node = 1; node < tree.size; node++) ignored[node] = excludes[(winners[node] ?? NO_RULE) + 1] ?? 0;
  return { book, tree, winners, ignored, overrides: new Map(), destinations: new Map() };
}

export function judge(book: Rulebook, tree: Tree): Outcome {
  const outcome = match(book, tree);
  book.dialect.adjust?.(outcome);
  return outcome;
}
