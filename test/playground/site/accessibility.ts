import axe from 'axe-core';
import { expect, test } from 'vitest';
import { activeLine, button, editor, saved, tab, visitWith } from './visit.ts';

const SOURCE = `<!doctype html>
<style>.a { color: #123456; margin: 1px } /* A comment */</style>
<h1 class="a" id="top">Title</h1><a href="https://example.com/">Out</a> <a href="#top">Up</a>
<img src="https://pictures.invalid/a.png" alt="">`;
const FILES = [{ path: 'logo.svg', bytes: new Uint8Array(1) }];
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

async function violations(page) {
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const result = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
  );
}

export function accessibility() {
  test.each([
    ['a desktop, light', { colorScheme: 'light' }],
    ['a phone, dark', { colorScheme: 'dark', ...PHONE }],
  ])('axe finds no violation on %s', async (_, options) => {
    const page = await visitWith(SOURCE, { files: FILES }, { reducedMotion: 'reduce', ...options });
    await page.evaluate(axe.source);
    const found = await violations(page);
    if (options.isMobile) await button(page, 'Edit').tap();
    await editor(page).press('Enter');
    await saved(page);
    for (const name of ['Source', 'CSS', 'Files', 'Settings']) {
      await tab(page, name).click();
      found.push(...(await violations(page)));
    }
    for (const name of ['Documents', 'Share', 'Code', 'Examples']) {
      await button(page, name).click();
      await page.getByRole('dialog').waitFor();
      found.push(...(await violations(page)));
      await page.keyboard.press('Escape');
    }
    expect([...new Set(found)]).toEqual([]);
  });

  test('on a phone everything fits, and a warning leads from the preview to the source', async () => {
    const page = await visitWith(SOURCE, {}, PHONE);
    const rightEdges = await page
      .locator('button:visible, .page')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
    expect(Math.max(...rightEdges)).toBeLessThanOrEqual(360);
    expect(await editor(page).isVisible()).toBe(false);
    await button(page, '1 warning').tap();
    await page.tap('#problem-list button');
    expect(await activeLine(page)).toContain('<img');
  });

  test('the keyboard leaves the editor, and works the tabs, the splitter and the colours', async () => {
    const page = await visitWith('<p>Words</p>');
    await editor(page).press('Escape');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    expect((await page.locator('#edit-pane').boundingBox()).width).toBeCloseTo(1280 * 0.48, 0);
    await tab(page, 'Source').press('ArrowLeft');
    expect(await page.getByLabel('Paper').isVisible()).toBe(true);
    await button(page, 'Dark colours').press('Enter');
    await page.reload();
    await page.waitForSelector('#scheme[aria-pressed="true"]');
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  });
}
