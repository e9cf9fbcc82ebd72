// Most files of a real project lie in folders that its tool never goes into. So a folder is listed from the top down,
// and now and then the project so far is read, to ask its tool where to go on. What is left over is the layout's
// `unlisted`, and can be filled in later. With nothing left over, the project is the same in whatever order it was read.

import { importDialect } from '../../dialects/load';
import { shutAmong } from '../../engine/evaluate/shutFolders';
import { folderOf, foldersAbove, isInDependency, withoutSlash } from '../../engine/scenario/paths';
import type { Scenario } from '../../engine/scenario/types';
import { Workspace } from '../../workspace/workspace';
import { allowListExceptions } from '../diagnose/allowLists';
import { readProject, type Folder, type OpenedProject } from './project';
import { unitsOf } from './units';

export interface FolderSource {
  /** How many paths it has found. */
  readonly size: number;
  /** Takes in what one folder holds, and gives the folders in it. The top one is the empty string. */
  list(folder: string): readonly string[] | Promise<readonly string[]>;
  /** All that has been listed, with each of `unlisted` as an empty folder. */
  toFolder(unlisted: readonly string[]): Folder | Promise<Folder>;
}

/** How far the rest of a folder has been read. It has the project whenever there is news to show. */
export interface Filling {
  count: number;
  scenario?: Scenario;
}

type ProjectSoFar = OpenedProject & Pick<Folder, 'needed'>;
type FolderChoice = (folders: readonly string[]) => readonly string[];

const ALL: FolderChoice = (folders) => folders;
/** Several folders are listed at once, because a browser is slow to answer for each one. */
const FOLDERS_AT_ONCE = 16;
/**
 * The tool is asked again when the listing is this many times larger.
 * So all the questions cost little more than the last one.
 */
const GROWTH = 4;
const FEWEST_BETWEEN_QUESTIONS = 1000;
/** The share of the allowance for folders that nobody asked about. It is small, because they seldom fit in it. */
const SHARE_FOR_THE_REST = 1 / 4;
/** A browser lists about this many in a quarter of a second. */
const PATHS_PER_SLICE = 5000;

function asFolder(path: string): string {
  return `${withoutSlash(path)}/`;
}

function within(tops: ReadonlySet<string>): FolderChoice {
  return (folders) =>
    folders.filter((folder) => [...foldersAbove(folder), folder].some((top) => tops.has(top)));
}

/** Chooses the folders that need not be listed. Undefined if any folder could affect a result or a warning elsewhere. */
function skippable(workspace: Workspace): FolderChoice | undefined {
  const { book } = workspace;
  const { dialect, dependsOnTree, adjust, review, rules } = book;
  // A regular expression might never end, and has no guard here.
  if (rules.some(({ regex }) => regex)) return undefined;
  if (dialect.descent.closesFolders && allowListExceptions(book).length > 0) return undefined;
  const shut: FolderChoice = (folders) => [...shutAmong(book, folders).keys()];
  // An ignored folder can hold a Dockerfile, or a file that the build or the package needs.
  if (book.skipsInstalled !== undefined)
    return book.skipsInstalled &&
      !dialect.needs?.(workspace.outcome).some(({ path }) => isInDependency(`${path}/`))
      ? (folders) => shut(folders.filter(isInDependency))
      : undefined;
  const looksAround =
    dependsOnTree || dialect.needsWholeTree || review || (adjust && !dialect.versionControl);
  return looksAround ? undefined : shut;
}

/** The project's own tool first. A tool is there once more for each of its units. */
async function askedTools(
  { scenario, found }: OpenedProject,
  isForAll: boolean,
): Promise<[Workspace, ...Workspace[]]> {
  const own = new Workspace(scenario, await importDialect(scenario.dialect));
  const ids = isForAll ? found : own.dialect.info.isDocker ? [scenario.dialect] : [];
  const dialects = await Promise.all(ids.map(importDialect));
  return [own, ...unitsOf(own, dialects).map(({ workspace }) => workspace)];
}

/** The folders at and above these paths, in lower case since a tool may spell them otherwise. */
function waysTo(paths: readonly string[]): Set<string> {
  const ways = new Set<string>();
  for (const path of paths)
    for (let way = asFolder(path).toLowerCase(); way !== '' && !ways.has(way); way = folderOf(way))
      ways.add(way);
  return ways;
}

export class ProjectReader {
  private readonly pending = new Set(['']);
  private readonly texts = new Map<string, ReturnType<Folder['read']>>();
  /** What the user is waiting for. */
  private readonly front = new Set<string>();
  private latest: Promise<ProjectSoFar> | undefined;

