import { describe, expect, test } from 'vitest';
import { boxes, pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, pixels, runOnPdf } from '../support/pdf.ts';
import { BLACK, BLUE, coarse, dataUrl, fixture, LIME, RED, WHITE } from './support.ts';

const GRAY = [128, 128, 128];
const svg = (content, attributes = 'width="100" height="100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" style="display: block" ${attributes}>${content}</svg>`;
const img = (file, attributes = '') => `<img style="display: block" src="${dataUrl(file)}" ${attributes}>`;
const SQUARE = 'width="100" height="100"';
const STOPS = '<stop stop-color="red"/><stop offset=".5" stop-color="red"/><stop offset=".5" stop-color="blue"/>';

/** The colours in the middles of the four quarters of the first 100 × 100 px. */
async function quarters(html, options) {
  const page = await pixels(html, options);
  return [page.at(25, 25), page.at(75, 25), page.at(25, 75), page.at(75, 75)].map(coarse);
}

// biome-ignore format: one case to a line
const DRAWINGS = [
  ['basic shapes', '<rect width="50%" height="50"/><circle cx="75" cy="25" r="1em" fill="red"/><ellipse cx="25" cy="75" rx="9" fill="lime"/><polygon points="50,100 75,50 100,100" fill="blue"/>', [BLACK, RED, LIME, BLUE]],
  ['geometry from CSS', '<rect width="50" height="50" style="x: 50px"/><rect y="50" width="100" height="200" style="rx: 50px; ry: 100px" transform="scale(2 1)"/>', [WHITE, BLACK, WHITE, BLACK]],
  ['transforms', '<rect width="50" height="50" transform="rotate(90 50 50)"/><rect width="50" height="50" transform="scale(9)" style="transform: translateY(100%); transform-box: fill-box" fill="red"/>', [WHITE, BLACK, RED, WHITE]],
  ['a wrong transform is ignored', '<rect width="50" height="50" transform="translate(50) twist(1)"/>', [BLACK, WHITE, WHITE, WHITE]],
  ['an inner viewport fits and clips', `<svg width="100" height="50" viewBox="0 0 1 1" preserveAspectRatio="xMaxYMin"><rect width="1" height="9"/></svg>`, [WHITE, BLACK, WHITE, WHITE]],
  ['use inherits from where it stands', '<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#s" width="50" height="50" fill="red"/><use href="#s" x="50" y="50" width="50" height="50" fill="blue"/>', [RED, WHITE, WHITE, BLUE]],
  ['a gradient and its template', `<linearGradient id="a">${STOPS}</linearGradient><linearGradient id="b" href="#a" x2="0" y2="1"/><rect ${SQUARE} fill="url(#b)"/>`, [RED, RED, BLUE, BLUE]],
  ['a reflected gradient', `<linearGradient id="a" x2=".2" spreadMethod="reflect">${STOPS}</linearGradient><rect ${SQUARE} fill="url(#a)"/>`, [BLUE, RED, BLUE, RED]],
  ['a repeated radial gradient', `<radialGradient id="a" gradientUnits="userSpaceOnUse" cx="25" cy="25" r="40" spreadMethod="repeat">${STOPS}</radialGradient><rect ${SQUARE} fill="url(#a)"/>`, [RED, RED, RED, BLUE]],
  ['the fallback colour', `<rect ${SQUARE} fill="url(#none) lime"/>`, [LIME, LIME, LIME, LIME]],
  ['a pattern', `<pattern id="p" width="1" height=".5"><rect width="50" height="50" fill="red"/></pattern><rect ${SQUARE} fill="url(#p)"/>`, [RED, WHITE, RED, WHITE]],
  ['a clip in fractions of the box', `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath><g clip-path="url(#c)"><rect ${SQUARE}/></g>`, [BLACK, WHITE, BLACK, WHITE]],
  ['a clip of shapes that overlap', `<clipPath id="c"><path d="M0 0H100V50H0"/><path d="M0 0V100H50V0"/></clipPath><rect ${SQUARE} clip-path="url(#c)"/>`, [BLACK, BLACK, BLACK, WHITE]],
  ['a mask', `<mask id="m"><rect width="50" height="50" fill="white"/><rect x="50" width="50" height="50" fill="gray"/></mask><rect ${SQUARE} mask="url(#m)"/>`, [BLACK, GRAY, WHITE, WHITE]],
  ['markers turn with the path, and skip the joints of an arc', '<marker id="m" orient="auto" overflow="visible" markerUnits="userSpaceOnUse"><circle cx="50" r="9" fill="context-stroke"/></marker><path d="M25 -25V-9A34 34 0 0 0 59 25H60" fill="none" stroke="red" stroke-width=".01" marker-start="url(#m)"/><path d="M25 125A50 50 0 0 1 125 125" fill="none" stroke="red" stroke-width=".01" marker-mid="url(#m)" transform="translate(-50)"/>', [RED, WHITE, WHITE, WHITE]],
  ['dashes in units of pathLength', '<path d="M0 25H100V75H0" fill="none" stroke="blue" stroke-width="20" pathLength="5" stroke-dasharray="1 2"/>', [BLUE, WHITE, WHITE, BLUE]],
  ['caps on no length', '<path d="M25 25zM75 75h0" stroke="red" stroke-width="20" stroke-linecap="round"/>', [RED, WHITE, WHITE, RED]],
  ['a stroke that does not scale', '<path d="M0 .25H1" transform="scale(100)" stroke="red" stroke-width="9" vector-effect="non-scaling-stroke"/>', [RED, RED, WHITE, WHITE]],
  ['a group is faded as one', '<g opacity=".5"><rect width="100" height="50"/><rect width="50" height="100"/></g>', [GRAY, GRAY, GRAY, WHITE]],
  ['a picture', `<image href="${dataUrl(fixture('plain.gif'))}" ${SQUARE} preserveAspectRatio="none"/>`, [RED, LIME, BLUE, BLACK]],
  ['switch takes the first that applies', `<switch><rect ${SQUARE} systemLanguage="de" fill="red"/><rect width="50" height="50"/><rect ${SQUARE}/></switch>`, [BLACK, WHITE, WHITE, WHITE]],
  ['a drop shadow', '<filter id="f"><feDropShadow dx="50" dy="50" flood-color="blue"/></filter><rect width="50" height="50" fill="red" filter="url(#f)"/>', [RED, WHITE, WHITE, BLUE]],
  ['HTML in a foreignObject', '<foreignObject x="50" width="50" height="50"><div xmlns="http://www.w3.org/1999/xhtml" style="height: 100px; background: lime"></div></foreignObject>', [WHITE, LIME, WHITE, WHITE]],
];

describe.each([
  ['inline', (file) => file],
  ['in <img>', img],
])('%s', (_, embed) => {
  test.each(DRAWINGS)('%s', async (_, content, colors) => {
    expect(await quarters(embed(svg(content)))).toEqual(colors);
  });
});

test('a background is tiled, as vectors', async () => {
  const tile = dataUrl(svg('<rect width="1" height="1" fill="red"/>', 'viewBox="0 0 2 1"'));
  const html = `<div style="width: 100px; height: 100px; background: url(${tile}) 0 0 / 100px 50px"></div>`;
  expect(await quarters(html)).toEqual([RED, WHITE, RED, WHITE]);
  expect(Buffer.from(await pdfOf(html)).includes('/Subtype /Image')).toBe(false);
});

test("the page's cascade reaches inline SVG, and no file", async () => {
  const file = svg(
    '<rect width="50" height="50" fill="currentColor"/><rect class="b" x="50" width="50" height="50"/>',
    'width="100" height="50"',
  );
  const options = { css: 'body { color: red; --b: blue } .b { fill: var(--b, lime) }' };
  expect(await quarters(file + img(file), options)).toEqual([RED, BLUE, BLACK, BLACK]);
});

test('use finds a symbol in a hidden sprite, and in another file', async () => {
  const symbol = '<symbol id="s"><rect width="50" height="50"/></symbol>';
  const html = `<svg hidden style="display: none">${symbol}</svg>${svg('<use href="#s" fill="red"/><use href="icons.svg#s" x="50" fill="blue"/>')}`;
  const options = { baseUrl: 'https://example.test/', loadResource: () => Buffer.from(svg(symbol)) };
  expect(await quarters(html, options)).toEqual([RED, BLUE, WHITE, WHITE]);
});

test.each([
  ['width="2in" height="1in"', '', [192, 96]],
  ['viewBox="0 0 4 1"', 'height="20"', [80, 20]],
  ['width="40" viewBox="0 0 4 1"', '', [40, 10]],
  ['', '', [300, 150]],
])('a file with [%s] in an <img %s> is sized %j', async (attributes, outer, size) => {
  const { picture } = await boxes(img(svg('', attributes), `id="picture" ${outer}`));
  expect(picture.slice(2)).toEqual(size);
});

test('a file reaches no other file', async () => {
  const asked = [];
  const loadResource = (url) => {
    asked.push(url.pathname);
    return Buffer.from(svg('<style>@import "a.css";</style><image href="b.png"/><use href="c.svg#d"/>'));
  };
  const warnings = await warningsOf('<img src="picture.svg">', { baseUrl: 'https://example.test/', loadResource });
  expect(asked).toEqual(['/picture.svg']);
  expect(warnings.map(({ code }) => code)).toEqual(Array(3).fill('resource-blocked'));
});

test('a filter that cannot be drawn warns, and its content prints', async () => {
  const html = svg(`<filter id="f"><feTurbulence/></filter><rect ${SQUARE} filter="url(#f)"/>`);
  expect(await warningsOf(html)).toMatchObject([{ code: 'unsupported-svg', line: 1 }]);
  expect(await quarters(html)).toEqual([BLACK, BLACK, BLACK, BLACK]);
});

test('links lead out, but never to a script', async () => {
  const link = (href) => `<a href="${href}"><rect ${SQUARE}/></a>`;
  const pdf = await pdfOf(svg(link('https://example.test/a') + link('javascript:alert(1)')));
  expect(
    runOnPdf(pdf, 'pdfinfo', '-url', '{}')
      .toString()
      .match(/\w+:\S+/g),
  ).toEqual(['https://example.test/a']);
});

describe('text', () => {
  /** The box of the ink, as `[left, top, right, bottom]`. */
  async function inkOf(content, attributes) {
    const page = await pixels(
      svg(`<g font-family="Arial" font-size="40">${content}</g>`, attributes ?? 'width="200" height="200"'),
    );
    const [xs, ys] = [[], []];
    for (let index = 0; index < 200 * 200; index++) {
      const [x, y] = [index % 200, Math.floor(index / 200)];
      if (page.at(x, y)[0] > 128) continue;
      xs.push(x);
      ys.push(y);
    }
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
  }

  // At 40 px, an H advances by 29 px, and its ink is 28 px high and stands 3 px in from each side.
  test.each([
    ['<text x="100" y="100">H</text>', [103, 72, 126, 100]],
    ['<text x="100" y="100" text-anchor="end">  H\n</text>', [74, 72, 97, 100]],
    ['<text x="100" y="100" text-anchor="middle" dominant-baseline="central">HH</text>', [74, 86, 126, 114]],
    ['<text y="50">H<tspan x="0" dy="1em">H</tspan></text>', [3, 22, 26, 90]],
    ['<text x="0 100" y="100" rotate="0 90">HH</text>', [3, 72, 128, 126]],
    ['<text y="100" textLength="150">HH</text>', [3, 72, 147, 100]],
    ['<path id="p" d="M50 0V200"/><text><textPath href="#p" startOffset="50%">H</textPath></text>', [50, 103, 78, 126]],
  ])('%s', async (content, expected) => {
    const ink = await inkOf(content);
    expect(ink.map((edge, side) => (Math.abs(edge - expected[side]) <= 1 ? expected[side] : edge))).toEqual(expected);
  });

  test('tiny text that is scaled up keeps its widths', async () => {
    const tiny = await inkOf('<text y="1" font-size=".4">HHH</text>', 'width="200" height="200" viewBox="0 0 2 2"');
    expect(tiny).toEqual(await inkOf('<text y="100">HHH</text>'));
  });

  test('it can be copied, once, also with a halo; text in a mask cannot', async () => {
    const file = svg(
      `<text y="20" stroke="white" paint-order="stroke">Zażółć <tspan font-weight="bold">it</tspan></text>
       <mask id="m"><text y="50" fill="white">mask</text></mask><rect y="30" ${SQUARE} mask="url(#m)"/>
       <foreignObject y="60" ${SQUARE}><span xmlns="http://www.w3.org/1999/xhtml">label</span></foreignObject>`,
    );
    expect(
      copiedText(await pdfOf(file + img(file)))
        .split(/\s+/)
        .join(' ')
        .trim(),
    ).toBe('Zażółć it label Zażółć it label');
  });
});

describe('limits', () => {
  const levels = (count, make) =>
    Array.from({ length: count }, (_, level) => make(`l${level}`, `l${level + 1}`)).join('');
  const shape = 'd="M0 0H9V9H0z"';

  // biome-ignore format: one case to a line
  test.each([
    ['use', `<defs>${levels(30, (id, next) => `<g id="${id}"><path ${shape}/><use href="#${next}"/><use href="#${next}"/></g>`)}</defs><use href="#l0"/>`],
    ['markers', `${levels(30, (id, next) => `<marker id="${id}"><path ${shape} marker-mid="url(#${next})"/></marker>`)}<path ${shape} marker-mid="url(#l0)"/>`],
    ['patterns', `${levels(30, (id, next) => `<pattern id="${id}" width="1" height="1"><path ${shape} fill="url(#${next})" stroke="url(#${next})"/></pattern>`)}<path ${shape} fill="url(#l0)"/>`],
    ['masks', `${levels(30, (id, next) => `<mask id="${id}">${`<path ${shape} mask="url(#${next})"/>`.repeat(2)}</mask>`)}<path ${shape} mask="url(#l0)"/>`],
    ['shadows', `${'<g style="filter: drop-shadow(1px 1px)">'.repeat(40)}<path ${shape}/>`],
    ['a long path', `<path id="p" d="M0 0${'h1v1'.repeat(5_000)}"/>${'<use href="#p"/>'.repeat(500)}`],
    ['a picture', `<image id="p" href="${dataUrl(svg(`<path ${shape}/>`.repeat(500)))}"/>${'<use href="#p"/>'.repeat(2_000)}`],
  ])('%s cannot multiply without end', async (_, content) => {
    const warnings = await warningsOf(svg(content), { limits: { expansion: 2_000 } });
    expect(warnings).toContainEqual(expect.objectContaining({ message: expect.stringContaining('limits.expansion') }));
  });

  test.each([
    ['use', `<defs>${levels(5_000, (id, next) => `<use id="${id}" href="#${next}"/>`)}</defs><use href="#l0"/>`],
    [
      'clips',
      `${levels(5_000, (id, next) => `<clipPath id="${id}" clip-path="url(#${next})"><path ${shape}/></clipPath>`)}<path ${shape} clip-path="url(#l0)"/>`,
    ],
    [
      'masks',
      `${levels(5_000, (id, next) => `<mask id="${id}"><path ${shape} mask="url(#${next})"/></mask>`)}<path ${shape} mask="url(#l0)"/>`,
    ],
    [
      'gradients',
      `${levels(5_000, (id, next) => `<linearGradient id="${id}" href="#${next}"/>`)}<path ${shape} fill="url(#l0)"/>`,
    ],
  ])('a long chain of %s ends at limits.depth', async (_, content) => {
    expect(await warningsOf(svg(content))).toMatchObject([{ message: expect.stringContaining('limits.depth') }]);
  });

  test('a cycle is cut silently, as in a browser', async () => {
    const html = svg('<g id="a"><rect width="50" height="50"/><use href="#a" x="50"/></g>');
    expect(await warningsOf(html)).toEqual([]);
    expect(await quarters(html)).toEqual([BLACK, WHITE, WHITE, WHITE]);
  });

  test('an icon in every row is no attack', async () => {
    const icon = `<svg hidden><symbol id="s">${`<path ${shape}/>`.repeat(8)}</symbol></svg>`;
    const rows = svg('<use href="#s"/>', 'width="1" height="1"').repeat(500);
    expect(await warningsOf(icon + rows, { limits: { expansion: 100 } })).toEqual([]);
  });
});
