import { describe, expect, test } from 'vitest';
import { Operators } from '../../src/pdf/content/operators.ts';
import { render, runOnPdf } from '../support/pdf.ts';
import { write } from './display-list.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const color = (red, green, blue, alpha = 1) => ({ red, green, blue, alpha });
const [RED, BLUE, BLACK, WHITE] = [color(1, 0, 0), color(0, 0, 1), color(0, 0, 0), color(1, 1, 1)];
const PAGE = box(0, 0, 100, 100);
const fill = (shape, paint) => ({ type: 'fill', shape, paint });
const group = (children, rest) => ({ type: 'group', children, ...rest });
const stops = (...pairs) => pairs.map(([offset, color]) => ({ offset, color }));
const across = (...pairs) => ({ type: 'linear', from: { x: 0, y: 0 }, to: { x: 100, y: 0 }, stops: stops(...pairs) });

const draw = async (...commands) => render(await write(commands));

function expectNear(actual, expected, tolerance = 6) {
  expect(
    actual.map((value, index) => (Math.abs(value - expected[index]) <= tolerance ? expected[index] : value)),
  ).toEqual(expected);
}

test.each([
  [0, 1000, '0'],
  [-0.0001, 1000, '0'],
  [0.5, 1000, '.5'],
  [-12.05, 1000, '-12.05'],
  [99.9996, 1000, '100'],
  [1234.5, 1, '1235'],
  [1e-7, 1e8, '.0000001'],
  [Number.NaN, 1000, '0'],
  [-Infinity, 1000, '-1000000000'],
])('%s at a precision of %s is written as %s', (value, precision, text) => {
  expect(new TextDecoder().decode(new Operators().number(value, precision).bytes)).toBe(`${text} `);
});

describe('shapes', () => {
  test('colour and alpha are set again after a group restores them', async () => {
    const inner = group([fill(box(0, 0, 10, 10), color(0, 0, 1, 0.5))], { clip: { shape: PAGE } });
    const page = await draw(fill(box(20, 0, 10, 10), RED), inner, fill(box(40, 0, 10, 10), color(0, 0, 1, 0.5)));
    expectNear(page.at(25, 5), [255, 0, 0]);
    expectNear(page.at(5, 5), [128, 128, 255]);
    expectNear(page.at(45, 5), [128, 128, 255]);
  });

  test('dashes start at their offset, also a negative one', async () => {
    const stroke = { paint: BLACK, width: 10, dashes: [10], dashOffset: -10 };
    const page = await draw({ type: 'stroke', shape: [0, 0, 50, 1, 100, 50], stroke });
    expect([5, 15, 25].map((x) => page.at(x, 50)[0])).toEqual([255, 0, 255]);
  });

  test('what has no area leaves no hairline', async () => {
    const stroke = { type: 'stroke', shape: box(5, 5, 50, 50), stroke: { paint: BLACK, width: 0 } };
    expect((await draw(fill(box(10, 10, 0, 50), BLACK), stroke)).count()).toBe(0);
  });

  test('small shapes keep their digits under a large scale', async () => {
    const page = await draw(group([fill(box(0.0001, 0, 0.0002, 0.001), BLACK)], { transform: [1e5, 0, 0, 1e5, 0, 0] }));
    expect([5, 15, 25, 35].map((x) => page.at(x, 50)[0])).toEqual([255, 0, 0, 255]);
  });

  test('a number that is not one costs only its own shape', async () => {
    const broken = [
      fill(box(Number.NaN, 1e300, 5, 5), RED),
      group([fill(PAGE, RED)], { transform: [Number.NaN, 0, 0, 1, 0, 0] }),
    ];
    expect((await draw(...broken, fill(box(0, 0, 10, 10), BLUE))).count()).toBe(100);
  });

  test('a page past the size that readers take is written in larger units', async () => {
    const pdf = await write([], {}, box(0, 0, 100, 30_000));
    expect(runOnPdf(pdf, 'mutool', 'show', '-g', '{}', 'pages/1').toString()).toMatch(
      /MediaBox\[0 0 37.5 11250\].*UserUnit 2/,
    );
  });
});

