import { expect, test } from 'vitest';
import { activeLine, button, editor, replaceText, settled, shows, site, visitWith } from './visit.ts';

const numberedPages = (count) =>
  Array.from(
    { length: count },
    (_, index) => `<h1 id="p${index + 1}" style="break-before: page">Sheet ${index + 1}.</h1>\n`,
  ).join('');

export function previewing() {
  test('a long document draws only the pages near the view, and keeps its place and its picture through an edit', async () => {
    const page = await visitWith(`<a href="#p150">Jump</a>${numberedPages(199)}`);
    expect(await page.textContent('#page-total')).toBe('/ 200');
    await page.click('.page-link');
    await shows(page, 'Sheet 150.');
    expect(await page.getByLabel('Page', { exact: true }).inputValue()).toBe('151');
    expect(await page.locator('.page canvas').count()).toBeLessThan(6);

    const top = await page.evaluate(() => {
      const view = document.querySelector('[aria-label="Page 151"]');
      window.wasBlank = false;
      new MutationObserver(() => {
        window.wasBlank ||= !view.isConnected || !view.querySelector('canvas');
      }).observe(document.body, { childList: true, subtree: true });
      return document.querySelector('#preview').scrollTop;
    });
    await editor(page).press('ControlOrMeta+End');
    await page.keyboard.insertText('<style>h1::after { content: " Edited" }</style>');
    await shows(page, 'Sheet 150. Edited');
    await settled(page);
    expect(await page.evaluate(() => [document.querySelector('#preview').scrollTop, window.wasBlank])).toEqual([
      top,
      false,
    ]);
  });

  test('a long job shows progress, and a newer edit cancels it', async () => {
    const page = await visitWith('<p>Short</p>');
    await replaceText(page, `${'<p style="break-after: page">Some words</p>'.repeat(9000)}`);
    await page.locator('#status', { hasText: /(Laying out|Writing) page \d+/ }).waitFor();
    expect(await page.getByRole('progressbar').isVisible()).toBe(true);
    await replaceText(page, '<p>Newer</p>');
    await shows(page, 'Newer');
    expect(await page.textContent('#status')).toMatch(/^1 page/);
    expect(await page.getByRole('progressbar').isVisible()).toBe(false);
  });

  test('the text can be selected where it is drawn, at any zoom', async () => {
    const page = await visitWith(
      '<p style="position: fixed; left: 0; top: 0; margin: 0; font: 40px/1 monospace">alpha omega</p>',
    );
    await button(page, 'Fit the width').click();
    await button(page, 'Zoom in').click();
    expect(await page.textContent('#zoom')).toBe('125%');
    await page.waitForFunction(() => Math.abs(document.querySelector('.page canvas').width - 794 * 1.25) < 2);
    await page.evaluate(() => document.querySelector('#preview').scrollTo(0, 0));
    // The page area starts at 38 px, and a letter is 24 px wide.
    await page.dblclick('.page', { position: { x: (38 + 8.5 * 24) * 1.25, y: 58 * 1.25 } });
    expect(await page.evaluate(() => String(getSelection()))).toBe('omega');
  });

  test('the inspector gives the size of a box and leads to its source, by pointer and by keyboard', async () => {
    const box = '<div id="card" style="width: 200pt; height: 100pt"></div>';
    const page = await visitWith(`<!doctype html>\n<body style="margin: 0">\n${box}\n<p>After</p>`);
    await button(page, 'Inspect').click();
    await page.hover('.page', { position: { x: 100, y: 70 } });
    expect(await page.textContent('.inspected')).toBe('div#card 200 × 100 pt · line 3');
    const [outline, sheet] = [
      await page.locator('.inspected').boundingBox(),
      await page.locator('.page').boundingBox(),
    ];
    expect(outline.width / sheet.width).toBeCloseTo(200 / 595, 2);
    expect((outline.x - sheet.x) / sheet.width).toBeCloseTo(28.5 / 595, 2);
    await page.click('.page', { position: { x: 100, y: 70 } });
    expect(await activeLine(page)).toBe(box);

    await page.press('#preview', 'ArrowRight');
    await page.locator('.inspected', { hasText: 'line 4' }).waitFor();
    await page.keyboard.press('Enter');
    expect(await activeLine(page)).toBe('<p>After</p>');

    await replaceText(page, `<style>@page { bleed: 30pt } body { margin: 0 }</style>${box}`);
    await settled(page);
    await page.hover('.page', { position: { x: 100, y: 100 } });
    const [inner, larger] = [await page.locator('.inspected').boundingBox(), await page.locator('.page').boundingBox()];
    expect((inner.x - larger.x) / larger.width).toBeCloseTo(58.5 / 655, 2);
  });

  test('Chinese, Japanese and Korean load only the slices that they need', async () => {
    site.requests.length = 0;
    const page = await visitWith('<p>&#x4F60;&#x597D;</p>');
    await shows(page, '你好');
    await replaceText(page, '<p>こんにちは</p><p><b>안녕하세요</b></p>');
    await shows(page, 'こんにちは안녕하세요');
    expect(await page.isVisible('#problems')).toBe(false);
    const slices = site.requests.flatMap((path) => /noto-sans-(\w+)-/.exec(path)?.[1] ?? []);
    expect(new Set(slices)).toEqual(new Set(['sc', 'jp', 'kr']));
    expect(slices.length).toBeLessThan(10);
  });
}
