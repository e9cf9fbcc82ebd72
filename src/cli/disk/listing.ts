import { readdirSync, type Dirent } from 'node:fs';
import type { KnownWarning } from '../../core/engine/model/problem';
import { LIMITS } from '../../core/engine/scenario/limits';
import { assertPathCount } from '../../core/workspace/format/checks';
import { quote } from '../../core/engine/text/words';
import { causeSentence } from '../systemError';

export interface Listing {
  paths: string[];
  links: string[];
  /** Each `.git` and `.hg`. */
  unopened: string[];
  warnings: KnownWarning[];
}

/** A rule file of git's, or a name that is not UTF-8. */
const WORTH_A_WARNING = /^\.git|\uFFFD/;

function isStore({ name }: Dirent): boolean {
  return name === '.git' || name === '.hg';
}

/** A link is listed as a file, as git lists it, and never followed. */
export class DiskListing {
  /** How many files were only counted. */
  skimmedCount = 0;
  /** The folders to skim, each with whether it must keep a file to show that it is there. */
  private readonly skimmed = new Map<string, boolean>();
  private readonly paths: string[] = [];
  private readonly links: string[] = [];
  private readonly unopened: string[] = [];
  /** Why each folder that could not be read could not. */
  private readonly faults = new Map<string, string>();

  constructor(readonly root: string) {}

  get size(): number {
    return this.paths.length;
  }

  /**
   * Files in these folders will be counted and not listed, unless they could get a warning.
   * The tool skips them anyway.
   */
  skim(folders: readonly string[]): void {
    for (const folder of folders) this.skimmed.set(folder, true);
  }

  /**
   * Lists one folder, and gives the folders in it.
   * It is synchronous, because awaiting each call is several times slower.
   */
  list(folder: string): string[] {
    const { paths, links, unopened, skimmed } = this;
    const folders: string[] = [];
    try {
      const entries = readdirSync(`${this.root}/${folder}`, { withFileTypes: true });
      // In a repository of its own, the rules start afresh.
      const skims = skimmed.has(folder) && folder.length < LIMITS.levels && !entries.some(isStore);
      let mustKeep = skimmed.get(folder) === true;
      for (const entry of entries) {
        if (skims && !mustKeep && entry.isFile() && !WORTH_A_WARNING.test(entry.name)) {
          this.skimmedCount++;
          continue;
        }
        const isFolder = entry.isDirectory();
        const path = folder + entry.name + (isFolder ? '/' : '');
        (isStore(entry) ? unopened : isFolder ? folders : paths).push(path);
        if (entry.isSymbolicLink() && !isStore(entry)) links.push(path);
        if (skims && isFolder) skimmed.set(path, mustKeep);
        mustKeep = false;
      }
      if (folder !== '' && entries.every(isStore)) paths.push(folder);
    } catch (error) {
      if (folder === '') throw error;
      paths.push(folder);
      this.faults.set(folder, causeSentence(error));
    }
    assertPathCount(paths.length + this.skimmedCount);
    return folders;
  }

  soFar(unlisted: readonly string[]): Listing {
    const paths = this.paths.concat(unlisted).sort();
    const warnings = [...this.faults.keys()].sort().map((folder): KnownWarning => ({
      code: 'unread-path',
      message: `The folder ${quote(folder)} was not read, so its contents are missing. ${this.faults.get(folder)}`,
    }));
    const garbled = paths.find((path) => path.includes('\uFFFD'));
    if (garbled !== undefined)
      warnings.push({
        code: 'not-modelled',
        message: `A name that is not UTF-8, such as ${quote(garbled)}, is checked with “\uFFFD” in place of the bytes that are not valid.`,
      });
    return { paths, links: this.links.toSorted(), unopened: this.unopened.toSorted(), warnings };
  }
}
