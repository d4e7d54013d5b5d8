import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { referenceFonts } from '../compare/reference.mjs';
import { launchChromium } from './chromium.ts';
import { boxes, onTestPage } from './layout.ts';

/** Starts Chromium for a test file. The function expects each element with an id to have the box that it has there. */
export function useChromiumBoxes() {
  const folder = mkdtempSync(join(tmpdir(), 'pagewright-'));
  let page = null;
  beforeAll(async () => {
    const browser = await launchChromium({ env: { ...process.env, FONTCONFIG_FILE: referenceFonts(folder) } });
    page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  });
  afterAll(async () => {
    await page.context().browser().close();
    rmSync(folder, { recursive: true });
  });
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
