import { isIgnored, winnerOf } from '../../evaluate/verdict';
import type { Outcome } from '../../model/dialect';
import { listOption } from '../../model/info';
import { problemAt, type Problem } from '../../model/rule';
import { NO_RULE } from '../../pattern/automaton';
import type { CacheKind } from '../../runtime/caches';
import type { Task } from '../../runtime/task';
import { folderOf, withoutSlash } from '../../scenario/paths';
import { shellWord } from '../../text/shell';
import { plural, quote } from '../../text/words';

const TRACKED_PATHS: CacheKind<Set<string>> = { bytesOf: (paths) => paths.size * 48 };
const TRACKED_NODES: CacheKind<Uint8Array> = { bytesOf: (flags) => flags.byteLength };

function withFolders(files: readonly string[]): Set<string> {
  const paths = new Set<string>();
  for (const file of files)
    for (let path = file; path !== '' && !paths.has(path); path = folderOf(path)) paths.add(path);
  return paths;
}

/** Flags the tracked files and the folders that hold any. Looking them all up is too slow for each keystroke. */
export function trackedNodes({ book: { caches, options }, tree }: Outcome): Uint8Array {
  const tracked = listOption(options, 'tracked');
  if (tracked.length === 0) return new Uint8Array(tree.size);
  return caches.get(TRACKED_NODES, `${caches.idOf(tree)} ${caches.idOf(tracked)}`, () => {
    const paths = caches.get(TRACKED_PATHS, `${caches.idOf(tracked)}`, () => withFolders(tracked));
    const flags = new Uint8Array(tree.size);
    for (let node = 1; node < tree.size; node = flags[node] ? node + 1 : tree.end(node)) {
      const path = tree.path(node);
      flags[node] = Number(paths.has(path) || paths.has(withoutSlash(path)));
    }
    return flags;
  });
}

const NODES_PER_PAUSE = 20_000;

const FILE_REASON = 'It is tracked, and ignore rules apply only to files that git does not track yet.';
const FOLDER_REASON =
  'It holds a tracked file, so git does not report the folder as ignored. New files in it still are.';

export function* keepTracked(outcome: Outcome): Task<void> {
  const tracked = trackedNodes(outcome);
  for (let node = 1; node < tracked.length; node++) {
    if (node % NODES_PER_PAUSE === 0) yield node / tracked.length;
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

export function* trackedProblems({ book, tree, overrides }: Outcome): Task<Problem[]> {
  const byRule = new Map<number, string[]>();
  for (const [node, { overruled }] of overrides) {
    if (node % NODES_PER_PAUSE === 0) yield node / tree.size;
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
