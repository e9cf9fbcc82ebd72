import { encode } from '../../core/features/input/decode';
import { folderOf, nameOf } from '../../core/engine/scenario/paths';
import { own } from '../../core/engine/scenario/records';
import { isCut, nameForSaving } from '../../core/dialects/shared/settings/cutMark';
import { BOM } from '../../core/engine/text/edit';
import { quote } from '../../core/engine/text/words';
import { notify } from '../../state/notices';
import { currentScenario } from '../../state/work';
import { cutWarning, dotWarning, download } from './transfer';

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
  }
}

function textOf(file: string): string {
  return own(currentScenario().files, file) ?? '';
}

/** Throws where the file's encoding would put a `?` for something, which in a rule is a wildcard. */
function bytesOf(file: string): Uint8Array {
  const [text, encoding] = [textOf(file), own(currentScenario().encodings, file)];
  const isLost = (char: string): boolean =>
    char !== BOM && char !== '?' && encode(char, encoding)[0] === '?'.charCodeAt(0);
  const lost = encoding === 'windows-1252' ? Array.from(text).find(isLost) : undefined;
  if (lost === undefined) return encode(text, encoding);
  throw new Error(
    `${file} was not saved, because its encoding (Windows-1252) has no ${quote(lost)}. Use Copy instead.`,
  );
}

/** Undefined where the browser has no such dialog, or allows none here, as in another site's frame. */
async function askWhere(name: string): Promise<FileSystemFileHandle | 'cancelled' | undefined> {
  try {
    return await window.showSaveFilePicker?.({ suggestedName: name });
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError' ? 'cancelled' : undefined;
  }
}

function placeNote(file: string): string {
  return folderOf(file) === '' ? '' : ` It belongs in ${quote(folderOf(file))}.`;
}

export function downloadRuleFile(file: string): void {
  const text = textOf(file);
  download(nameForSaving(file, text), bytesOf(file));
  notify(`Downloaded.${cutWarning(text) || dotWarning(file) + placeNote(file)}`);
}

/** Writes a rule file's exact bytes, and says so if it does not get its real name. */
export async function saveRuleFile(file: string): Promise<void> {
  const [name, bytes] = [nameOf(file), bytesOf(file)];
  // The save dialog would offer to replace the whole file with a part of it.
  const handle = isCut(textOf(file)) ? undefined : await askWhere(name);
  if (handle === 'cancelled') return;
  if (!handle) return downloadRuleFile(file);
  const stream = await handle.createWritable();
  await stream.write(bytes.slice());
  await stream.close();
  const renaming = handle.name === name ? '' : ` Rename it to ${quote(name)}, or it will not be read.`;
  notify(`Saved as ${quote(handle.name)}.${renaming}${placeNote(file)}`);
}
