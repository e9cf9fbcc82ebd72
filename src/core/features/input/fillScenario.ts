// More of a folder arrives while the user edits it. Their edits stay, and all else takes the new reading.

import { foldersAbove } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';

type Fields = Readonly<Record<string, unknown>>;

function isTexts(value: unknown): value is readonly string[] | undefined {
  return value === undefined || (Array.isArray(value) && value.every((item) => typeof item === 'string'));
}

function isFields(value: unknown): value is Fields | undefined {
  return value === undefined || (typeof value === 'object' && value !== null && !Array.isArray(value));
}

/** `isGone` tells the paths in a folder that the user has deleted or renamed. */
function merged<T>(now: T, read: T, next: T, isGone?: (path: string) => boolean): T;
function merged(now: unknown, read: unknown, next: unknown, isGone?: (path: string) => boolean): unknown {
  if (now === read && !isGone) return next;
  if (read === next) return now;
  if (isTexts(now) && isTexts(read) && isTexts(next)) {
    const [has, had, gets] = [new Set(now), new Set(read), new Set(next)];
    const list = [
      ...(next ?? []).filter((item) => has.has(item) || !(had.has(item) || isGone?.(item))),
      ...(now ?? []).filter((item) => !had.has(item) && !gets.has(item)),
    ];
    return list.length > 0 || (now && next) ? list : undefined;
  }
  if (!isFields(now) || !isFields(read) || !isFields(next))
    return JSON.stringify(now) === JSON.stringify(read) ? next : now;
  const keys = Object.keys({ ...next, ...now }).filter(
    (key) => own(now, key) !== undefined || !isGone?.(key),
  );
  const entries = keys.map((key): [string, unknown] => [
    key,
    merged(own(now, key), own(read, key), own(next, key), isGone),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Carries the change from the reading `read` to the reading `next` into the user's scenario, and into its `opened` files. */
export function filledIn(
  now: Scenario,
  opened: Files,
  read: Scenario,
  next: Scenario,
): { scenario: Scenario; opened: Files } {
  const left = new Set(now.layout?.unlisted);
  const gone = new Set(read.layout?.unlisted?.filter((folder) => !left.has(folder)));
  const isGone =
    gone.size > 0
      ? (path: string): boolean => foldersAbove(path).some((folder) => gone.has(folder))
      : undefined;
  const field = <K extends keyof Scenario>(key: K): Scenario[K] =>
    merged(now[key], read[key], next[key], isGone);
  const filled = (files: Files): Files => merged(files, read.files, next.files, isGone);
  return {
    scenario: {
      ...now,
      paths: field('paths'),
      files: field('files'),
      options: field('options'),
      encodings: field('encodings'),
      layout: field('layout'),
      before: now.before && { files: filled(now.before.files) },
    },
    opened: filled(opened),
  };
}
