// What goes wrong only in WebKit, guarded here in Chromium.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from './fixtures';

const START = { files: { '.gitignore': 'a\n' }, paths: ['a'] };

test('no chunk imports a worker’s entry file, which WebKit would run again', async ({ app, page }) => {
  await app.open(START);
  const entries = page.workers().map((worker) => basename(worker.url()));
  expect(entries.join()).toContain('main-');
  const importers = readdirSync('dist/app/assets')
    .filter((name) => name.endsWith('.js'))
    .filter((name) => {
      const code = readFileSync(`dist/app/assets/${name}`, 'utf8');
      return entries.some((entry) => code.includes(`"./${entry}"`));
    });
  expect(importers).toEqual([]);
});
