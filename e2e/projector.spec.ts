import { expect, test } from './fixtures';

const EXCLUDED_PARENT = {
  files: { '.gitignore': '*.tmp\napp/build/\n!app/build/deep/keep.txt\n' },
  paths: ['app/build/deep/keep.txt', 'app/main.ts'],
  selected: 'app/build/deep/keep.txt',
};

for (const [name, viewport] of Object.entries({
  '1280 by 720': { width: 1280, height: 720 },
  '150% zoom': { width: 853, height: 480 },
})) {
  test(`the reason and its buttons are whole at ${name}`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open({ ...EXCLUDED_PARENT, expect: { 'app/build/deep/keep.txt': 'included' } });
    await app.button('Path actions').waitFor();
    await expect
      .poll(() => app.why.evaluate((body) => body.scrollHeight - body.clientHeight))
      .toBeLessThanOrEqual(1);
    await expect(app.row('app/main.ts')).toBeInViewport({ ratio: 0.99 });
  });
}

test('a divider that was moved stays where it was put', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.withMonaco().open(EXCLUDED_PARENT);
  const divider = page.getByRole('separator', { name: 'Resize the explanation' });
  await app.button('Path actions').waitFor();
  // The divider is a hairline, and its handle lies around it.
  await divider.hover({ force: true });
  await page.mouse.down();
  await page.mouse.move(640, 600, { steps: 3 });
  await page.mouse.up();
  await app.row('app/main.ts').click();
  await app.type('main.ts');
  await app.expectIgnored('app/main.ts');
  // Fitting waits for a pause, which has to pass for its absence to show.
  await page.waitForTimeout(400);
  expect((await divider.boundingBox()).y).toBeCloseTo(600, -1);
});

for (const [width, height] of [
  [853, 480],
  [700, 420],
  [390, 700],
]) {
  test(`a notice leaves the reason in sight at ${width} by ${height}, however far the page scrolls`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    await app.button('Make line 7 work').click();
    await expect(app.why).toContainText('is included');
    const notice = page.locator('.notice');
    // A notice with the focus stays.
    await app.button('Undo').focus();
    const sentence = app.why.locator('.sentence').first();
    // The edit scrolls the page too, so each look begins by scrolling back.
    const isClearAt = async (block) => {
      await sentence.evaluate((element, block) => element.scrollIntoView({ block }), block);
      const [a, b] = [await notice.boundingBox(), await sentence.boundingBox()];
      // Waiting here for the sentence to come into view would keep the next look from scrolling back.
      const isInView = b.y > -1 && b.y + b.height < height + 1;
      return isInView && (a.y + a.height <= b.y || b.y + b.height <= a.y || b.x + b.width <= a.x);
    };
    for (const block of ['start', 'end']) {
      await expect.poll(() => isClearAt(block)).toBe(true);
      await expect(notice).toBeInViewport({ ratio: 1 });
    }
  });
}
