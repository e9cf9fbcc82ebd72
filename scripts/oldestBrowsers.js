// The oldest browsers that the pages work in: what the build compiles for, and what an older one is told.
// docs/limits.md says which feature sets each version.
const OLDEST = { Chrome: '117', Firefox: '121', Safari: '16.4' };

/** One feature that came with each of those versions. A style can test them even where no script would parse. */
const FEATURES = '(grid-template-columns:subgrid) and selector(:has(a)) and (top:1lh)';

const STYLE = `#too-old{margin:24px;font:15px/1.5 sans-serif}@supports ${FEATURES}{#too-old{display:none}}@supports not (${FEATURES}){#root{display:none}}`;

export function oldestBrowsers() {
  const versions = Object.entries(OLDEST);
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    versions.map((each) => each.join(' ')),
  );
  const target = [...versions.map((each) => each.join('').toLowerCase()), `ios${OLDEST.Safari}`];
  return {
    name: 'oldest-browsers',
    config: () => ({ build: { target } }),
    transformIndexHtml: () => [
      { tag: 'style', children: STYLE, injectTo: 'head' },
      {
        tag: 'main',
        attrs: { id: 'too-old' },
        children: `<h1>This browser is too old</h1>Ignore Playground needs at least ${names}.`,
        injectTo: 'body-prepend',
      },
    ],
  };
}
