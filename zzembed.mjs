import { bundle } from './scripts/buildWorker.js';
const show = (c, n) =>
  console.log(
    c.fileName,
    Object.entries(c.modules)
      .map(([k, m]) => [m.renderedLength, k.replace(/.*\/(src|node_modules)\/(core\/)?/, '')])
      .sort((a, b) => b[0] - a[0])
      .slice(0, n)
      .map((x) => x[1].replace(/\.tsx?$/, '') + ':' + (x[0] / 1000).toFixed(1))
      .join(' '),
  );
const o = await bundle(
  'embed.html',
  { format: 'iife' },
  {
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
show(
  o.find((c) => c.fileName.endsWith('.js')),
  110,
);
for (const c of await bundle({ main: 'src/worker/main.ts' }, { format: 'cjs' }))
  if (/^(main|diagnose|knownNames|search|git|workspace|grade)/.test(c.name)) show(c, 60);
