import { encodePath } from '../pattern/automaton';
import { folderOf, isFolderPath } from '../scenario/paths';

export const ROOT = 0;
export const NOT_FOUND = -1;

interface Draft {
  path: string;
  name: string;
  folders: Draft[];
  files: string[];
}

/** The order of `<`, which is several times slower on strings that were cut out of others. */
function compareNames(name: string, other: string, from: number): number {
  const shared = Math.min(name.length, other.length - from);
  for (let i = 0; i < shared; i++) {
    const difference = name.charCodeAt(i) - other.charCodeAt(from + i);
    if (difference !== 0) return difference;
  }
  return name.length - (other.length - from);
}

function gather(lists: readonly (readonly string[])[]): { root: Draft; nodes: number; characters: number } {
  const root: Draft = { path: '', name: '', folders: [], files: [] };
  const drafts = new Map([['', root]]);
  let nodes = 1;
  let characters = 0;
  const draftAt = (path: string): Draft => {
    let draft = drafts.get(path);
    if (!draft) {
      const parent = draftAt(folderOf(path));
      draft = { path, name: path.slice(parent.path.length, -1), folders: [], files: [] };
      parent.folders.push(draft);
      drafts.set(path, draft);
      nodes++;
      characters += draft.name.length;
    }
    return draft;
  };
  for (const paths of lists) {
    for (const path of paths) {
      const cut = path.lastIndexOf('/') + 1;
      const draft = draftAt(path.slice(0, cut));
      if (cut === path.length) continue;
      draft.files.push(path.slice(cut));
      nodes++;
      characters += path.length - cut;
    }
  }
  return { root, nodes, characters };
}

/**
 * The paths as flat arrays. Nodes are numbered in the order shown: a folder, then its folders with their
 * contents, then its files. So a folder's contents are the nodes from it up to its `end`.
 */
export class Tree {
  size = 0;
  fileCount = 0;
  /** The first path that was given both as a file and as a folder. */
  clash: string | undefined;
  /** Every name in the automaton's input form, from `nameStarts[node]` up to `nameStarts[node + 1]`. */
  codes: Uint8Array;
  readonly nameStarts: Int32Array;
  /** The last of each name's codes, side by side so that they can be scanned quickly. */
  readonly lastBytes: Uint8Array;
  private readonly names: string[] = [];
  private readonly parents: Int32Array;
  private readonly ends: Int32Array;
  /** Zero for files. */
  private readonly firstFiles: Int32Array;
  private readonly folderNodes = new Map<string, number>();
  private readonly folderPaths = new Map<number, string>();

  constructor(...lists: (readonly string[])[]) {
    const { root, nodes, characters } = gather(lists);
    this.codes = new Uint8Array(characters + 1024);
    this.nameStarts = new Int32Array(nodes + 1);
    this.lastBytes = new Uint8Array(nodes);
    this.parents = new Int32Array(nodes);
    this.ends = new Int32Array(nodes);
    this.firstFiles = new Int32Array(nodes);
    this.addFolder(root, NOT_FOUND);
  }

  name(node: number): string {
    return this.names[node] ?? '';
  }

  parent(node: number): number {
    return this.parents[node] ?? NOT_FOUND;
  }

  /** The first node after this one and its contents. */
  end(node: number): number {
    return this.ends[node] ?? this.size;
  }

  /** A folder's own files are the nodes from this one up to its `end`. */
  firstFile(folder: number): number {
    return this.firstFiles[folder] ?? 0;
  }

  isFolder(node: number): boolean {
    return this.firstFiles[node] !== 0;
  }

  /** With a trailing slash for a folder. */
  path(node: number): string {
    return this.folderPaths.get(node) ?? (this.folderPaths.get(this.parent(node)) ?? '') + this.name(node);
  }

  /** The nodes from the topmost folder down to this one, without the root. */
  lineage(node: number): number[] {
    const nodes: number[] = [];
    for (let at = node; at > ROOT; at = this.parent(at)) nodes.unshift(at);
    return nodes;
  }

  *files(): Generator<number> {
    for (let node = 1; node < this.size; node++) if (!this.isFolder(node)) yield node;
  }

  /** A folder is found with or without its trailing slash. */
  find(path: string): number {
    if (path === '' || isFolderPath(path)) return this.folderNodes.get(path) ?? NOT_FOUND;
    const cut = path.lastIndexOf('/') + 1;
    const folder = this.folderNodes.get(path.slice(0, cut));
    if (folder === undefined) return NOT_FOUND;
    const file = this.findFile(folder, path, cut);
    return file === NOT_FOUND ? (this.folderNodes.get(`${path}/`) ?? NOT_FOUND) : file;
  }

  /** Looks for the name that starts at `from` in `path`. */
  private findFile(folder: number, path: string, from = 0): number {
    let low = this.firstFile(folder);
    let high = this.end(folder);
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = compareNames(this.name(middle), path, from);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return NOT_FOUND;
  }

  private addNode(name: string, parent: number): number {
    const node = this.size++;
    const start = this.nameStarts[node] ?? 0;
    if (start + name.length * 3 > this.codes.length) {
      const larger = new Uint8Array(Math.ceil(this.codes.length * 1.25) + name.length * 3);
      larger.set(this.codes);
      this.codes = larger;
    }
    const end = encodePath(name, this.codes, start);
    this.nameStarts[node + 1] = end;
    this.lastBytes[node] = end > start ? (this.codes[end - 1] ?? 0) : 0;
    this.names.push(name);
    this.parents[node] = parent;
    this.ends[node] = this.size;
    return node;
  }

  private addFolder(draft: Draft, parent: number): void {
    const node = this.addNode(draft.name, parent);
    this.folderNodes.set(draft.path, node);
    this.folderPaths.set(node, draft.path);
    draft.folders.sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const folder of draft.folders) this.addFolder(folder, node);
    this.firstFiles[node] = this.size;
    let previous = '';
    for (const name of draft.files.sort((a, b) => compareNames(a, b, 0))) {
      if (name !== previous) this.addNode(name, node);
      previous = name;
    }
    this.ends[node] = this.size;
    this.fileCount += this.size - this.firstFile(node);
    for (const { name, path } of draft.folders) {
      if (this.findFile(node, name) !== NOT_FOUND) this.clash ??= path.slice(0, -1);
    }
  }
}
