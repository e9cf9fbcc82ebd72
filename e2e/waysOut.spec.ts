// Each word that starts with PRIVATE has to stay on the machine.
import { readFileSync } from 'node:fs';
import { expect, linkTo, scenarioIn, test } from './fixtures';

const sample = (name) => readFileSync(`test/pastes/${name}.txt`, 'utf8');
const unpacked = (text) => text.replace(/#s=[\w-]+/g, (link) => JSON.stringify(scenarioIn(link)));

async function waysOut(app) {
  const { page, dialog } = app;
  const out = { link: await app.share() };
  out.scenario = String(await app.download('Scenario'));
  out.script = String(await app.download('Test script'));
  out.report = await app.copyReport();
  await page.keyboard.press('Escape');
  await app.share();
  await app.button('Embed in a page…').click();
  out.embed = await dialog.getByLabel('HTML').inputValue();
  await page.keyboard.press('Escape');
  await app.share();
  await app.button('As an exercise…').click();
  await dialog.getByLabel('Goal').fill('Pack dist.');
  out.exercise = await dialog.getByLabel('Link', { exact: true }).inputValue();
  out.exerciseEmbed = await dialog.getByLabel('Embed code').inputValue();
  // With a goal, Share would go on giving the exercise.
  await dialog.getByLabel('Goal').clear();
  await page.keyboard.press('Escape');
  return { ...out, address: page.url() };
}

test('a typed settings file is cut on every way out, under any tool, and stays whole for its owner', async ({
  app,
  page,
}) => {
  const files = { 'package.json': '{}', '.gitignore': 'a\n' };
  await app.open({ dialect: 'npm', files, paths: ['dist/a.js', 'b'], view: { file: 'package.json' } });
  await app.editor.fill(sample('package'));
  await app.expectIgnored('b');
  await expect.poll(() => unpacked(page.url())).toContain('Cut to what');
  await expect(app.editor).toHaveValue(sample('package'));
  await page.getByRole('button', { name: /^Copy/ }).first().click();
  await expect.poll(() => app.clipboard()).toBe(sample('package'));

  for (const tool of ['npm', 'git']) {
    if (tool === 'git') await app.switchTo(tool);
    for (const [way, text] of Object.entries(await waysOut(app))) {
      expect(unpacked(text), way).toContain('dist');
      expect(unpacked(text), way).not.toContain('PRIVATE');
    }
  }
});

test('an embed’s link to the playground is cut too', async ({ app, page }) => {
  const scenario = { dialect: 'npm', files: { 'package.json': '{}' }, paths: ['b'] };
  await page.goto(`${app.address}embed.html${linkTo(scenario)}`);
  await page.getByRole('textbox').first().fill(sample('package'));
  const href = async () => unpacked(await page.locator('.playground-link').getAttribute('href'));
  await expect.poll(href).toContain('dist');
  expect(await href()).not.toContain('PRIVATE');
});
