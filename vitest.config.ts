import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SHORT_RUN } from './scripts/nodeFlags.js';

/** The real tools get thousands of small folders, which memory makes sooner than a disk. Some hold programs. */
const canRunFromMemory =
  existsSync('/proc/mounts') &&
  / \/dev\/shm tmpfs rw(?!\S*noexec)/.test(readFileSync('/proc/mounts', 'utf8'));

export default defineConfig({
  test: {
    include: ['{src,scripts,test}/**/*.test.ts'],
    // Each worker loads and warms up the core once, so a test must leave modules and globals as it found them.
    isolate: false,
    maxWorkers: availableParallelism(),
    execArgv: SHORT_RUN,
    env: {
      ...(canRunFromMemory && { TMPDIR: '/dev/shm' }),
      // Starting a program copies all that malloc holds on to, so glibc is told to give freed memory back.
      MALLOC_ARENA_MAX: '1',
      MALLOC_MMAP_THRESHOLD_: '131072',
    },
    // Generous, because some tests run a real tool many times. Speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
