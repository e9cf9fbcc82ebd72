import { repositoryOf } from '../../engine/evaluate/tracked';
import type { Outcome, Project, VersionControl } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import type { Problem } from '../../engine/model/problem';
import { topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, nameOf, staysInside } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { shellPath, shellWord } from '../../engine/text/shell';
import { quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { STORE } from './info';

/** A folder that is known to be git's is an ordinary one to Mercurial. */
export function innerRepositories({ layout: { unopened = [], repositories = [] } }: Project): Set<string> {
  const holding = (store: string): string[] =>
    unopened.filter((path) => nameOf(path) === store).map(folderOf);
  const ofGit = new Set(holding('.git'));
  return new Set([...holding(STORE), ...repositories.filter((folder) => !ofGit.has(folder))].filter(Boolean));
}

function hgIn(folder: string): string {
  return folder === '' ? 'hg' : `hg --cwd ${shellPath(folder)}`;
}

/** Without the prefix, a name such as `glob:*` would be a pattern. */
function exactly(path: string): string {
  return shellWord(path.includes(':') ? `relpath:${path}` : path);
}

const NODES_PER_PAUSE = 20_000;

export function* diagnose({ book, tree }: Outcome): Task<Problem[]> {
  const problems: Problem[] = [];
  for (let node = 1; node < tree.size; node++) {
    if (node % NODES_PER_PAUSE === 0) yield node / tree.size;
    if (!tree.isFolder(node) || tree.name(node) !== STORE) continue;
    const folder = tree.path(tree.parent(node));
    if (folder === '' || book.boundaries?.has(folder)) continue;
    const message = `Mercurial does not look into ${quote(folder)}, which has a .hg folder. Mark it as a repository to use its own rules.`;
    problems.push({ ...notModelled(topOf(tree.path(node)), message), paths: [folder, tree.path(node)] });
  }
  return problems;
}

export const versionControl: VersionControl = {
  status: 'hg status',
  tracked: 'tracked',
  update: 'pull and update',
  goingBack: 'a rebase or an update to another revision',
  commit: 'commit',
  subcommands: { check: 'files', untrack: 'forget', add: 'add' },
  command: (subcommand, paths, repository) =>
    `${hgIn(repository)} ${subcommand} -- ${paths.map(exactly).join(' ')}`,
};

export function reproduce(outcome: Outcome): string[] {
  const { book, tree } = outcome;
  const inner = [...(book.boundaries?.keys() ?? [])].filter((folder) => staysInside(folder));
  const tracked = listOption(book.options, 'hgTracked').filter((path) => {
    const node = tree.find(path);
    return node > ROOT && !tree.isFolder(node) && staysInside(path);
  });
  return [
    'export HGRCPATH= HGRCSKIPREPO=1 HGPLAIN=1',
    ...['', ...inner].map((folder) => `${hgIn(folder)} init`),
    ...tracked.map((path) => {
      const owner = repositoryOf(outcome.book, path);
      return `${hgIn(owner)} add -- ${exactly(path.slice(owner.length))}`;
    }),
    'hg status -i',
    ...inner.flatMap((folder) => [`printf 'In %s:\\n' ${shellWord(folder)}`, `${hgIn(folder)} status -i`]),
  ];
}
