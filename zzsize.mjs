import { bundle } from './scripts/buildWorker.js';
import { gzipSync } from 'zlib';
const o = await bundle(
  'embed.html',
  { format: 'iife' },
  {
    mode: 'embed',
    define: { BUILT_WORKER: '""' },
    resolve: {
      alias: {
        'react-dom/client': 'preact/compat/client',
        'react-dom': 'preact/compat',
        react: 'preact/compat',
      },
    },
  },
);
console.log(gzipSync(o.find((c) => c.fileName.endsWith('.js')).code).length);
