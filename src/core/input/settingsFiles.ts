import { DIALECTS } from '../dialects/registry';
import { ScenarioError } from '../scenario/errors';
import { quote } from '../text/words';

/** Whether this is another program's file, which only has the name of a dialect's. */
export function isForeignFile(file: string, text: string): boolean {
  return DIALECTS.some(({ isForeign }) => isForeign?.(file, text));
}

/** Every opened file passes through here, so what no dialect reads is never there to be shared. */
export function cutToWhatIsRead(file: string, text: string): string {
  try {
    return DIALECTS.reduce((kept, { cut }) => cut?.(file, kept) ?? kept, text);
  } catch (error) {
    // Thousands of nested brackets overflow a parser's stack.
    throw error instanceof RangeError ? new ScenarioError(`${quote(file)} is nested too deeply.`) : error;
  }
}

/** For a file that is opened by itself. One that looks foreign is taken only under the dialect that reads it. */
export function takeLoneFile(file: string, text: string, chosenDialect: string | undefined): string {
  const reader = DIALECTS.find(({ isForeign }) => isForeign?.(file, text))?.info;
  if (reader && reader.id !== chosenDialect)
    throw new ScenarioError(
      `${quote(file)} does not look like ${reader.name}’s, so it was not opened. If it is, choose that dialect first.`,
    );
  return cutToWhatIsRead(file, text);
}
