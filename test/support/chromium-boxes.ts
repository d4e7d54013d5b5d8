import { afterAll, beforeAll, expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { boxes, onTestPage } from './layout.ts';

/** Starts Chromium for a test file. The function expects each element with an id to have the box that it has there. */
export function useChromiumBoxes() {
  let page = null;
  beforeAll(async () => {
    page = await (await launchChromium()).newPage({ viewport: { width: 800, height: 600 } });
  });
  afterAll(() => page.context().browser().close());
  return async (html) => {
    await page.setContent(onTestPage(html));
    const expected = await page.$$eval('[id]', (elements) =>
      elements.map((element) => {
        const { x, y, width, height } = element.getClientRects()[0];
        return [element.id, [x, y, width, height]];
      }),
    );
    expect(expected.length).toBeGreaterThan(0);
    expect(await boxes(html, { scale: 1 })).toEqual(Object.fromEntries(expected));
  };
}
