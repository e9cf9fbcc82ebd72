import type { WorkerHost } from '../../state/connection';

/** The worker's file, as scripts/buildEmbed.js names it. */
declare const BUILT_WORKER: string;

function start(): Worker {
  if (import.meta.env.DEV) return new Worker('/src/worker/main.ts', { type: 'module' });
  const address = new URL(BUILT_WORKER, location.href).href;
  if (self.origin !== 'null') return new Worker(address);
  // To a sandboxed frame every address is of another origin. Only a blob can start a worker there.
  const source = `importScripts(self.address = ${JSON.stringify(address)})`;
  return new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
}

export const embedWorker: WorkerHost = { start, usesLocks: false };