describe('paints', () => {
  test('a linear gradient moves with its group', async () => {
    const page = await draw(group([fill(PAGE, across([0, RED], [1, BLUE]))], { transform: [0.5, 0, 0, 1, 50, 0] }));
    expectNear(page.at(75, 50), [125, 0, 130]);
    expectNear(page.at(25, 50), [255, 255, 255]);
  });

  test('a hard stop at the end of a gradient colours what lies beyond', async () => {
    const paint = { ...across([0, RED], [0, BLUE], [1, BLUE]), transform: [0.5, 0, 0, 1, 50, 0] };
    const page = await draw(fill(PAGE, paint));
    expect([page.at(25, 50), page.at(75, 50)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  test('a gradient fades out, and what follows does not', async () => {
    const page = await draw(
      fill(box(0, 0, 100, 50), across([0, RED], [1, color(1, 0, 0, 0)])),
      fill(box(90, 0, 10, 10), BLUE),
    );
    expectNear(page.at(50, 25), [255, 128, 128]);
    expectNear(page.at(95, 5), [0, 0, 255]);
  });

  test('a radial gradient spreads from its centre', async () => {
    const [from, to] = [0, 50].map((radius) => ({ x: 50, y: 50, radius }));
    const page = await draw(fill(PAGE, { type: 'radial', from, to, stops: stops([0, BLACK], [1, WHITE]) }));
    expectNear(page.at(75, 50), [130, 130, 130]);
  });

  test('a conic gradient turns clockwise from the top, out to the corners', async () => {
    const paint = {
      type: 'conic',
      stops: stops([0, RED], [0.25, RED], [0.25, BLACK], [1, BLUE]),
      transform: [1, 0, 0, 1, 50, 50],
    };
    const page = await draw(fill(PAGE, paint));
    expectNear(page.at(98, 1), [255, 0, 0]);
    expectNear(page.at(50, 90), [0, 0, 85]);
    expectNear(page.at(10, 50), [0, 0, 170]);
  });

  test('a pattern repeats from its tile, also inside a layer', async () => {
    const tile = box(0, 0, 10, 10);
    const paint = {
      type: 'pattern',
      commands: [fill(tile, BLACK)],
      tile,
      step: { x: 20, y: 20 },
      transform: [1, 0, 0, 1, 10, 0],
    };
    const page = await draw(group([fill(PAGE, paint)], { blendMode: 'multiply', transform: [1, 0, 0, 1, 0, 10] }));
    expect([page.at(15, 15), page.at(25, 15), page.at(35, 35), page.at(35, 25)].map(([red]) => red)).toEqual([
      0, 255, 0, 255,
    ]);
  });
});

describe('groups', () => {
  test('opacity applies to the group as one', async () => {
    const page = await draw(group([fill(PAGE, RED), fill(box(0, 0, 50, 100), BLUE)], { opacity: 0.5 }));
    expectNear(page.at(25, 50), [128, 128, 255]);
  });

  test('the opacities of nested groups multiply', async () => {
    const page = await draw(group([group([fill(PAGE, BLACK)], { opacity: 0.5 })], { opacity: 0.5 }));
    expectNear(page.at(50, 50), [191, 191, 191]);
  });

  test('blending reaches the page, unless a group isolates it', async () => {
    const blended = group([fill(PAGE, BLUE)], { blendMode: 'multiply' });
    expectNear((await draw(fill(PAGE, RED), blended)).at(50, 50), [0, 0, 0]);
    expectNear((await draw(fill(PAGE, RED), group([blended], { isolate: true }))).at(50, 50), [0, 0, 255]);
  });

  test.each([
    ['alpha', color(0, 0, 0, 0.5)],
    ['luminance', color(0.5, 0.5, 0.5)],
  ])('a mask by %s hides what it does not cover', async (mode, paint) => {
    const page = await draw(
      group([fill(PAGE, BLACK)], { mask: { mode, commands: [fill(box(0, 0, 50, 100), paint)] } }),
    );
    expectNear(page.at(25, 50), [128, 128, 128], 12);
    expectNear(page.at(75, 50), [255, 255, 255]);
  });

  test('a shared drawing is stored once, and looks the same each time', async () => {
    const children = [fill(box(0, 0, 10, 10), RED), fill(box(0, 10, 10, 10), across([0, BLUE], [1, RED]))];
    const uses = [0, 20, 40, 60].map((x) => group(children, { isShared: true, transform: [1, 0, 0, 1, x, 0] }));
    const pdf = await write([fill(box(90, 90, 5, 5), color(0, 0, 0, 0.5)), ...uses]);
    const page = render(pdf);
    for (const x of [5, 25, 65]) expectNear([...page.at(x, 5), ...page.at(x, 15)], [255, 0, 0, 14, 0, 241]);
    expect(
      runOnPdf(pdf, 'qpdf', '--qdf', '{}', '-')
        .toString('latin1')
        .match(/0 0 10 10 re/g),
    ).toHaveLength(1);
  });

  test('clips nest past the 28 saved states that a stream may have', async () => {
    let command = fill(PAGE, BLACK);
    for (let depth = 0; depth < 60; depth++) command = group([command], { clip: { shape: box(0, 0, 10 + depth, 10) } });
    const pdf = await write([command]);
    expect(render(pdf).count()).toBe(100);
    const text = runOnPdf(pdf, 'qpdf', '--qdf', '{}', '-').toString('latin1');
    const depths = text.split('endstream').map((stream) => stream.match(/^q$/gm)?.length ?? 0);
    expect(Math.max(...depths)).toBeLessThanOrEqual(28);
  });
});

describe('pictures', () => {
  const bitmap = (colorSpace, ...data) => ({
    width: 1,
    height: 1,
    colorSpace,
    bitsPerComponent: 8,
    encoding: 'raw',
    data: Uint8Array.from(data),
  });
  const image = (bitmap, area = PAGE) => ({ type: 'image', bitmap, area });

  test('a picture with alpha is stored once', async () => {
    const red = { ...bitmap('rgb', 255, 0, 0), alpha: bitmap('gray', 128) };
    const pdf = await write([image(red, box(0, 0, 10, 10)), image(red, box(20, 0, 10, 10))]);
    expectNear(render(pdf).at(25, 5), [255, 127, 127]);
    expect(
      Buffer.from(pdf)
        .toString('latin1')
        .match(/\/Subtype \/Image/g),
    ).toHaveLength(2);
  });

  test('a palette survives encryption', async () => {
    const pdf = await write([image(bitmap({ palette: Uint8Array.of(255, 0, 0, 0, 0, 255) }, 1))], { encryption: {} });
    expectNear(render(pdf).at(50, 50), [0, 0, 255]);
  });

  test('CMYK without a profile keeps its look in PDF/A, which forbids DeviceCMYK there', async () => {
    const pdf = await write([image(bitmap('cmyk', 0, 255, 255, 0))], { standard: 'PDF/A-2b' });
    expect(Buffer.from(pdf).includes('DeviceCMYK')).toBe(false);
    expectNear(render(pdf).at(50, 50), [237, 28, 36]);
  });
});
