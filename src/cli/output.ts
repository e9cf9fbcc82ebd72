import { fstatSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../core/scenario/errors';

const STDOUT = 1;

function writeToStream(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', reject).write(text, (error) => (error ? reject(error) : resolve()));
  });
}

function causeOf(error: unknown): string {
  const errno = error instanceof Error && 'errno' in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}

/** Writes all of the text to standard output, or says why it could not. */
export async function writeOutput(text: string): Promise<void> {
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
