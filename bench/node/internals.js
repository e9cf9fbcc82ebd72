// Code that the package does not export, bundled as the library is.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FOR_NODE } from '../../scripts/buildCli.js';

/** Gives a function that takes source files, and resolves to all their exports in one object. */
export function internalsIn(scratch) {
  let builds = 0;
  return async (...sources) => {
    const { build } = await import('vite');
    const outDir = join(scratch, `lib${builds++}`);
    await build({
      ...FOR_NODE,
      configFile: false,
      logLevel: 'error',
      build: {
        ...FOR_NODE.build,
        outDir,
        rolldownOptions: {
          ...FOR_NODE.build.rolldownOptions,
          input: Object.fromEntries(sources.map((source, i) => [`part${i}`, source])),
          output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
        },
      },
    });
    const modules = sources.map((_, i) => import(pathToFileURL(join(outDir, `part${i}.mjs`))));
    return Object.assign({}, ...(await Promise.all(modules)));
  };
}
