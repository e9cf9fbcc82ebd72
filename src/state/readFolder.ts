import type { Folder } from '../core/input/project';
import { assertPathCount, assertRuleFileSize } from '../core/format/parse';

// Browsers hand over a folder in two ways: a flat list from a picker, or entries to walk from a drop.

export interface Progress {
  signal: AbortSignal;
  report: (count: number) => void;
}

const PRIVATE_RULES = '.git/info/exclude';
const FILES_PER_TURN = 2000;

type Opener = () => Promise<File>;

function folderFrom(
  title: string,
  openers: Map<string, Opener>,
  emptyFolders: string[],
  { signal }: Progress,
): Folder {
  return {
    title,
    paths: [...openers.keys(), ...emptyFolders].filter((path) => path !== PRIVATE_RULES),
    outside: openers.has(PRIVATE_RULES) ? [PRIVATE_RULES] : [],
    async read(path) {
      const file = signal.aborted ? undefined : await openers.get(path)?.();
      if (file) assertRuleFileSize(file.size);
      return file && new Uint8Array(await file.arrayBuffer());
    },
  };
}

export async function readPickedFolder(files: readonly File[], progress: Progress): Promise<Folder> {
  const openers = new Map<string, Opener>();
  for (const [index, file] of files.entries()) {
    if (index % FILES_PER_TURN === 0) {
      progress.report(index);
      await new Promise((resume) => setTimeout(resume));
      progress.signal.throwIfAborted();
    }
    const path = file.webkitRelativePath.replace(/^[^/]*\//, '');
    if (path === PRIVATE_RULES || !/(^|\/)\.git(\/|$)/.test(path))
      openers.set(path, () => Promise.resolve(file));
  }
  return folderFrom(files[0]?.webkitRelativePath.split('/')[0] ?? 'Folder', openers, [], progress);
}

export function isDirectoryEntry(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory ?? false;
}

function openerOf(entry: FileSystemEntry): Opener {
  // Whatever is not a directory is a file.
  return () => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

export async function readDroppedFolder(root: FileSystemDirectoryEntry, progress: Progress): Promise<Folder> {
  const openers = new Map<string, Opener>();
  const emptyFolders: string[] = [];
  const pending = [{ folder: root, prefix: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const children = await childrenOf(next.folder);
    progress.signal.throwIfAborted();
    if (children.length === 0 && next.prefix !== '' && !next.prefix.startsWith('.git/'))
      emptyFolders.push(next.prefix);
    for (const child of children) {
      const path = next.prefix + child.name;
      const leadsToRules =
        `${PRIVATE_RULES}/`.startsWith(`${path}/`) && (child.isDirectory || path === PRIVATE_RULES);
      if (/(^|\/)\.git(\/|$)/.test(path) && !leadsToRules) continue;
      if (isDirectoryEntry(child)) pending.push({ folder: child, prefix: `${path}/` });
      else openers.set(path, openerOf(child));
    }
    assertPathCount(openers.size);
    progress.report(openers.size);
  }
  return folderFrom(root.name, openers, emptyFolders, progress);
}
