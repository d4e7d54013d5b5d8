import { describe, expect, test } from 'vitest';
import { areaOf, descendants, layoutOf, lineTexts, pdfOf, textIn } from '../../support/layout.ts';
import { copiedText, render } from '../../support/pdf.ts';
import { seededRandom } from '../../support/random.ts';
import { fontFace } from '../../text/support.ts';

const PRETTY = 'margin: 0; text-align: justify; text-wrap: pretty';
const WORDS = (
  'the of and a to in is that it was for on are as with they at be this from have or by one had not but what all were ' +
  'when paragraph measure between printing sentence understand difference typography nevertheless characteristic'
).split(' ');

function prose(seed, count) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => random.pick(WORDS));
}

/** For each page, its lines with their areas in px. */
async function linesOf(html, options) {
  const { pages } = await layoutOf(html, options);
  return pages.map(({ children }) =>
    [...descendants(children)]
      .filter(({ type }) => type === 'line')
      .map((line) => {
        const [x, y, width] = areaOf(line);
        return { x, y, width, text: textIn(line) };
      }),
  );
}

describe('in a font whose letters and spaces are all 6 px wide', () => {
  const set = (text, letters, style = '') =>
    `<p lang="en" style="font: 10px/20px monospace; width: ${6 * letters + 0.1}px; ${PRETTY}; ${style}">${text}</p>`;
  const TEXT = 'aa b c d e f g h iii jjjjjj kkkkkkkkkk llllllllllllll';
  const SHORTER = TEXT.slice(0, -1);

  test('a line gives up a word to spare the next a wide gap', async () => {
    expect(await lineTexts(set(TEXT, 21))).toEqual(['aa b c d e f g h', 'iii jjjjjj kkkkkkkkkk', 'llllllllllllll']);
  });

  test.each(['text-wrap: wrap', 'text-align: left'])('with %s, lines are filled one by one', async (style) => {
    expect((await lineTexts(set(`${TEXT} m`, 21, style)))[0]).toBe('aa b c d e f g h iii');
  });

  test('spaces shrink by a third and no more, also on the last line', async () => {
    const text = 'a b c d e f g h i j kkkkkkkkkk';
    expect(await linesOf(set(text, 27))).toEqual([[{ x: 0, y: 0, width: expect.closeTo(162.1, 1), text }]]);
    expect(await lineTexts(set(text, 26))).toHaveLength(2);
  });

  test('a hyphen is spent only where it helps', async () => {
    const text = 'a b c d e f g h i j understanding x y';
    expect(await lineTexts(set(text, 23, 'hyphens: auto'))).toEqual(['a b c d e f g h i j', 'understanding x y']);
    expect((await lineTexts(set(text, 26, 'hyphens: auto')))[0]).toBe('a b c d e f g h i j under-');
    expect((await lineTexts(set(text.replace('under', 'under&shy;'), 26)))[0]).toMatch(/under\u00ad?-$/);
  });

  test('a paragraph in a frame is planned too', async () => {
    const frame = `<iframe srcdoc='${set(TEXT, 21)}'></iframe>`;
    expect(copiedText(await pdfOf(frame))).toMatch(/^aa b c d e f g h\niii /);
  });

  test('an address breaks at its punctuation, and takes no hyphen', async () => {
    const text = 'see the page https://example.org/understanding/typography for more';
    expect(await lineTexts(set(text, 21, 'hyphens: auto'))).toEqual([
      'see the page https://',
      'example.org/',
      'understanding/',
      'typography for more',
    ]);
  });

  test('a word that no line can hold overflows or is cut, and the rest is planned again', async () => {
    const long = 'x'.repeat(42);
    const rest = await lineTexts(set(TEXT, 21));
    expect(await lineTexts(set(`a b ${long} ${TEXT}`, 21))).toEqual(['a b', long, ...rest]);
    const halves = [long.slice(21), long.slice(21)];
    expect(await lineTexts(set(`a b ${long} ${TEXT}`, 21, 'overflow-wrap: break-word'))).toEqual([
      'a b',
      ...halves,
      ...rest,
    ]);
  });

  test.each([
    ['a forced break', `z<br>${TEXT}`, '', 1],
    ['a first line in another size', `zzzzzzzzzz ${TEXT}`, 'p::first-line { font-size: 20px }', 1],
  ])('the plan holds after %s', async (_, text, css, skipped) => {
    const lines = await lineTexts(`<style>${css}</style>${set(text, 21)}`);
    expect(lines.slice(skipped)).toEqual(await lineTexts(set(TEXT, 21)));
  });

  test.each([
    ['before it', (float) => float + set(SHORTER, 31)],
    ['at its start', (float) => set(float + SHORTER, 31)],
  ])('the plan foresees where a float %s ends', async (_, place) => {
    const html = place('<span style="float: left; width: 60px; height: 40px"></span>');
    expect((await lineTexts(html))[0]).toBe('aa b c d e f g h');
    // With the whole width, the second line has room for more.
    expect((await lineTexts(html.replace('40px', '20px')))[0]).toBe('aa b c d e f g h iii');
  });
});

