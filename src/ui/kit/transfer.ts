import { nameOf } from '../../core/engine/scenario/paths';
import { own, withEntry } from '../../core/engine/scenario/records';
import { isCut, nameForSaving } from '../../core/dialects/shared/settings/cutMark';
import { BOM } from '../../core/engine/text/edit';
import { quote } from '../../core/engine/text/words';
import { writeFiles } from '../../state/actions';
import { loadSharing } from '../../state/address';
import { ask } from '../../state/engine';
import { notify } from '../../state/notices';
import { currentScenario } from '../../state/work';
import type { Finding } from '../../worker/queries/sharing';
import { copyText } from './clipboard';

export function download(name: string, content: string | Uint8Array): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(
    new Blob([typeof content === 'string' ? content : content.slice()], { type: 'application/octet-stream' }),
  );
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** Browsers will not download a hidden file, and give it another name without a word. */
export function dotWarning(file: string): string {
  const name = nameOf(file);
  return name.startsWith('.')
    ? ` Browsers remove the dot at the start of the name, so rename it to ${quote(name)}.`
    : '';
}

export function cutWarning(text: string): string {
  return isCut(text)
    ? ' This is only a part of your file, so do not replace the original. Copy your changes into it.'
    : '';
}

export async function copyRuleFile(file: string): Promise<void> {
  const text = own(currentScenario().files, file) ?? '';
  if (await copyText(text)) notify(`Copied all of ${quote(file)}.${cutWarning(text)}`);
}

/** The verdicts then show what the converted file will do. */
export function saveAsUtf8(file: string): void {
  const { files, encodings } = currentScenario();
  const text = (own(files, file) ?? '').replace(BOM, '');
  download(nameForSaving(file, text), text);
  const advice = cutWarning(text) || ` Put it in place of your ${file}.${dotWarning(file)}`;
  writeFiles(
    `Downloaded as UTF-8.${advice}`,
    { [file]: text },
    { encodings: withEntry(encodings, file, undefined) },
  );
}

export async function downloadScript(finding?: Finding): Promise<void> {
  download('reproduce.sh', (await ask((queries) => queries.script(finding))) ?? '');
}

export async function downloadScenario(): Promise<void> {
  download('scenario.json', await (await loadSharing()).scenarioFile(currentScenario()));
}
