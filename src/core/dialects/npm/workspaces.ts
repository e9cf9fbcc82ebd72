import type { Node } from 'jsonc-parser';
import type { Project, Source } from '../../engine/model/dialect';
import { emptyParse, type ParsedFile } from '../../engine/model/rule';
import { Automaton, NO_RULE } from '../../engine/pattern/automaton';
import { depthOf, lastLevels } from '../../engine/scenario/layout';
import { foldersAbove, withoutSlash } from '../../engine/scenario/paths';
import { parseJson, property } from '../shared/settings/json';
import { quote } from '../../engine/text/words';
import { MANIFEST } from './info';
import { patternsOf } from './rule';
import type { Site } from './site';
import { packageManagerOf } from './version';

/** Whether `workspaces` names a folder. */
export type Workspaces = (folder: string) => boolean;

/** Unlike in ignore files, letter case matters here, and wildcards skip hidden folders. */
function matcherOf(globs: readonly string[]): Workspaces {
  const automaton = new Automaton(
    globs.map((glob) => ({ patterns: patternsOf(`/${glob.replaceAll('\\', '/')}`).patterns ?? [] })),
    { unit: 'char', ignoreCase: false, wildcardsSkipDotNames: true },
  );
  return (folder) => automaton.readText(automaton.start, withoutSlash(folder)).folderRule !== NO_RULE;
}

export function workspacesOf(manifest: Node | undefined): Workspaces | undefined {
  const field = property(manifest, 'workspaces');
  const list = property(field, 'packages') ?? field;
  return list?.type === 'array'
    ? membersOf((list.children ?? []).map(({ value }) => String(value)))
    : undefined;
}

export function membersOf(entries: readonly string[]): Workspaces {
  const wanted: string[] = [];
  let unwanted: string[] = [];
  for (const entry of entries) {
    const [, marks = '', glob = ''] = /^(!*)(?:\.?\/+)?(.*)/.exec(entry) ?? [];
    if (marks.length % 2 === 1) unwanted.push(glob);
    else {
      // An entry whose own text an earlier “!” entry matches cancels the whole of that one.
      unwanted = unwanted.filter((other) => !matcherOf([other])(glob));
      wanted.push(glob);
    }
  }
  const [isWanted, isUnwanted] = [matcherOf(wanted), matcherOf(unwanted)];
  return (folder) => isWanted(folder) && !isUnwanted(folder) && !/(^|\/)node_modules\//.test(folder);
}

/** npm passes over a package.json above that it cannot read, so nothing in one is a problem. */
export function parseOuter(
  source: Source,
): ParsedFile & { workspaces?: Workspaces; packageManager?: string } {
  const parsed = emptyParse();
  const { root } = parseJson(source, parsed, false);
  return {
    ...emptyParse(),
    packageManager: packageManagerOf(root),
    workspaces: parsed.problems.length === 0 ? workspacesOf(root) : undefined,
  };
}

/** The folders from the root of the package's workspace down to the package's parent, such as `../../` and `../`. */
export function foldersOfWorkspace({ project, above, below }: Site): string[] {
  const folders: string[] = [];
  function isRoot(folder: string, way: string): boolean {
    folders.unshift(folder);
    return project.parse(folder + MANIFEST, parseOuter, 'outer')?.workspaces?.(way) === true;
  }
  for (const folder of below === '' ? [] : ['', ...foldersAbove(below)].reverse())
    if (isRoot(folder, below.slice(folder.length))) return folders;
  for (let levels = depthOf(above) + 1; levels <= depthOf(project.location); levels++) {
    const way = lastLevels(project.location, levels);
    if (isRoot('../'.repeat(levels), way.slice(0, way.length - above.length) + below)) return folders;
  }
  const reason = `No package.json above has ${quote(project.location.slice(0, project.location.length - above.length) + below)} among its “workspaces”, so npm reads nothing above the package.`;
  for (const folder of folders)
    for (const name of ['.npmignore', '.gitignore']) project.skip(folder + name, reason);
  return [];
}

function holdsMember(project: Project, workspaces: Workspaces): boolean {
  const tree = project.tree();
  for (let node = 1; node < tree.size;) {
    if (!tree.isFolder(node)) node = tree.end(tree.parent(node));
    else if (tree.name(node) === 'node_modules') node = tree.end(node);
    else if (workspaces(tree.path(node)) && project.kindOf(tree.path(node) + MANIFEST) === 'file')
      return true;
    else node++;
  }
  return false;
}

/** Whether a folder's ignore files are dropped. Below a workspace root, any package.json does that, a member's or not. */
export function dropsIgnoreFiles(
  { project, above, below }: Site,
  workspaces: Workspaces | undefined,
): (folder: string) => boolean {
  // From a folder inside, the members may be out of sight.
  let isRoot = above === '' ? undefined : true;
  const isMember: Workspaces = (folder) =>
    folder.startsWith(below) && workspaces?.(folder.slice(below.length)) === true;
  return (folder) =>
    workspaces !== undefined &&
    project.kindOf(folder + MANIFEST) === 'file' &&
    (isRoot ??= isMember(folder) || holdsMember(project, isMember));
}
