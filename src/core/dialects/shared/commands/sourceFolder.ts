// A copying tool's tree is the inside of its source folder, while people name their files from the project's top.

import type { Project } from '../../../engine/model/dialect';
import type { Problem } from '../../../engine/model/problem';
import type { Snippet } from '../../../engine/model/rule';
import { cleanPath } from '../../../engine/scenario/paths';
import { quote } from '../../../engine/text/words';
import { NOT_FOUND } from '../../../engine/tree/tree';
import { notModelled } from '../mistakes/notModelled';
import type { Word } from './shellWords';

/** A path that starts with a variable may well be absolute. */
function seenFrom(folder: string, path: string): string {
  return folder === '' || /^(?:[/~$`]|[A-Za-z]:)/.test(path) ? path : cleanPath(`${folder}/${path}`);
}

/** Only the last commands count. Each `cd` can make the path longer, so thousands would take quadratic time. */
const MOST_COMMANDS = 500;

/** Where a shell is after these commands, if it was in `start`. An empty text is where it began. */
export function folderAfter(commands: readonly Word[][], start = ''): string {
  let [folder, previous] = [start, start];
  const pushed: string[] = [];
  for (const words of commands.slice(-MOST_COMMANDS)) {
    const texts = words.map(({ text }) => text);
    // A prompt, a keyword, a bracket or a crontab's times may come first.
    const at = texts.findIndex((text) => !/^(?:then|do|if|RUN|[{(]|[\d*/,-]+|\S*[$#%])$/.test(text));
    const name = texts[at]?.replace(/^[@(]+/, '');
    const target = texts.slice(at + 1).find((text) => !/^-./.test(text)) ?? '~';
    if (name === 'pushd') pushed.push(folder);
    if (name === 'popd') folder = pushed.pop() ?? folder;
    else if (name === 'cd' || name === 'pushd')
      [previous, folder] = [folder, target === '-' ? previous : seenFrom(folder, target)];
  }
  return cleanPath(folder) === '.' ? '' : folder;
}

/**
 * A source as a folder with its slash, without what only the shell knows. Undefined for the current folder.
 * `from` is the folder that the command runs in.
 */
export function folderOfSource(path: string, from: string): string | undefined {
  const known = cleanPath(seenFrom(from, path).replace(/^.*([$`})]|^~|\.\.(?=\/|$))[^/]*\/?/, ''));
  return known === '' || known === '.' || /[*?]/.test(known) ? undefined : known.replace(/\/?$/, '/');
}

/** Warns if the whole project was opened, but the command copies only one folder of it. */
export function sourceInTree(
  project: Project,
  source: Snippet | undefined,
  folder: string | undefined,
): Problem[] {
  if (
    !source ||
    folder === undefined ||
    !project.layout.isOpened ||
    project.tree().find(folder) === NOT_FOUND
  )
    return [];
  const message = `The command copies only ${quote(folder)}, but the tree is judged as if all of it were the source. Open that folder itself, or type a path in the box above the tree.`;
  return [notModelled(source, message)];
}
