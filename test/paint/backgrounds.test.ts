import { describe, expect, test } from 'vitest';
import { warningsOf } from '../support/layout.ts';
import { commandsOf, expectColors, square } from './support.ts';

const LIME = 'linear-gradient(lime, lime)';

test('edges snap to whole px', async () => {
  const [{ shape }] = await commandsOf(
    'fill',
    square('margin: 10.4px 10.6px; width: 20.7px; height: 20.2px; background: red'),
  );
  expect(shape).toEqual({ x: 11, y: 10, width: 20, height: 21 });
});

describe('layers', () => {
  test('have a size, a position, an origin and a clip', () =>
    expectColors(
      square(
        `padding: 20px; background: ${LIME} no-repeat right bottom / 10px 50% content-box, red padding-box; border: 5px solid transparent`,
      ),
      {
        '70 70': 'lime',
        '60 70': 'red',
        '70 45': 'red',
        '2 2': 'white',
      },
    ));

  test('`space` shares out the rest, and `round` stretches', async () => {
    await expectColors(square(`background: ${LIME} 0 0 / 40px 40px space`), {
      '5 5': 'lime',
      '50 5': 'white',
      '95 95': 'lime',
    });
    const halves = 'linear-gradient(90deg, lime 50%, blue 0)';
    await expectColors(square(`background: ${halves} 0 0 / 45px 100px round`), {
      '23 5': 'lime',
      '48 5': 'blue',
      '98 5': 'blue',
    });
  });

  test('many tiles make one pattern, which starts at the position', async () => {
    const html = square('background: conic-gradient(lime 25%, blue 0) 5px 0 / 10px 10px');
    expect((await commandsOf('fill', html)).map(({ paint }) => paint.type)).toEqual(['pattern']);
    await expectColors(html, { '52 52': 'lime', '57 52': 'blue' });
  });

  test('tiles too small to see are enlarged, with a warning', async () => {
    const html = square('background: radial-gradient(red, blue) 0 0 / .02px .02px');
    expect((await commandsOf('fill', html))[0].paint.step).toEqual({ x: 1, y: 1 });
    expect(await warningsOf(html)).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  test('blend with each other and not with the page', () =>
    expectColors(
      `<body style="background: black">${square(`background: ${LIME} yellow; background-blend-mode: multiply`)}`,
      { '50 50': 'lime' },
    ));

  test('clipped to text, they leave the text selectable', async () => {
    const html = square(`font: 100px/1 sans-serif; color: transparent; background: ${LIME} text`, 'I');
    await expectColors(html, { '14 50': 'lime', '60 50': 'white' });
    expect(await commandsOf('text', html)).toMatchObject([{ run: { text: 'I' }, fill: undefined }]);
  });
});

describe('gradients', () => {
  test.each([
    ['linear-gradient(to right, red, blue)', { '0 50': 'red', '50 50': [126, 0, 129] }],
    ['linear-gradient(to top right, red 50%, blue 0)', { '20 30': 'red', '30 20': 'blue' }],
    ['linear-gradient(red, transparent)', { '50 50': [255, 128, 128] }],
    ['linear-gradient(black, 25%, white)', { '50 25': [128, 128, 128] }],
    ['linear-gradient(red -100%, blue)', { '50 0': [127, 0, 128] }],
    ['linear-gradient(in oklab, black, white)', { '50 50': [100, 100, 100] }],
    ['repeating-linear-gradient(red 0 10px, blue 0 20px)', { '5 45': 'red', '5 55': 'blue' }],
    ['repeating-linear-gradient(red, blue .001px)', { '50 50': [128, 0, 128] }],
    ['radial-gradient(closest-side at 30px 50px, red 100%, blue 0)', { '30 5': 'red', '65 50': 'blue' }],
    ['radial-gradient(0 0, red, blue)', { '20 20': 'blue' }],
    ['conic-gradient(from 90deg, red 25%, blue 0)', { '75 75': 'red', '75 25': 'blue' }],
  ])('%s', (gradient, colors) => expectColors(square(`background: ${gradient}`), colors));
});

test('a gradient of one colour is a plain fill', async () => {
  const [{ paint }] = await commandsOf('fill', square(`background: ${LIME}`));
  expect(paint).toMatchObject({ red: 0, blue: 0, alpha: 1 });
});

describe('shadows', () => {
  test('an outer one stays outside the box, and an inset one inside', async () => {
    await expectColors(square('box-shadow: 20px 0 0 5px red'), { '50 50': 'white', '122 50': 'red', '50 102': 'red' });
    await expectColors(square('box-shadow: inset 20px 0 red'), { '10 50': 'red', '30 50': 'white', '110 50': 'white' });
  });

  test('an inset rule leaves no hairline on the other sides', () =>
    expectColors(square('box-shadow: inset 0 -10px red; transform: translate(10.5px, 10.5px)'), {
      '10 50': 'white',
      '110 50': 'white',
      '50 10': 'white',
      '50 105': 'red',
    }));

  test('a blur is half as dark at the edge, and gone past its radius', () =>
    expectColors(square('box-shadow: 200px 0 20px black'), {
      '250 50': 'black',
      '200 50': [122, 122, 122],
      '170 50': 'white',
    }));

  test('like boxes share one bitmap', async () => {
    const [first, second] = await commandsOf('image', square('box-shadow: 0 2px 4px').repeat(2));
    expect(first.bitmap).toBe(second.bitmap);
  });

  test('the blurs of a page are bounded', async () => {
    const html = square('box-shadow: 0 0 2px, 0 0 3px, 0 0 4px');
    const limits = { imagePixels: 1000 };
    expect(await commandsOf('image', html, { limits })).toHaveLength(1);
    expect(await warningsOf(html, { limits })).toMatchObject([{ code: 'limit-exceeded' }]);
  });
});

describe('a box that breaks', () => {
  const tall = (style) =>
    square(`height: 1000px; border-radius: 40px; background: linear-gradient(red 70%, blue 0); ${style}`);

  test('is painted as if whole', () =>
    expectColors(tall(''), { '2 2': 'red', '50 105': 'blue', '2 398': 'white' }, { page: 2 }));

  test('or piece by piece, with box-decoration-break: clone', () =>
    expectColors(tall('box-decoration-break: clone'), { '2 2': 'white', '50 105': 'red' }, { page: 2 }));

  test('also across lines', () => {
    const word = '<i style="display: inline-block; width: 100px"></i>';
    const span = `<span style="background: linear-gradient(90deg, red 50%, blue 0)">${word}${word}</span>`;
    return expectColors(square('font: 20px/40px serif', span), { '90 20': 'red', '10 60': 'blue' });
  });
});

test("a row's background runs on behind its cells", () =>
  expectColors(
    `<table style="border-spacing: 10px"><tr style="background: linear-gradient(90deg, red 50%, blue 0)">
    ${'<td style="width: 50px; height: 50px; padding: 0">'.repeat(2)}</table>`,
    { '55 30': 'red', '65 30': 'white', '75 30': 'blue' },
  ));

test('object-fit and object-position place a picture', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect width="20" height="10" fill="lime"/></svg>';
  const picture = (style) => `<img src='data:image/svg+xml,${svg}' style="width: 100px; height: 100px; ${style}">`;
  await expectColors(picture('object-fit: contain'), { '50 20': 'white', '5 50': 'lime' });
  await expectColors(picture('object-fit: cover'), { '50 5': 'lime', '110 50': 'white' });
  await expectColors(picture('object-fit: none; object-position: 100% 0'), { '90 5': 'lime', '70 5': 'white' });
});