test('a tight line is drawn within its width, and copies as words', async () => {
  const html = `<style>${fontFace('bars.ttf')}</style><p style="font: 100px/100px Test; width: 160px; ${PRETTY}">a a <i style="font-style: normal">a</i></p>`;
  const pdf = await pdfOf(html);
  const { at } = render(pdf);
  expect([at(158, 70)[0], at(162, 70)[0], copiedText(pdf).trim()]).toEqual([0, 255, 'a a a']);
});

test.each([200, 320, 560])(
  'at %i px, prose has a third fewer loose lines than line-by-line breaking',
  async (width) => {
    async function countLoose(style) {
      const html = `<p lang="en" style="width: ${width}px; hyphens: auto; ${PRETTY}; ${style}">${prose(1, 3000).join(' ')}`;
      const lines = (await linesOf(html)).flat();
      const natural = (
        await linesOf(`<div style="white-space: pre">${lines.map(({ text }) => text).join('\n')}`)
      ).flat();
      // A space is 4 px wide.
      const gain = ({ text, width }, index) => (width - natural[index].width) / (text.split(' ').length - 1);
      return lines.map(gain).filter((pixels) => pixels > 2).length;
    }
    expect(await countLoose('')).toBeLessThan(((await countLoose('text-wrap: wrap')) * 2) / 3);
  },
);

describe('every word prints once, and every line but the last fills its room', () => {
  const dress = (word, index) =>
    [
      `<b>${word}</b>`,
      `<span style="padding: 0 4px; box-decoration-break: clone">${word} and</span>`,
      `<span style="display: inline-block; width: 30px; height: 25px"></span> ${word}`,
      `<span style="white-space: nowrap">${word} of</span>`,
      `<span style="font-size: 22px">${word}</span>`,
    ][index % 23] ?? word;
  const text = prose(2, 1500).map(dress).join(' ');
  const letters = (html) => html.replace(/<.*?>|[\s-]/g, '');

  test.each([
    ['across pages', '', () => [0, 400]],
    ['with an indent', 'p { text-indent: 30px }', ({ y }, page) => (page + y === 0 ? [30, 400] : [0, 400])],
    ['on pages of two widths', '@page :left { margin-right: 100px }', (_, page) => [0, page % 2 ? 300 : 400]],
    [
      'beside a float',
      'p::before { content: ""; float: right; width: 120px; height: 200px }',
      ({ y }, page) => [0, page === 0 && y < 200 ? 280 : 400],
    ],
    ['from right to left', 'p { direction: rtl; unicode-bidi: bidi-override }', () => [0, 400]],
  ])('%s', async (name, css, roomOf) => {
    const sheet = `@page { size: 400px 500px } p { ${PRETTY}; hyphens: auto } ${css}`;
    const pages = await linesOf(`<style>${sheet}</style><p lang="en">${text}`, { strict: true });
    expect(pages.length).toBeGreaterThan(4);
    const printed = letters(pages.flatMap((lines) => lines.map((line) => line.text)).join(''));
    const inOrder = (string) => (name === 'from right to left' ? [...string].sort().join('') : string);
    expect(inOrder(printed)).toBe(inOrder(letters(text)));
    pages.at(-1).pop();
    for (const [page, lines] of pages.entries()) {
      for (const line of lines) {
        expect([line.x, line.x + line.width]).toEqual(roomOf(line, page).map((x) => expect.closeTo(x, 0)));
      }
    }
  });
});

test.each([
  ['no width', 'width: 0', 'ab cd '],
  ['no font size', 'font-size: 0', 'ab cd '],
  ['a line of a million px', 'width: 1000000px', 'ab cd '],
  ['negative spacing', 'word-spacing: -40px', 'ab cd '],
  ['tabs', 'white-space: pre-wrap', 'ab\tcd '],
  ['floats', '', 'ab <i style="float: left; width: 9px; height: 30px"></i>cd '],
  ['breaks everywhere', 'line-break: anywhere', 'abcd'],
])('a paragraph with %s loses no letter', async (_, style, unit) => {
  const lines = await lineTexts(`<p style="${PRETTY}; ${style}">${unit.repeat(2500)}`);
  expect(lines.join('').replace(/\s/g, '')).toBe('abcd'.repeat(2500));
});
