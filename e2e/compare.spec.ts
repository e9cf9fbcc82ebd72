import { expect, expectNoViolations, linkTo, test } from './fixtures';

const RULES = {
  files: { '.gitignore': '*.log\nbuild/\n!build/keep.txt\n' },
  paths: ['build/keep.txt', 'src/debug.log', 'src/main.ts'],
  selected: 'src/debug.log',
};
const OTHERS = ['docker', 'p4', 'npm', 'crs', 'sscm', 'lcp', 'atlcli'];
const WHOLE = { ratio: 0.99 };

for (const [width, count] of [
  [320, 1],
  [390, 1],
  [390, 2],
  [390, 3],
]) {
  test(`${count + 1} tools fit side by side at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await app.open({ ...RULES, compareWith: OTHERS.slice(0, count) });
    await expect(page.locator('.column-heads .other-cell').last()).toBeInViewport(WHOLE);
    await expect(app.row('src/debug.log').locator('.other-cell').last()).toBeInViewport(WHOLE);
    await expect(app.row('src/debug.log').getByText('≠').first()).toBeAttached();
    await expectNoViolations(page);
  });
}

for (const [width, file] of [
  [390, ''],
  [1440, ''],
  [680, 'embed.html'],
]) {
  test(`many columns scroll with their heads, and the names stay, at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.goto(app.address + file + linkTo({ ...RULES, compareWith: OTHERS }));
    const name = app.row('src/debug.log').locator('.row-name');
    const cell = app.row('src/debug.log').locator('.other-cell').last();
    const head = page.locator('.column-heads .other-cell').last();
    const leftOf = async (part) => Math.round((await part.boundingBox()).x);
    const nameLeft = await leftOf(name);

    await name.hover();
    await page.mouse.wheel(2000, 0);
    await expect(cell).toBeInViewport(WHOLE);
    await expect.poll(async () => (await leftOf(head)) - (await leftOf(cell))).toBe(0);
    expect(await leftOf(name)).toBe(nameLeft);

    // The keyboard gets about by the heads' buttons.
    await app.button('Stop comparing with Docker').focus();
    await expect(cell).not.toBeInViewport();
    await expect.poll(async () => (await leftOf(head)) - (await leftOf(cell))).toBe(0);
  });
}
