// Builds the worker, so that a first visit waits for three requests in a row: the page, a script and the worker.
//
// The worker's one file therefore holds the engine and git, and the other chunks use what is in it. They cannot be
// modules that import it, because WebKit would run it again, as a second engine with no rules. Nor can a sandboxed
// frame load modules at all. So each chunk is a function, and `linkChunks` joins them.
import { createHash } from 'node:crypto';
import { build } from 'vite';
import { noteBundled } from './notices.js';
import { oldestBrowsers } from './oldestBrowsers.js';

const FIRST_DIALECT = /dialects[\\/]git[\\/]index\.ts$/;
const PROBLEM_FINDER = /features[\\/]diagnose[\\/]diagnose\.ts$/;
const LINK_READER = /workspace[\\/]format[\\/]link\.ts$/;
/** What the bundler makes of `import()`. */
const LATER_REQUIRE = /Promise\.resolve\(\)\.then\(\(\)=>require\("\.\/([^"]+)"\)\)/g;
/** What it makes of an export. No export ever changes, and a getter would be called for each path. */
const GETTER =
  /Object\.defineProperty\(exports,"([\w$]+)",\{enumerable:!0,get:function\(\)\{return ?([\w$]+|`[^`]*`)\}\}\)/g;

/**
 * A chunk's minified code, with plain exports and with `loaderOf(name)` in place of each `import()`. A new bundler may
 * write these in another way. So the result is checked against the bundler's own lists, and the build stops on a miss.
 */
export function rewritten({ fileName, code, exports, imports, dynamicImports }, loaderOf) {
  const notFound = new Set(dynamicImports);
  const result = code.replace(GETTER, 'exports.$1=$2').replace(LATER_REQUIRE, (_, name) => {
    notFound.delete(name);
    return loaderOf(name);
  });
  // A chunk may have several `import()` of one file. Only a plain import may still be a call of `require`.
  for (const name of dynamicImports)
    if (!imports.includes(name) && new RegExp(`(require|import)\\(.\\./${name}`).test(result))
      notFound.add(name);
  const missed = [
    ...exports.filter((name) => !result.includes(`exports.${name}=`)).map((name) => `the export ${name}`),
    ...[...notFound].map((name) => `the import() of ${name}`),
  ];
  if (missed.length > 0)
    throw new Error(
      `Could not rewrite ${missed.join(', ')} in ${fileName}. Update GETTER or LATER_REQUIRE in scripts/buildWorker.js.`,
    );
  return result;
}

/** Vite puts a helper for preloading modules around each `import()`, and these builds have no modules. */
const withoutPreloading = {
  name: 'without-preloading',
  transform: {
    filter: { id: /vite\/preload-helper/ },
    handler: () => 'export const __vitePreload = (load) => load();',
  },
};

/** A build inside the app's, which gives its files and writes none. */
export async function bundle(input, output, { assetsDir = '', ...config } = {}) {
  const result = await build({
    configFile: false,
    base: './',
    publicDir: false,
    logLevel: 'warn',
    ...config,
    plugins: [config.plugins, withoutPreloading, oldestBrowsers(), noteBundled()],
    build: {
      write: false,
      assetsDir,
      cssCodeSplit: false,
      modulePreload: false,
      // Only the calls of that helper read import.meta.
      rolldownOptions: {
        input,
        output,
        transform: { define: { 'import.meta': '{}' } },
        // Otherwise a component that is wrapped in `memo` stays, though the embed never draws it.
        treeshake: { manualPureFunctions: ['memo'] },
        checks: { moduleLevelDirective: false },
      },
    },
  });
  return result.output;
}

/** Runs in the worker. Gives the way to run a chunk that has been fetched. */
function linkChunks(fetchAll) {
  const [bodies, loaded] = [new Map(), new Map()];
  self.defineChunk = (name, body) => bodies.set(name, body);
  function run(name) {
    if (!loaded.has(name)) {
      loaded.set(name, {});
      bodies.get(name)(run, loaded.get(name), fetchAndRun);
    }
    return loaded.get(name);
  }
  async function fetchAndRun(name, ...parts) {
    await fetchAll([name, ...parts].filter((each) => !bodies.has(each)));
    return run(name);
  }
  return run;
}

function chunkWith(module, chunks) {
  const chunk = chunks.find(({ moduleIds }) => moduleIds?.some((id) => module.test(id)));
  if (!chunk) throw new Error(`No chunk has a file that matches ${module}. Update scripts/buildWorker.js.`);
  return chunk;
}

const quoted = ({ fileName }) => JSON.stringify(`./${fileName}`);

async function bundleWorker() {
  // The name of a file has to change with all that is in it.
  const plugins = { name: 'hash-linker', augmentChunkHash: () => `${linkChunks}${rewritten}${bundleWorker}` };
  const chunks = await bundle({ main: 'src/worker/main.ts' }, { format: 'cjs' }, { plugins });
  const named = (name) => chunks.find(({ fileName }) => fileName === name);
  function withParts(...roots) {
    const all = new Set(roots);
    for (const { imports } of all) for (const name of imports) all.add(named(name));
    return [...all];
  }
  const entry = chunks.find(({ isEntry }) => isEntry);
  const first = withParts(entry, chunkWith(FIRST_DIALECT, chunks));
  const partsOf = (chunk) => withParts(chunk).filter((part, i) => i === 0 || !first.includes(part));
  // Every visit loads this next, so its file holds its parts too. One file is sooner there, and compresses better.
  const second = chunkWith(PROBLEM_FINDER, chunks);
  function definitionOf(chunk) {
    // A chunk is asked for together with all that it needs, so that none waits for another.
    const code = rewritten(chunk, (name) => {
      const needed = named(name) === second ? [second] : partsOf(named(name));
      return `fetchAndRun(${needed.map(quoted)})`;
    });
    return `defineChunk(${quoted(chunk)},function(require,exports,fetchAndRun){'use strict';${code}\n});`;
  }
  return {
    name: entry.fileName,
    /** `fetchAll` is the source of a function that fetches and runs the scripts with the given names. */
    filesWith: (fetchAll) => [
      [
        entry.fileName,
        `{const run=(${linkChunks})(${fetchAll});${first.map(definitionOf).join('')}run(${quoted(entry)})}`,
      ],
      ...chunks.flatMap((chunk) =>
        first.includes(chunk)
          ? []
          : [[chunk.fileName, (chunk === second ? partsOf(chunk) : [chunk]).map(definitionOf).join('')]],
      ),
    ],
  };
}

let built;

/** The app and the embed share one build. */
export function builtWorker() {
  return (built ??= bundleWorker());
}

/**
 * Starts the worker while the page's own script is still on its way: see src/ui/main.tsx. If the address has a link,
 * it also fetches the code that reads one, which would otherwise wait for that script.
 */
function starterOf(worker, chunks) {
  const reader = chunkWith(LINK_READER, chunks);
  const names = [reader.fileName, ...reader.imports];
  const source =
    `self.firstWorker??=Object.assign(new Worker("./assets/${worker.name}",{type:'module'}),{onerror(){self.firstWorker=false}});` +
    `if(location.hash)for(const href of ${JSON.stringify(names)})document.head.append(Object.assign(document.createElement('link'),{rel:'modulepreload',href}))`;
  return [`start-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`, source];
}

export function buildWorker() {
  let worker, starter;
  return {
    name: 'worker',
    apply: 'build',
    async config() {
      worker = await builtWorker();
      return { define: { BUILT_WORKER: JSON.stringify(`./assets/${worker.name}`) } };
    },
    generateBundle(_, files) {
      starter = starterOf(worker, Object.values(files));
      const fetchAll = '(names)=>Promise.all(names.map((name)=>import(name)))';
      for (const [name, source] of [starter, ...worker.filesWith(fetchAll)])
        this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
    },
    transformIndexHtml: () => [
      // Without the priority, a browser holds such a script back until the others have come.
      {
        tag: 'script',
        attrs: { async: true, fetchpriority: 'high', src: `./assets/${starter[0]}` },
        injectTo: 'head',
      },
    ],
  };
}
