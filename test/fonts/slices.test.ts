import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { FONT_MODULES } from 'virtual:font-modules';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { openFontFile, openSlicedFont } from '../../src/text/files/font-file.ts';
import { SlicedFont } from '../../src/text/files/sliced-font.ts';

async function read(name, index) {
  const parts = await Promise.all(FONT_MODULES[name][index]());
  return new Uint8Array(inflateSync(Buffer.from(parts.map((part) => part.default).join(''), 'base64')));
}
const sliced = async (name, readSlice = (index) => read(name, index)) => new SlicedFont(await read(name, 0), readSlice);
const glyphsOf = (face, text) => Array.from(text, (character) => face.glyphOf(character.codePointAt(0)));

test.each(Object.keys(FONT_MODULES))('the modules of %s give its file, byte for byte', async (name) => {
  const font = FONT_MODULES[name].length > 1 && (await sliced(name));
  if (font) await font.loadOutlines(Array.from({ length: 0x10000 }, (_, glyph) => glyph));
  expect(readFileSync(`fonts/${name}`).equals(font ? font.bytes : await read(name, 0))).toBe(true);
});

test.each(['LiberationSerif-Italic.ttf', 'LiberationSans-Regular.ttf', 'DejaVuSans.ttf'])(
  'a slice of %s draws all that its characters are shaped into',
  async (name) => {
    const { face: whole } = await openFontFile(readFileSync(`fonts/${name}`), 0, Infinity);
    const features = whole.file.availableFeatures;
    for (const text of ['office 1/2 “AV”', 'Łódź é', 'Việt', 'ἄλφα', 'бгд', 'שָׁלוֹם', 'سلام لا', '∑≤', '✓☎']) {
      const slices = await sliced(name);
      const { face } = openSlicedFont(slices);
      await slices.loadOutlines(glyphsOf(face, text));
      for (const feature of features) {
        const [expected, actual] = [whole, face].map((each) => {
          const { glyphs, positions } = each.file.layout(text, [feature]);
          return glyphs.map(({ id }, index) => [id, positions[index], each.outlineOf(id)]);
        });
        expect(actual, `${text} with ${feature}`).toEqual(expected);
      }
    }
  },
);

test('a slice that failed to arrive is asked for again, and its glyphs are not remembered as blank', async () => {
  const name = 'LiberationSans-Bold.ttf';
  const readSlice = vi.fn((index) => read(name, index)).mockRejectedValueOnce(new Error('offline'));
  const slices = await sliced(name, readSlice);
  const { face } = openSlicedFont(slices);
  const glyphs = glyphsOf(face, 'жя');
  await expect(slices.loadOutlines(glyphs)).rejects.toThrow('offline');
  expect(face.outlineOf(glyphs[0])).toEqual([]);
  await slices.loadOutlines(glyphs);
  expect(face.outlineOf(glyphs[0]).length).toBeGreaterThan(0);
  expect(readSlice).toHaveBeenCalledTimes(2);
});

describe('away from the fonts folder', () => {
  afterEach(() => vi.restoreAllMocks());

  /** With fresh caches, so that each document starts from the first slice. */
  async function convert(html, hasFolder) {
    vi.resetModules();
    const { platform } = await import('#platform');
    const spy = vi.spyOn(platform, 'readBundledFont');
    if (!hasFolder) spy.mockResolvedValue(undefined);
    const { htmlToPdf } = await import('../../src/index.ts');
    const pdf = await htmlToPdf(html, { strict: true, systemFonts: false, metadata: { date: '2020-01-01' } });
    expect(spy).toHaveBeenCalled();
    return Buffer.from(pdf);
  }

  test.each([
    ['many scripts', '<p>Łódź Việt <b>ἄλφα</b> <i>Жук</i> שָׁלוֹם <code>Հայ ქარ ∑ ✓ ⠿</code> سلام 🎉 ៛'],
    [
      'outlines that painting needs',
      `<p style="-webkit-text-stroke: 1px red; font-variant: small-caps">µÿ e&#x301;
      <p><u>друг</u> <svg><text y="20" stroke="blue">Ωμέγα</text></svg>`,
    ],
    [
      'text that layout makes',
      '<style>@page { @top-center { content: counter(page, lower-greek) } }</style><ol type="1" style="list-style: hebrew"><li>a',
    ],
  ])('the PDF of %s is the same, byte for byte', { timeout: 180_000 }, async (_, html) => {
    const [fromFiles, fromSlices] = [await convert(html, true), await convert(html, false)];
    expect(fromSlices.equals(fromFiles)).toBe(true);
  });
});
