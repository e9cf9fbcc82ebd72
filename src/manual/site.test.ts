import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { evaluate } from '../core';
import { decodeLink } from '../core/workspace/format/link';
import { CATALOG } from '../core/dialects/catalog';
import { PROBLEMS } from '../core/problemCatalogue';
import { problemIn, repaired } from './repair';
import { siteFiles } from './site';

const pages = readdirSync('dist/app/docs', { recursive: true })
  .filter((name) => name.endsWith('.html'))
  .map((name) => join('dist/app/docs', name))
  .map((file) => ({ file, html: readFileSync(file, 'utf8') }));

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };
const unescaped = (text) => text.replace(/&(\w+|#x27);/g, (_, name) => ENTITIES[name]);

test('each tool and each problem has a page, with a title and a description of its own', () => {
  const expected = [
    '.',
    ...CATALOG.map(({ id }) => `tools/${id}`),
    ...Object.keys(PROBLEMS).map((code) => `problems/${code}`),
  ].map((folder) => join('dist/app/docs', folder, 'index.html'));
  expect(pages.map(({ file }) => file)).toEqual(expect.arrayContaining(expected));
  for (const pattern of [/<title>(.+?)</, /name="description" content="(.+?)"/]) {
    const found = pages.map(({ html }) => pattern.exec(html)[1]);
    expect(found.filter((text, i) => found.indexOf(text) !== i)).toEqual([]);
  }
});

test('every link is relative, and leads to a file and a heading that exist', () => {
  const broken = pages.flatMap(({ file, html }) =>
    [...html.matchAll(/ (?:href|src)="(.*?)"/g)].flatMap(([, href]) => {
      if (href.startsWith('https://')) return [];
      const [path, anchor] = href.split('#');
      const target = join(dirname(file), path, path.endsWith('/') ? 'index.html' : '');
      const isThere =
        !path.startsWith('/') &&
        existsSync(target) &&
        (!anchor || anchor.startsWith('s=') || readFileSync(target, 'utf8').includes(` id="${anchor}"`));
      return isThere ? [] : `${file}: ${href}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the docs’ links to other files of the repository lead somewhere', () => {
  const source = 'https://example.org/code/blob/HEAD/';
  const targets = [...siteFiles({ sourceUrl: 'https://example.org/code' }).values()].flatMap((html) =>
    html
      .split(`href="${source}`)
      .slice(1)
      .map((rest) => rest.split('"')[0]),
  );
  expect(targets).toContain('test/conformance/README.md');
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

test('every example’s link gives the verdicts that its page shows', () => {
  let rows = 0;
  for (const { file, html } of pages)
    for (const example of html.split('class="example"').slice(1)) {
      const { verdict, refusal } = evaluate(decodeLink(/#s=[\w-]+/.exec(example)[0]));
      expect(example.includes('class="refusal"'), file).toBe(refusal !== undefined);
      for (const [, path, word] of example.matchAll(/data-path="(.*?)".*?<\/span>(ignored|included)</g)) {
        expect(word, `${file}: ${path}`).toBe(verdict(unescaped(path)).ignored ? 'ignored' : 'included');
        rows++;
      }
    }
  expect(rows).toBeGreaterThan(1000);
});

test.each(Object.entries(PROBLEMS).filter(([, { example }]) => !example.script))(
  'the repair on the page of %s clears the problem',
  (code, { example, repair }) => {
    const after = repaired(example, problemIn(example, code), repair);
    expect(after, 'With no fix, the entry needs a repair').toBeDefined();
    expect(problemIn(after, code)).toBeUndefined();
    expect(evaluate(after).refusal).toBeUndefined();
  },
);

test('a build that knows its address has a sitemap, and whole addresses for previews', () => {
  const files = siteFiles({ siteUrl: 'https://example.org/play/' });
  expect(files.get('sitemap.xml')).toContain('<loc>https://example.org/play/docs/tools/git/</loc>');
  expect(files.get('docs/index.html')).toContain(
    'content="https://example.org/play/docs/images/opening.png"',
  );
  expect(existsSync('dist/app/docs/images/opening.png')).toBe(true);
});

test('an example names its encoding, and no page has the sign of a broken one', () => {
  const page = (code) => readFileSync(`dist/app/docs/problems/${code}/index.html`, 'utf8');
  expect(page('wrong-encoding').match(/(?<="saved-as">)[^<]+/g)).toEqual(['saved as UTF-16LE']);
  expect(page('wrong-encoding')).toContain('<code>*.log</code>');
  expect(pages.filter(({ html }) => html.includes('\uFFFD')).map(({ file }) => file)).toEqual([]);
});