  constructor(private readonly source: FolderSource) {}

  private get size(): number {
    return this.source.size + this.pending.size;
  }

  async readAll(): Promise<OpenedProject> {
    await this.listUpTo(ALL, Infinity);
    return this.project();
  }

  /**
   * Lists what the project's tool goes into, and the way to `asked`. If `allowance` more paths complete the ignored
   * folder that holds `asked`, or the whole project, it has those too. With `isForAll`, a folder is left only if
   * every tool that the project uses leaves it.
   */
  async readAsToolDoes(
    allowance = 0,
    asked: readonly string[] = [],
    isForAll = false,
  ): Promise<OpenedProject> {
    await this.listUpTo(ALL, 0);
    while (this.pending.size > 0) {
      let project: ProjectSoFar = await this.project();
      const { needed = [] } = project;
      const tools = await askedTools(project, isForAll);
      const choices = tools.flatMap((tool) => skippable(tool) ?? []);
      if (choices.length < tools.length) break;
      const ways = waysTo([...needed, ...tools.flatMap(({ book }) => [...book.missing]), ...asked]);
      const around = shutAmong(tools[0].book, asked.map(asFolder));
      // What to do about tracked files in an ignored folder depends on all that lies beside them.
      const mixed = [...around.keys()].filter((folder) => needed.some((path) => path.startsWith(folder)));
      const entered: FolderChoice = (folders) => {
        const shut = new Set(choices.reduce((left, choose) => choose(left), folders));
        return folders.filter(
          (folder) =>
            !shut.has(folder) ||
            ways.has(folder.toLowerCase()) ||
            mixed.some((top) => folder.startsWith(top)),
        );
      };
      if (entered([...this.pending]).length > 0) {
        await this.listUpTo(entered, Math.max(this.size * GROWTH, FEWEST_BETWEEN_QUESTIONS));
        continue;
      }
      const { size } = this;
      const extras: [FolderChoice, number][] = [
        [within(new Set(around.values())), allowance],
        [ALL, allowance * SHARE_FOR_THE_REST],
      ];
      for (const [choice, more] of allowance > 0 ? extras : []) {
        if (!(await this.listUpTo(choice, size + more))) break;
        project = await this.project();
      }
      return project;
    }
    return this.readAll();
  }

  /** Lists on for a moment. `wanted` go to the front, and are shown both at once and when they are whole. */
  async readOn(wanted: readonly string[]): Promise<Filling> {
    const { source, pending, front } = this;
    for (const folder of wanted) front.add(folder);
    const isFrontDone = await this.listUpTo(
      front.size > 0 ? within(front) : ALL,
      this.size + PATHS_PER_SLICE,
    );
    if (isFrontDone) front.clear();
    const hasNews = isFrontDone || wanted.length > 0 || pending.size === 0;
    return { count: source.size, scenario: hasNews ? (await this.project()).scenario : undefined };
  }

  /** Goes down a level at a time, and always lists something. Gives whether it came to the end of what is chosen. */
  private async listUpTo(choose: FolderChoice, size: number): Promise<boolean> {
    const { source, pending } = this;
    let level = choose([...pending]);
    for (let isFirst = true; level.length > 0;) {
      const below: string[] = [];
      for (let start = 0; start < level.length; start += FOLDERS_AT_ONCE, isFirst = false) {
        if (!isFirst && this.size >= size) return false;
        const batch = level.slice(start, start + FOLDERS_AT_ONCE);
        const found = await Promise.all(batch.map(async (folder) => source.list(folder)));
        this.latest = undefined;
        for (const folder of batch) pending.delete(folder);
        for (const folder of found.flat()) {
          pending.add(folder);
          below.push(folder);
        }
      }
      level = choose(below);
    }
    return true;
  }

  private project(): Promise<ProjectSoFar> {
    return (this.latest ??= this.readSoFar());
  }

  private async readSoFar(): Promise<ProjectSoFar> {
    const unlisted = [...this.pending].sort();
    const folder = await this.source.toFolder(unlisted);
    const read: Folder['read'] = (path) => {
      const bytes = this.texts.get(path) ?? folder.read(path);
      // Nothing is read again once all is listed.
      if (unlisted.length > 0) this.texts.set(path, bytes);
      return bytes;
    };
    const project = await readProject({ ...folder, layout: { ...folder.layout, unlisted }, read });
    return { ...project, needed: folder.needed };
  }
}
