// One cold evaluation with every verdict read, in a process that has run nothing else.
import { readFileSync } from 'node:fs';
import { evaluate } from '../dist/lib/index.js';
import { timed } from './measure.js';

const scenario = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const memory = () => {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
};
const before = memory();
let result;
let ignored = 0;
const time = timed(() => {
  result = evaluate(scenario);
  for (const path of scenario.paths) if (result.verdict(path).ignored) ignored++;
});
const held = memory() - before;
console.log(
  JSON.stringify({
    time,
    ignored,
    held,
    peak: process.resourceUsage().maxRSS * 1024,
    refused: result.refusal !== undefined,
  }),
);
