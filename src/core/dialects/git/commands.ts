import { repositoryOf, trackedNodes } from '../../engine/evaluate/tracked';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, ToolCommand } from '../../engine/model/dialect';
import { withoutSlash } from '../../engine/scenario/paths';
import { toCString } from '../../engine/text/cString';
import { shellPath, shellWord } from '../../engine/text/shell';
import { sortByBytes } from '../../engine/text/utf8';
import { ROOT } from '../../engine/tree/tree';
import { cleanLines } from './clean';

/** As git prints a path by default: in C syntax if it holds anything but printable ASCII. */
function quotePath(path: string, quotesSpaces = false): string {
  const quoted = toCString(path, /["\\]|[^ -~]/gu);
  return quoted !== `"${path}"` || (quotesSpaces && path.includes(' ')) ? quoted : path;
}

/** Git would take a leading colon for pathspec magic. */
export function asArgument(path: string): string {
  return path.startsWith(':') ? `./${path}` : path;
}

export function gitIn(repository: string): string {
  return repository === '' ? 'git' : `git -C ${shellPath(repository)}`;
}

/** The files, and each inner repository in place of its own. */
function* entriesOf({ tree, book }: Outcome): Generator<number> {
  for (let node = 1; node < tree.size;) {
    const isEntry = !tree.isFolder(node) || book.boundaries?.has(tree.path(node));
    if (isEntry) yield node;
    node = isEntry ? tree.end(node) : node + 1;
  }
}

/** `paths` are as git is given them, in the folder `repository`. */
function* checkIgnore(outcome: Outcome, paths: Iterable<string>, repository = ''): Generator<string> {
  for (const path of paths) {
    const rule = ruleOf(outcome, outcome.tree.find(repository + path));
    if (!rule) continue;
    const name = outcome.book.read.get(rule.file)?.readAs ?? rule.file;
    const file = name.startsWith(repository) ? name.slice(repository.length) : name;
    yield `${quotePath(file.replace(/^~/, '/home/you'))}:${rule.line}:${rule.text}\t${quotePath(asArgument(path))}`;
  }
}

/** A folder with no tracked file is listed in place of its contents, where they all have one verdict. */
function statusLines(outcome: Outcome): string[] {
  const { tree } = outcome;
  const tracked = trackedNodes(outcome);
  const holdsUntracked = new Uint8Array(tree.size);
  const holdsIgnored = new Uint8Array(tree.size);
  for (const file of entriesOf(outcome)) {
    const flags = isIgnored(outcome, file) ? holdsIgnored : holdsUntracked;
    for (let node = file; node > ROOT && !tracked[node] && !flags[node]; node = tree.parent(node))
      flags[node] = 1;
  }
  const topmost = (listed: (node: number) => boolean): string[] => {
    const paths: string[] = [];
    for (let node = 1; node < tree.size; node = listed(node) ? tree.end(node) : node + 1) {
      if (listed(node)) paths.push(tree.path(node));
    }
    return sortByBytes(paths).map((path) => quotePath(path, true));
  };
  return [
    ...topmost((node) => holdsUntracked[node] === 1).map((path) => `?? ${path}`),
    ...topmost((node) => holdsIgnored[node] === 1 && !holdsUntracked[node]).map((path) => `!! ${path}`),
  ];
}

export const commands: readonly ToolCommand[] = [
  {
    title: 'check-ignore',
    run: (outcome) => ({
      command: 'git ls-files --others | git check-ignore -v --stdin',
      lines: checkIgnore(
        outcome,
        sortByBytes([...entriesOf(outcome)].map((node) => outcome.tree.path(node))),
      ),
    }),
  },
  {
    title: 'check-ignore, selected path',
    takesPath: true,
    run(outcome, selected) {
      const repository = repositoryOf(outcome.book, selected);
      const path = withoutSlash(selected).slice(repository.length);
      return {
        command: `${gitIn(repository)} check-ignore -v -- ${shellWord(asArgument(path))}`,
        lines: checkIgnore(outcome, [path], repository),
      };
    },
  },
  {
    title: 'status',
    run: (outcome) => ({ command: 'git status --ignored --short', lines: statusLines(outcome) }),
  },
  {
    title: 'clean',
    run: (outcome) => ({ command: 'git clean -ndX', lines: cleanLines(outcome, quotePath) }),
  },
];
