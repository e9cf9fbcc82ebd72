import { defineConfig } from 'vite';
import { writeNotices } from './scripts/notices.js';

/** The library and the CLI, with their dependencies inside, so that the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  plugins: [writeNotices()],
  resolve: {
    alias: [
      { find: /\/dialects\/load$|(?<=\/core)\/dialects\/registry$/, replacement: '/dialects/commonFirst' },
    ],
  },
  ssr: { noExternal: true, target: 'webworker', resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist/lib',
    target: 'node20',
    minify: false,
    rolldownOptions: {
      external: [/^node:/, 'fs', 'path'],
      input: { index: 'src/core/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: 'core.js' },
    },
  },
});
