import { isIgnored, winnerOf } from '../../evaluate/verdict';
import type { Outcome } from '../../model/dialect';
import { listOption } from '../../model/info';
import { problemAt, type Problem } from '../../model/rule';
import { NO_RULE } from '../../pattern/automaton';
import { shellWord } from '../../text/shell';
import { plural, quote } from '../../text/words';
import { ROOT, type Tree } from '../../tree/tree';

const cache = new WeakMap<Tree, { tracked: readonly string[]; flags: Uint8Array }>();

/** Flags the tracked files and the folders that hold any. Looking them all up is too slow for each keystroke. */
export function trackedNodes({ book, tree }: Outcome): Uint8Array {
  const tracked = listOption(book.options, 'tracked');
  const known = cache.get(tree);
  if (known?.tracked === tracked) return known.flags;
  const flags = new Uint8Array(tree.size);
  for (const path of tracked) {
    for (let node = tree.find(path); node > ROOT && !flags[node]; node = tree.parent(node)) flags[node] = 1;
  }
  cache.set(tree, { tracked, flags });
  return flags;
}

const FILE_REASON = 'It is tracked, and ignore rules apply only to files that git does not track yet.';
const FOLDER_REASON =
  'It holds a tracked file, so git does not report the folder as ignored. New files in it still are.';

export function keepTracked(outcome: Outcome): void {
  if (listOption(outcome.book.options, 'tracked').length === 0) return;
  const tracked = trackedNodes(outcome);
  for (let node = 1; node < tracked.length; node++) {
    if (!tracked[node]) continue;
    if (isIgnored(outcome, node)) {
      const words = outcome.tree.isFolder(node)
        ? { label: 'holds tracked files', reason: FOLDER_REASON }
        : { label: 'tracked', reason: FILE_REASON };
      outcome.overrides.set(node, { ...words, overruled: winnerOf(outcome, node) });
    }
    outcome.winners[node] = NO_RULE;
    outcome.ignored[node] = 0;
  }
}

/** Longer commands than this are no use to paste. */
const MOST_LISTED = 20;

export function trackedProblems({ book, tree, overrides }: Outcome): Problem[] {
  const byRule = new Map<number, string[]>();
  for (const [node, { overruled }] of overrides) {
    if (tree.isFolder(node)) continue;
    const paths = byRule.get(overruled) ?? [];
    paths.push(tree.path(node));
    byRule.set(overruled, paths);
  }
  return [...byRule].flatMap(([number, paths]) => {
    const rule = book.rules[number];
    if (!rule) return [];
    const what =
      quote(paths[0] ?? '') + (paths.length > 1 ? ` and ${plural(paths.length - 1, 'other file')}` : '');
    // Without the flag, git would expand wildcards in the names.
    const git = paths.some((path) => /[*?[\\]|^:/.test(path)) ? 'git --literal-pathspecs' : 'git';
    const command =
      paths.length <= MOST_LISTED
        ? `${git} rm --cached -- ${paths.map(shellWord).join(' ')}`
        : 'git ls-files -z --cached --ignored --exclude-standard | xargs -0 git --literal-pathspecs rm --cached --';
    const message = `This rule matches ${what}, but git never ignores a tracked file. To stop tracking, run: ${command}`;
    return [{ ...problemAt(rule, 'warning', 'tracked-file', message), command }];
  });
}
