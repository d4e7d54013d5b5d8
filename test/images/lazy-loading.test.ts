import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { pixels, runOnPdf } from '../support/pdf.ts';

const picture = (color) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="${color}"/></svg>`)}`;
const [BLANK, RED, BLUE] = ['none', 'red', 'blue'].map(picture);
const loadResource = (url, next) => (url.pathname === '/blue.svg' ? next(BLUE) : null);

test.each([
  ['data-src', `<img src="${BLANK}" data-src="${RED}">`, '255,0,0'],
  ['data-srcset', `<img data-srcset="${BLUE} .5x, ${RED} 1x">`, '255,0,0'],
  ['a lazy source', `<picture><source data-srcset="${RED}"><img src="${BLANK}"></picture>`, '255,0,0'],
  ['a picture that waits unseen', `<img class=lazyload src=blue.svg data-src="${RED}" style="opacity: 0">`, '255,0,0'],
  ['the placeholder, where the picture fails', `<img src="${BLUE}" data-src=missing.png>`, '0,0,255'],
  ['a real picture, and not its lightbox', `<img src=blue.svg data-src="${RED}">`, '0,0,255'],
  ['the twin in noscript alone', `<img data-src="${RED}"> <noscript><img src="${BLUE}"></noscript>`, '0,0,255'],
])('prints %s', async (_, html, color) => {
  const { at } = await pixels(html, { baseUrl: 'https://example.com/', loadResource });
  expect(String(at(12, 10))).toBe(color);
});

test('an enlarged picture is not smoothed, and a blur is', async () => {
  const objectsOf = async (html) => runOnPdf(await pdfOf(html, { baseUrl: '.' }), 'qpdf', '--json', '{}').toString();
  const sharp = await objectsOf('<img src="test/images/fixtures/plain.gif" width=400>');
  expect(sharp).toContain('"/Image"');
  expect(sharp).not.toContain('/Interpolate');
  expect(await objectsOf('<p style="text-shadow: 0 0 4px">Soft')).toContain('/Interpolate');
});
