import { proxy } from 'comlink';
import type { Measure, Size } from '../core/features/sizes/sizes';
import { ask } from './engine';
import { folderIdOf, useWork } from './work';

/** The folder that was opened last, by its `folderIdOf`. A reload puts it out of reach. */
let folder: { id: string; measure: Measure } | undefined;

/** Remembers how to get the file sizes of the folder that has just been opened. */
export function keepMeasure(measure: Measure): void {
  folder = { id: folderIdOf(useWork.getState()), measure };
}

/** The id of the work's folder, if that can be measured. */
export function measurableId(): string | undefined {
  return folder?.id === folderIdOf(useWork.getState()) ? folder.id : undefined;
}

/** Gives the worker the sizes that Summary lacks. It stops when other work is opened. */
export async function measureFolder(): Promise<void> {
  if (!folder) return;
  const { id, measure } = folder;
  const whileOpen: Measure = (paths) =>
    measurableId() === id ? measure(paths) : Promise.reject(new Error('The folder was closed.'));
  await ask((queries) => queries.measure(id, proxy(whileOpen)));
}

/** The page may make no connection, so the command line gives the sizes as a module. */
export function servedMeasure(): Measure {
  const address = new URL('sizes.js', location.href).href;
  let served: Promise<Map<string, Size>> | undefined;
  return async (paths) => {
    served ??= import(/* @vite-ignore */ address).then(
      (module: { default: [string, Size][] }) => new Map(module.default),
    );
    const sizes = await served;
    return paths.map((path) => sizes.get(path));
  };
}
