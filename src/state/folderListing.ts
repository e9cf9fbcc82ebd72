import type { KnownWarning } from '../core/engine/model/problem';
import type { Size, SizedPath } from '../core/features/sizes/sizes';
import { assertPathCount, assertRuleFileSize } from '../core/workspace/format/checks';
import type { Folder } from '../core/features/input/project';
import { isFolderPath } from '../core/engine/scenario/paths';
import { plural, quote } from '../core/engine/text/words';

export type Opener = () => Promise<File>;

/** Finds files that are not listed, for when their sizes are wanted. */
export type Finder = () =>
  AsyncIterable<[path: string, open: Opener]> | Iterable<[path: string, open: Opener]>;

/** Splits a path at a `.git` or `.hg`: the folder that has it, its name, and what is inside. */
const STORE = /^(|.*?\/)(\.git|\.hg)(?:(\/)(.*))?$/s;
const PRIVATE_RULES = 'info/exclude';

export function isInStore(path: string): boolean {
  return STORE.test(path);
}

/** Of a repository's own folder, only the way to its private rules is listed. */
export function isWorthEntering(folder: string): boolean {
  const [, , store, , inside = ''] = STORE.exec(folder) ?? [];
  return store === undefined || (store === '.git' && PRIVATE_RULES.startsWith(inside));
}

const NOTHING_ABOVE: KnownWarning = {
  code: 'unseen-rules',
  message:
    'This folder has no .git, and a browser cannot see the rules above it. If it is inside a repository or a workspace, open the top folder of that instead.',
  dialects: ['git', 'npm'],
};

export const NO_DOT_NAMES: KnownWarning = {
  code: 'unseen-paths',
  message:
    'This folder was opened in a browser that hides every name that starts with a dot, such as .gitignore and .env. So rules and secrets may be missing here. Open it in Chrome or Firefox, or with the command line.',
};

/** Safari, GNOME Web and every browser on an iPhone. Chromium calls itself AppleWebKit too. */
function isWebKit(): boolean {
  if (typeof navigator === 'undefined') return false;
  return navigator.userAgent.includes('AppleWebKit/') && !/Chrom(?:e|ium)\//.test(navigator.userAgent);
}

/** Gathers what a browser shows of a folder, and what it was seen to keep back. */
export class FolderListing {
  private readonly paths: string[] = [];
  private readonly outside: string[] = [];
  private readonly openers = new Map<string, Opener>();
  /** Each `.git` and `.hg` folder, with the means to read what is in it. */
  private readonly unopened = new Map<string, Finder[]>();
  private readonly repositories = new Set<string>();
  private readonly gaps = new Map<string, Set<string>>();

  get size(): number {
    return this.paths.length;
  }

  /** A folder has a trailing slash and no opener. One that was not entered has `find`. */
  add(path: string, open?: Opener, find: Finder = () => (open ? [[path, open]] : [])): void {
    const [, owner = '', store, slash = '', inside] = STORE.exec(path) ?? [];
    if (store === undefined) {
      assertPathCount(this.paths.push(path));
      if (open) this.openers.set(path, open);
      return;
    }
    const finders = this.unopened.get(owner + store + slash) ?? [];
    finders.push(find);
    this.unopened.set(owner + store + slash, finders);
    if (store !== '.git' || isFolderPath(path)) return;
    // A submodule or worktree has a file there. A folder without HEAD is no repository to git.
    if (owner !== '' && (inside === undefined || inside === 'HEAD')) this.repositories.add(owner);
    if (inside === PRIVATE_RULES && open) {
      this.outside.push(path);
      this.openers.set(path, open);
    }
  }

  /** `what` ends the sentence "The browser could not …". */
  noteGap(folder: string, what: string): void {
    this.gaps.set(what, (this.gaps.get(what) ?? new Set<string>()).add(folder));
  }

  private async sizeOf(path: string): Promise<Size> {
    const finders = this.unopened.get(path);
    if (!finders) return (await this.openers.get(path)?.())?.size;
    const files: SizedPath[] = [];
    for (const find of finders)
      for await (const [inner, open] of find()) files.push({ path: inner, bytes: (await open()).size });
    return files;
  }

  measure(paths: readonly string[]): Promise<Size[]> {
    // A file can be deleted or locked after it was listed.
    return Promise.all(paths.map((path) => this.sizeOf(path).catch(() => undefined)));
  }

  /** `unseen` says what this way of reading leaves out without a trace. */
  toFolder(title: string, unlisted: readonly string[], unseen: KnownWarning, signal: AbortSignal): Folder {
    const { paths, outside, openers, unopened, repositories } = this;
    const gaps = [...this.gaps].map(([what, folders]): KnownWarning => {
      const [first = ''] = [...folders].sort();
      const others = folders.size > 1 ? ` and ${plural(folders.size - 1, 'other folder')}` : '';
      const where = (first === '' ? 'the top folder' : quote(first)) + others;
      return {
        code: 'unread-path',
        message: `Something is missing from ${where}: the browser could not ${what}.`,
      };
    });
    const hasGit = unopened.has('.git/') || unopened.has('.git');
    // Folders are listed side by side, in no fixed order.
    const listed = paths.concat(unlisted).sort();
    // WebKit skips names that start with a dot, without a trace. One that arrives shows that it has stopped doing so.
    const isBlind = isWebKit() && ![...listed, ...unopened.keys()].some((path) => /(?:^|\/)\./.test(path));
    return {
      title,
      paths: listed,
      outside: outside.toSorted(),
      layout: {
        unopened: unopened.size > 0 ? [...unopened.keys()].sort() : undefined,
        repositories: repositories.size > 0 ? [...repositories].sort() : undefined,
        warnings: isBlind ? [NO_DOT_NAMES, ...gaps] : [...gaps, ...(hasGit ? [] : [NOTHING_ABOVE]), unseen],
      },
      async read(path) {
        const file = signal.aborted ? undefined : await openers.get(path)?.();
        if (file) assertRuleFileSize(file.size);
        return file && new Uint8Array(await file.arrayBuffer());
      },
    };
  }
}
