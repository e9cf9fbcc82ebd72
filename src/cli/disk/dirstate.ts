// Mercurial's list of tracked files, read directly: hg itself would load the hooks and extensions that a project names.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { statusOf } from './files';

/** Two parents, then for each file its state, mode, size, time, the name's length, and the name. */
const V1 = { header: 40, nameLength: 13, name: 17 };
/** A docket that names a data file, which holds a tree of nodes. */
const V2 = {
  marker: 'dirstate-v2\n',
  root: 76,
  idLength: 124,
  node: 44,
  children: 14,
  flags: 30,
  tracked: 1,
};

function readV1(data: Buffer): string[] {
  const tracked: string[] = [];
  for (let at = V1.header; at < data.length;) {
    const end = at + V1.name + data.readUInt32BE(at + V1.nameLength);
    if (end > data.length) throw new Error('It is cut off.');
    // The source of a copy follows a NUL.
    const [name = ''] = data.toString('utf8', at + V1.name, end).split('\0');
    if (data.toString('latin1', at, at + 1) !== 'r') tracked.push(name);
    at = end;
  }
  return tracked;
}

function readV2(docket: Buffer, data: Buffer): string[] {
  const tracked: string[] = [];
  const nodes = new Set<number>();
  function addNodes(from: Buffer, at: number): void {
    const [start, count] = [from.readUInt32BE(at), from.readUInt32BE(at + 4)];
    if (start + count * V2.node > data.length) throw new Error('It is cut off.');
    for (let i = 0; i < count; i++) nodes.add(start + i * V2.node);
  }
  addNodes(docket, V2.root);
  for (const node of nodes) {
    const name = data.readUInt32BE(node);
    if (data.readUInt16BE(node + V2.flags) & V2.tracked)
      tracked.push(data.toString('utf8', name, name + data.readUInt16BE(node + 4)));
    addNodes(data, node + V2.children);
  }
  return tracked;
}

async function readWhole(place: string): Promise<Buffer> {
  return (await statusOf(place))?.isFile() ? readFile(place) : Buffer.alloc(0);
}

/** Relative to the repository's root. Throws if the list is damaged. */
export async function readDirstate(store: string): Promise<string[]> {
  const data = await readWhole(join(store, 'dirstate'));
  if (data.toString('latin1', 0, V2.marker.length) !== V2.marker) return readV1(data);
  const id = data.toString('latin1', V2.idLength + 1, V2.idLength + 1 + data.readUInt8(V2.idLength));
  if (!/^\w+$/.test(id)) throw new Error('It names no data file.');
  return readV2(data, await readWhole(join(store, `dirstate.${id}`)));
}
