// Bundled dependencies, which npm packs although they are in node_modules. Each is a package with rules of its own.
// The results for symbolic links are set here too, because npm follows a link only to such a dependency.

import { isIgnored, overrule, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Source } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { emptyParse, type Rule, type Snippet } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, foldersAbove, withoutSlash } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { commandPath } from './binFolder';
import { MANIFEST } from './info';
import { parseManifest, type Manifest } from './manifest';
import { Site } from './site';

interface Bundle {
  site: Site;
  manifest: Manifest | undefined;
  /** The entry that brought it in, of the top package or of another bundle. */
  entry: Snippet;
}

export interface Bundles {
  /** By folder. */
  packages: Map<string, Bundle>;
  /** Links that npm follows to a bundled dependency. */
  links: Set<string>;
}

/** Someone else's package.json is not the user's to repair, and npm takes a broken one for an empty one. */
function parseBundled(source: Source): Manifest {
  const manifest = parseManifest(source);
  if (manifest.problems.some(({ code }) => code === 'invalid-json'))
    return { ...parseManifest({ ...source, text: '{}' }), ...emptyParse() };
  return { ...manifest, problems: manifest.problems.filter(({ code }) => code === 'not-modelled') };
}

function isPackageName(name: string): boolean {
  return /^(@[^/]+\/)?[^./@][^/]*$/.test(name);
}

/** Each bundled dependency, and in turn all that those depend on, found as Node would find them. */
export function findBundles(
  { project, above, below }: Site,
  top: Manifest | undefined,
  problems: Problem[],
): Bundles {
  const found: Bundles = { packages: new Map(), links: new Set() };
  const { bundled = [], needed = [], forDevelopment = [] } = top?.dependencies ?? {};
  if (above !== '') {
    if (bundled[0] && above.startsWith('node_modules/'))
      problems.push(
        notModelled(
          bundled[0],
          'Bundled dependencies are packed by rules of their own, which the playground follows only from the package’s root. Open that folder.',
        ),
      );
    return found;
  }
  /** `holders` are the packages in whose node_modules to look, the nearest first. */
  const queue: { entry: Snippet; holders: string[] }[] = [];
  for (const entry of bundled) {
    const isIn = (list: readonly Snippet[]): boolean => list.some(({ text }) => text === entry.text);
    // A workspace is a dependency without being listed, and is installed as a link.
    const isWorkspace = top?.workspaces !== undefined && project.isLink(`${below}node_modules/${entry.text}`);
    if (isWorkspace || (isIn(needed) && !isIn(forDevelopment))) queue.push({ entry, holders: [below] });
    else {
      const fault = isIn(forDevelopment) ? 'is in “devDependencies”' : 'is not in “dependencies”';
      problems.push(
        problemAt(
          entry,
          'warning',
          'not-bundled',
          `npm does not bundle ${quote(entry.text)}, because it ${fault}.`,
        ),
      );
    }
  }
  for (const { entry, holders } of queue) {
    for (const [index, holder] of isPackageName(entry.text) ? holders.entries() : []) {
      const folder = `${holder}node_modules/${entry.text}/`;
      if (found.packages.has(folder)) break;
      const link = [...foldersAbove(folder), folder].map(withoutSlash).find((path) => project.isLink(path));
      if (link !== undefined) {
        found.links.add(link);
        problems.push({
          ...notModelled(
            entry,
            `${quote(link)} is a symbolic link. npm follows it and packs this dependency, but the playground does not show those files.`,
          ),
          paths: [link],
        });
        break;
      }
      const manifest = project.parse(folder + MANIFEST, parseBundled, 'bundled');
      if (!manifest && project.kindOf(folder) !== 'folder') continue;
      found.packages.set(folder, { site: new Site(project, folder), manifest, entry });
      for (const next of manifest?.dependencies.needed ?? [])
        queue.push({ entry: next, holders: [folder, ...holders.slice(index)] });
      break;
    }
  }
  for (const [folder, manifest] of [
    [below, top] as const,
    ...Array.from(found.packages, ([at, bundle]) => [at, bundle.manifest] as const),
  ])
    for (const rule of manifest?.entryPoints ?? [])
      if (
        foldersAbove(folder + commandPath(rule.text).slice(1)).some(
          (other) => other.length > folder.length && found.packages.has(other),
        )
      )
        problems.push(
          notModelled(
            rule,
            'npm packs this file even if the bundled dependency that holds it ignores it. The playground uses only that dependency’s rules.',
          ),
        );
  return found;
}

const LINKS_PER_PAUSE = 2000;

const LINK = {
  label: 'links are not packed',
  reason: 'It is a symbolic link, and npm packs none, whatever the rules say.',
};
const BUNDLED = {
  label: 'bundled',
  reason: 'It is a bundled dependency, or one that a bundled dependency needs.',
};
const BUNDLED_LINK = {
  label: 'bundled',
  reason: 'It is a link to a bundled dependency. npm follows it, and packs the files under this name.',
};
const ABOVE_BUNDLED = {
  label: 'holds bundled files',
  reason: 'It holds a bundled dependency. Nothing else in it is packed.',
};

/** Sets the results that no rule decides: those of links, and of the folders on the way to a bundled dependency. */
export function* adjust(outcome: Outcome, { packages, links }: Bundles): Task<void> {
  function settle(path: string, ignored: boolean, why: typeof LINK): void {
    const node = outcome.tree.find(path);
    if (node !== NOT_FOUND && isIgnored(outcome, node) !== ignored) overrule(outcome, node, ignored, why);
  }
  const all = outcome.book.layout.links ?? [];
  for (const [index, link] of all.entries()) {
    if (index % LINKS_PER_PAUSE === LINKS_PER_PAUSE - 1) yield index / all.length;
    if (!links.has(link)) settle(link, true, LINK);
  }
  for (const folder of packages.keys()) settle(folder, false, BUNDLED);
  for (const link of links) settle(link, false, BUNDLED_LINK);
  for (const folder of [...packages.keys(), ...links].flatMap(foldersAbove))
    settle(folder, false, ABOVE_BUNDLED);
}

const NODES_PER_PAUSE = 20_000;

/** While its record of an install is newer than the folders, npm reads that in place of each dependency's package.json. */
export function* staleRecordProblems(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  if (!book.boundaries || tree.find('node_modules/.package-lock.json') === NOT_FOUND) return [];
  const lists = new Map<string, Rule>();
  for (let node = 1; node < tree.size; node++) {
    if (node % NODES_PER_PAUSE === 0) yield node / tree.size;
    const rule = ruleOf(outcome, node);
    if (rule?.isCatchAll && book.boundaries.has(folderOf(rule.file))) lists.set(rule.file, rule);
  }
  return Array.from(lists.values(), (rule) =>
    notModelled(
      rule,
      'While node_modules/.package-lock.json is up to date, npm skips this list and also packs the files that are not on it. That depends on file times that the playground cannot see.',
    ),
  );
}
