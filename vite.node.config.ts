import { defineConfig } from 'vite';
import { buildCli, FOR_NODE } from './scripts/buildCli.js';
import { writeNotices } from './scripts/notices.js';

/** The library, and the small module that starts the CLI. */
export default defineConfig({
  ...FOR_NODE,
  plugins: [buildCli(), writeNotices()],
  build: {
    ...FOR_NODE.build,
    outDir: 'dist/lib',
    rolldownOptions: {
      ...FOR_NODE.build.rolldownOptions,
      input: { index: 'src/core/index.ts', cli: 'src/cli/start.ts' },
    },
  },
});
