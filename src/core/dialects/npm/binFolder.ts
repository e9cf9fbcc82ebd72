import type { Problem } from '../../engine/model/problem';
import { makeRule, type Rule, type Snippet } from '../../engine/model/rule';
import { marker } from '../../engine/pattern/tokens';
import { cleanPath, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { formatNumber, quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { patternsOf } from './rule';
import type { Site } from './site';

const MOST_COMMANDS = 2000;

/** As npm tidies a path in `bin`: from the package's root, with a slash before it. */
export function commandPath(written: string): string {
  return cleanPath(`/${written.replace(/[\\:]/g, '/')}`);
}

/** All that is in the folder at any depth, folders too, but for hidden names. Paths are from the package's root. */
function commandsIn(folder: string, site: Site): string[] {
  const tree = site.project.tree();
  const isAround = site.above.startsWith(folder);
  if (!isAround && !folder.startsWith(site.above)) return [];
  const top = tree.find(isAround ? site.below : site.nameOf(folder));
  if (top === NOT_FOUND || (isAround && /(^|\/)\./.test(site.above.slice(folder.length)))) return [];
  const commands: string[] = [];
  for (let node = top + 1; node < tree.end(top) && commands.length <= MOST_COMMANDS;) {
    if (tree.name(node).startsWith('.')) node = tree.end(node);
    else commands.push(site.above + withoutSlash(tree.path(node++).slice(site.below.length)));
  }
  return commands;
}

/** Without `bin`, npm makes a command of everything in `directories.bin`. */
export function binFolderRule(entry: Snippet, site: Site, problems: Problem[]): Rule {
  const commands = commandsIn(`${commandPath(entry.text)}/`.replace(/^\/+/, ''), site);
  const names = new Set<string>();
  const twin = commands.map(nameOf).find((name) => names.size === names.add(name).size);
  if (commands.length > MOST_COMMANDS)
    problems.push(
      notModelled(
        entry,
        `npm packs all that is in this folder. The playground counts only the first ${formatNumber(MOST_COMMANDS)} names.`,
      ),
    );
  else if (twin !== undefined)
    problems.push(
      notModelled(
        entry,
        `The name ${quote(twin)} occurs twice in this folder. npm makes a command of whichever it finds last, and always packs only that one. The playground shows both as packed.`,
      ),
    );
  return makeRule(entry, {
    keeps: true,
    anchored: true,
    tokens: [marker(0, entry.text.length, 'a folder of commands')],
    patterns: commands
      .slice(0, MOST_COMMANDS)
      .flatMap((path) => patternsOf(`!${commandPath(path)}`).patterns ?? []),
    about: 'Without “bin”, everything in “directories.bin” is a command, which npm always packs.',
  });
}
