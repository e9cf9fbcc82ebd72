import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const OVERLAYS = '.dialog, .menu, .popover';
const ONLY_COLOURS = { runOnly: ['color-contrast', 'link-in-text-block'] };
const WITHOUT_CONTRAST = { rules: { 'color-contrast': { enabled: false } } };

async function violationsOn(page, options, within) {
  // Only frames need axe's slow way, which opens a second page. A page alone is sent axe just once.
  const isAlone = page.frames().length === 1;
  if (isAlone && !(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const axe = new AxeBuilder({ page, axeSource: isAlone ? ';' : AXE })
    .setLegacyMode(isAlone)
    .options({ resultTypes: ['violations'], ...options });
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** All of axe's rules in this theme, and those on colour in the other. Switching is slow, so the page stays in that. */
export async function expectNoViolations(page) {
  for (const frame of page.frames()) await expect(frame.locator('[data-flash]')).toHaveCount(0);
  const isDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  const [theme, other] = isDark ? ['dark', 'light'] : ['light', 'dark'];
  // Contrast takes most of the time, and nobody reads the page behind a dialog or a menu.
  const overlay = (await page.locator(OVERLAYS).count()) > 0 ? OVERLAYS : undefined;
  if (overlay) expect.soft(await violationsOn(page, WITHOUT_CONTRAST)).toEqual([]);
  expect
    .soft(await violationsOn(page, overlay && ONLY_COLOURS, overlay), `in the ${theme} theme`)
    .toEqual([]);
  await page.emulateMedia({ colorScheme: other });
  for (const frame of page.frames()) await expect(frame.locator(`html[data-theme=${theme}]`)).toHaveCount(0);
  expect.soft(await violationsOn(page, ONLY_COLOURS, overlay), `in the ${other} theme`).toEqual([]);
}
