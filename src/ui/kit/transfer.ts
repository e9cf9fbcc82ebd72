import { nameOf } from '../../core/scenario/paths';
import { own, withEntry } from '../../core/scenario/records';
import type { Scenario } from '../../core/scenario/types';
import { BOM } from '../../core/text/edit';
import { writeFiles } from '../../state/actions';
import { currentScenario } from '../../state/work';

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error('The browser did not allow copying. Select the text and copy it by hand.');
  }
}

export function download(name: string, content: string | Uint8Array): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(
    new Blob([typeof content === 'string' ? content : content.slice()], { type: 'application/octet-stream' }),
  );
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** The verdicts then show what the converted file will do. */
export function saveAsUtf8(file: string): void {
  const { files, encodings } = currentScenario();
  const text = (own(files, file) ?? '').replace(BOM, '');
  download(nameOf(file), text);
  writeFiles(
    `Downloaded as UTF-8. Put it in place of your ${file}.`,
    { [file]: text },
    { encodings: withEntry(encodings, file, undefined) },
  );
}

export function downloadScenario(scenario: Scenario): void {
  download('scenario.json', `${JSON.stringify(scenario, null, 2)}\n`);
}
