// Builds embed.html beside the app, from the same sources, with two differences.
//
// It has only classic scripts. A sandboxed frame has no origin, so a module would load only from a host that sends
// CORS headers. The page is one file, and the worker loads its chunks with importScripts.
//
// Preact stands in for React, which alone would take half of the page's 130 kB.
import { builtWorker, bundle } from './buildWorker.js';
import { contentSecurityPolicy } from './policy.js';

const FOLDER = 'assets/embed';

/** A worker that was started from a blob is told its real address in `self.address`. */
const FETCH_ALL = '(names)=>importScripts(...names.map((name)=>new URL(name,self.address??location.href)))';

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

/** The styles go into the page, which saves a frame one request. */
function asClassicPage(html, css) {
  return html
    .replace(' type="module" crossorigin', ' defer')
    .replace(/<link rel="stylesheet".*?>/, () => `<style>${css}</style>`);
}

export function buildEmbed() {
  return {
    name: 'embed',
    apply: 'build',
    async generateBundle() {
      const worker = await builtWorker();
      const page = await bundle(
        'embed.html',
        { format: 'iife', strict: true },
        {
          plugins: [contentSecurityPolicy({ scripts: "'self' http: https:", workers: "'self' blob:" })],
          mode: 'embed',
          assetsDir: FOLDER,
          define: { BUILT_WORKER: JSON.stringify(`${FOLDER}/${worker.name}`) },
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
      for (const [name, source] of worker.filesWith(FETCH_ALL)) emit(`${FOLDER}/${name}`, source);
    },
  };
}
