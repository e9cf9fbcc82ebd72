import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from './systemError';

const STDOUT = 1;

function writeToStream(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', reject).write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Writes all of the text to standard output, or says why it could not. */
export async function writeOutput(text: string): Promise<void> {
  if (text === '') return;
  try {
    // Node's stream takes a write that a full disk cut short for a whole one.
    if (fstatSync(STDOUT).isFile()) writeFileSync(STDOUT, text);
    else await writeToStream(text);
  } catch (error) {
    // A reader such as `head` may stop early, which is no fault.
    if (error instanceof Error && 'code' in error && error.code === 'EPIPE') return;
    throw new Error(`The output could not be written: ${causeOf(error)}.`, { cause: error });
  }
}
