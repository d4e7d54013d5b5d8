import { expect, test } from 'vitest';
import { setText } from '../text/support.ts';

const signOf = (currency, locale, currencyDisplay) =>
  new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
    .formatToParts(1)
    .find(({ type }) => type === 'currency').value;

test.each([400, 700])('the sign of every currency has a glyph with ink, at weight %i', async (fontWeight) => {
  const formatted = Intl.supportedValuesOf('currency').flatMap((currency) => [
    signOf(currency, 'en', 'symbol'),
    signOf(currency, 'en', 'narrowSymbol'),
  ]);
  const signs = [...new Set(`${formatted.join('').replace(/\s/g, '')}\u20c1\u07fe\u07ff૱௹﷼`)].join('');
  expect(signs).toMatch(/৳/);
  const { runs, warnings } = await setText(signs, { fontWeight });
  expect(warnings).toEqual([]);
  for (const { font, glyphs } of runs) {
    expect(font.syntheticBold).toBe(false);
    for (const glyph of glyphs) expect(font.face.outlineOf(glyph).length).toBeGreaterThan(0);
  }
});

test('a sign does not make its line taller', async () => {
  const { runs, font } = await setText('៛');
  expect(runs[0].font).toMatchObject({ ascent: font.ascent, descent: font.descent });
});
