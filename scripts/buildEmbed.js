// Builds embed.html beside the app, from the same sources, with two differences.
//
// It has only classic scripts. A sandboxed frame has no origin, so a module would load only from a host that sends
// CORS headers. The page is one file, and the worker loads its chunks with importScripts.
//
// Preact stands in for React, which alone would take half of the page's 130 kB.
import { posix } from 'node:path';
import { build } from 'vite';
import { noteBundled } from './notices.js';
import { oldestBrowsers } from './oldestBrowsers.js';
import { contentSecurityPolicy } from './policy.js';

const FOLDER = 'assets/embed';

/** Runs in the worker. One that was started from a blob is told its real address in `self.address`. */
function loadChunks(entry) {
  const [bodies, loaded] = [new Map(), new Map()];
  self.defineChunk = (name, body) => {
    bodies.set(name, body);
    if (name === entry) load(name);
  };
  function load(name) {
    if (!loaded.has(name)) {
      if (!bodies.has(name)) self.importScripts(new URL(name, self.address ?? location.href));
      loaded.set(name, {});
      bodies.get(name)(load, loaded.get(name));
    }
    return loaded.get(name);
  }
}

/**
 * In a sandboxed frame WebKit matches nothing to 'self', and a build cannot know its host. So the page's policy lets
 * its one script load from any host, and that script runs this before anything else, to narrow the policy again.
 */
function allowOwnScriptsOnly() {
  const meta = document.createElement('meta');
  meta.httpEquiv = 'Content-Security-Policy';
  meta.content = `script-src 'self' ${location.origin}; worker-src 'self' blob:`;
  document.head.append(meta);
}

function asClassicChunk({ fileName, code, isEntry }) {
  const name = JSON.stringify(`./${posix.basename(fileName)}`);
  const loader = isEntry ? `(${loadChunks})(${name});` : '';
  return `${loader}defineChunk(${name},function(require,exports){'use strict';${code}\n});`;
}

/** The styles go into the page, which saves a frame one request. */
function asClassicPage(html, css) {
  return html
    .replace(' type="module" crossorigin', ' defer')
    .replace(/<link rel="stylesheet".*?>/, () => `<style>${css}</style>`);
}

async function bundle(input, output, config = {}) {
  const result = await build({
    configFile: false,
    base: './',
    publicDir: false,
    logLevel: 'warn',
    ...config,
    plugins: [config.plugins, oldestBrowsers(), noteBundled()],
    build: {
      write: false,
      assetsDir: FOLDER,
      cssCodeSplit: false,
      modulePreload: false,
      // Only Vite's helper for preloading modules reads import.meta, and it is never called.
      rolldownOptions: {
        input,
        output,
        transform: { define: { 'import.meta': '{}' } },
        checks: { moduleLevelDirective: false },
      },
    },
  });
  return result.output;
}

export function buildEmbed() {
  return {
    name: 'embed',
    apply: 'build',
    async generateBundle() {
      const worker = await bundle({ worker: 'src/worker/main.ts' }, { format: 'cjs' });
      const page = await bundle(
        'embed.html',
        { format: 'iife', strict: true },
        {
          plugins: [contentSecurityPolicy({ scripts: "'self' http: https:", workers: "'self' blob:" })],
          define: { BUILT_WORKER: JSON.stringify(worker.find(({ isEntry }) => isEntry).fileName) },
          resolve: {
            alias: {
              'react-dom/client': 'preact/compat/client',
              'react-dom': 'preact/compat',
              react: 'preact/compat',
            },
          },
        },
      );
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      const [html, css, script] = ['.html', '.css', '.js'].map((end) =>
        page.find(({ fileName }) => fileName.endsWith(end)),
      );
      emit(html.fileName, asClassicPage(html.source, css.source));
      emit(script.fileName, `'use strict';(${allowOwnScriptsOnly})();${script.code}`);
      for (const chunk of worker) emit(chunk.fileName, asClassicChunk(chunk));
    },
  };
}
