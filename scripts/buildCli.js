// Builds the parts of the command line in the form that `src/cli/start.ts` loads: each is a function in a script of
// its own, with its bytecode beside it.
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'vite';
import { noteBundled } from './notices.js';

/** The library and the CLI have their dependencies inside, so that the package installs nothing else. */
export const FOR_NODE = {
  publicDir: false,
  ssr: { noExternal: true, target: 'webworker', resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    target: 'node20',
    minify: false,
    rolldownOptions: { external: [/^node:/, 'fs', 'path'] },
  },
};

/** V8 otherwise compiles a function only when it is first called, and stores only what it has compiled. */
function bytecodeOf(code) {
  setFlagsFromString('--no-lazy');
  const script = new Script(code);
  // The bytecode is accepted only under the flags that it was stored with.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

const storeBytecode = {
  name: 'store-bytecode',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        chunk.code = `(function (require, exports, startUrl) {${chunk.code}\n})`;
        const fileName = `${chunk.fileName}.${process.version}-${process.platform}-${process.arch}`;
        this.emitFile({ type: 'asset', fileName, source: bytecodeOf(chunk.code) });
      }
    },
  },
};

export function buildCli() {
  return {
    name: 'build-cli',
    // By now the library's build has emptied the folder. It then writes the licences of both.
    async renderStart() {
      await build({
        ...FOR_NODE,
        configFile: false,
        logLevel: 'warn',
        plugins: [noteBundled(), storeBytecode],
        define: { 'import.meta.url': 'startUrl' },
        resolve: {
          alias: [
            {
              find: /\/dialects\/load$|(?<=\/core)\/dialects\/registry$/,
              replacement: '/dialects/commonFirst',
            },
          ],
        },
        build: {
          ...FOR_NODE.build,
          outDir: 'dist/lib/cli',
          rolldownOptions: {
            ...FOR_NODE.build.rolldownOptions,
            input: 'src/cli/main.ts',
            output: {
              format: 'cjs',
              entryFileNames: 'main.cjs',
              chunkFileNames: '[name].cjs',
              dynamicImportInCjs: false,
              codeSplitting: true,
            },
          },
        },
      });
    },
  };
}
