import { faultOf, run } from './commands';
import { writeOutput } from './output';

async function main(): Promise<void> {
  const printout = await run(process.argv.slice(2));
  const { stderr, status } = await writeOutput(printout.stdout).then(() => printout, faultOf);
  process.exitCode = status;
  // A server whose address could not be printed would otherwise go on.
  if (stderr) process.stderr.write(stderr, () => process.exit());
}

void main();
