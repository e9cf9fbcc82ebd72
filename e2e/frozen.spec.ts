import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';

const frozen = (name) => readFileSync(`test/frozen/${name}`, 'utf8').trim();

const WAYS_IN = {
  link: (app) => app.open(frozen('link-2.txt')),
  async 'scenario file'(app) {
    await app.open();
    await app.pickFile('scenario.json', frozen('scenario-2.json'));
  },
  async draft(app) {
    // The sample is in the order of its keys, and a journal starts with the summary.
    await app.page.addInitScript(
      (records) => localStorage.setItem('ignore-playground journal 3', JSON.stringify(records)),
      JSON.parse(frozen('draft-2.json')).reverse(),
    );
    await app.open();
  },
};

for (const [way, open] of Object.entries(WAYS_IN)) {
  test(`a released ${way} of a half-done exercise opens whole, and can be finished and restarted`, async ({
    app,
    page,
  }) => {
    const bar = page.locator('[data-solved]');
    await open(app.withMonaco());
    await expect(app.lines).toHaveText(['# Logs', 'debug.log', '']);
    await expect(bar).toHaveAttribute('data-solved', 'false');
    await app.expectIgnored('dist/');
    await expect(app.row('error.log')).toHaveAttribute('data-was', 'ignored');
    expect(await app.scenario()).toEqual(JSON.parse(frozen('scenario-2.json')));

    await app.type('*.log');
    await expect(bar).toHaveAttribute('data-solved', 'true');
    await app.button('Restart').click();
    await expect(app.lines).toHaveText(['# Logs', '']);
  });
}
