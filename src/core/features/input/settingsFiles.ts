import { CATALOG, findInfo } from '../../dialects/catalog';
import { importDialect } from '../../dialects/load';
import type { Dialect } from '../../engine/model/dialect';
import { fitsSlot, type FileSlot } from '../../engine/model/info';
import { ScenarioError } from '../../engine/scenario/errors';
import { nameOf } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';

/** The dialects that know a file of this name, wherever it lies. */
function readersOf(file: string): Promise<Dialect[]> {
  const name = nameOf(file);
  const fits = (slot: FileSlot): boolean => nameOf(slot.name) === name || fitsSlot(slot, name);
  // Many tools read git’s files, but only as plain rules, so none of them needs to be loaded.
  if (findInfo('git').slots({}).some(fits)) return Promise.resolve([]);
  const readers = CATALOG.filter((info) => info.slots({}).some(fits));
  return Promise.all(readers.map(({ id }) => importDialect(id)));
}

/** Whether this is another program's file, which only has the name of a dialect's. */
export async function isForeignFile(file: string, text: string): Promise<boolean> {
  return (await readersOf(file)).some(({ isForeign }) => isForeign?.(file, text));
}

/** A file passes through here when it is opened, and again whenever it is shared. */
export async function cutToWhatIsRead(file: string, text: string): Promise<string> {
  const readers = await readersOf(file);
  try {
    return readers.reduce((kept, { cut }) => cut?.(file, kept) ?? kept, text);
  } catch (error) {
    // Thousands of nested brackets overflow a parser's stack.
    throw error instanceof RangeError
      ? new ScenarioError(`${quote(file)} has too many levels of brackets to be read.`)
      : error;
  }
}

/** For a file that is opened by itself. One that looks foreign is taken only under the dialect that reads it. */
export async function takeLoneFile(
  file: string,
  text: string,
  chosenDialect: string | undefined,
): Promise<string> {
  const reader = (await readersOf(file)).find(({ isForeign }) => isForeign?.(file, text))?.info;
  if (reader && reader.id !== chosenDialect)
    throw new ScenarioError(
      `${quote(file)} does not look like ${reader.name}’s, so it was not opened. If it is, choose that tool first.`,
    );
  return cutToWhatIsRead(file, text);
}
