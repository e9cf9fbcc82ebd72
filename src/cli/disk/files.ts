import { existsSync, readFileSync, statSync, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { KnownWarning } from '../../core/engine/model/problem';
import { assertRuleFileSize } from '../../core/workspace/format/checks';
import { decode } from '../../core/features/input/decode';
import type { Layout, Options } from '../../core/engine/scenario/types';

/** The message can end up in a link, so it may name only paths that are relative to the project. */
export interface DiskWarning extends KnownWarning {
  /** Sentences for the terminal only, with places on this machine or a tool's own words. */
  detail?: string;
}

/** What one tool's settings and stores add to the names in a folder. */
export interface Findings extends Pick<Layout, 'repositories' | 'staged' | 'publicKeys'> {
  options?: Options;
  /** Rule files that are no part of the tree: the name of each in the scenario, and its place on disk. */
  outside?: [name: string, place: string][];
  /** Paths that count even in an ignored folder. */
  needed?: string[];
  /** How many folders above the project the tool starts. */
  levels?: number;
  warnings: DiskWarning[];
}

export function statusOf(place: string): Promise<Stats | undefined> {
  return stat(place).catch(() => undefined);
}

/** Follows a link. Gives undefined for all but a plain file, since a pipe or a device might never end. */
export function readPlainFile(place: string): Promise<Uint8Array | undefined> {
  // The calls are synchronous. A project can have thousands of rule files, and awaiting each is several times slower.
  return new Promise((done) => {
    const status = existsSync(place) ? statSync(place) : undefined;
    if (status?.isFile()) assertRuleFileSize(status.size);
    done(status?.isFile() ? readFileSync(place) : undefined);
  });
}

/** The text of a settings file, which is empty if it cannot be had. */
export async function readSettings(place: string): Promise<string> {
  const bytes = await readPlainFile(place).catch(() => undefined);
  return bytes ? decode(bytes).text : '';
}

/** The folder and each one above it, so that an index is a number of levels. */
export function upwardsFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(dirname(folder))];
}

/** How many levels up the nearest folder with this entry is. */
export async function levelsTo(root: string, name: string): Promise<number | undefined> {
  for (const [levels, folder] of upwardsFrom(root).entries())
    if (await statusOf(join(folder, name))) return levels;
  return undefined;
}

export function withSlashes(place: string): string {
  return place.replaceAll(sep, '/');
}

/** The way down from a folder to a place, if it lies inside. */
export function pathWithin(folder: string, place: string): string | undefined {
  const path = withSlashes(relative(folder, place));
  return isAbsolute(path) || /^\.\.(\/|$)/.test(path) ? undefined : path;
}

/** Where a name from a scenario is on disk. */
export function placeOf(root: string, name: string): string {
  return name.startsWith('~/') ? join(homedir(), name.slice(2)) : resolve(root, name);
}
