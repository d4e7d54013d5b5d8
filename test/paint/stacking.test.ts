import { describe, expect, test } from 'vitest';
import { commandsOf, expectColors, square } from './support.ts';

const orderOf = async (html, index) => (await commandsOf('text', html, {}, index)).map(({ run }) => run.text).join('');

describe('painting order', () => {
  test('goes from negative z-index through floats and lines to positioned boxes', async () => {
    const html = `<p style="position: relative; z-index: 2">g</p><p style="position: relative; z-index: 1">f</p>
      <p style="position: absolute">d</p><p style="opacity: .5">e</p><p>c</p><p style="float: left">b</p>
      <p style="position: relative; z-index: -1">a</p>`;
    expect(await orderOf(html)).toBe('abcdefg');
  });

  test('a stacking context keeps its descendants, and a merely positioned box does not', async () => {
    const inside = (style) => `<div style="${style}"><p style="position: relative; z-index: 9">a</p></div>
      <p style="position: relative; z-index: 1">b</p>`;
    expect(await orderOf(inside('position: relative'))).toBe('ba');
    for (const style of ['isolation: isolate', 'scale: 1', 'filter: invert(0)', 'position: sticky', 'contain: paint']) {
      expect(await orderOf(inside(style)), style).toBe('ab');
    }
  });

  test('flex items follow `order`, and take a z-index without being positioned', async () => {
    const html = '<div style="display: flex"><p style="z-index: 1">c</p><p style="order: 1">b</p><p>a</p></div>';
    expect(await orderOf(html)).toBe('abc');
  });

  test('a repeated fixed box keeps its place in document order', async () => {
    const html =
      '<p style="position: fixed; top: 0">a</p><p>x</p><p style="break-before: page; position: relative">b</p>';
    expect(await orderOf(html, 1)).toBe('ab');
  });

  test('a float covers the background of a later block', () =>
    expectColors(square('float: left; background: lime') + square('background: red'), { '50 50': 'lime' }));
});

describe('clips', () => {
  const wide = (style) => square(`width: 200px; background: lime; ${style}`);

  test('overflow is cut at the padding box, with its corners', () =>
    expectColors(square('overflow: hidden; border: 10px solid blue; border-radius: 40px', wide('')), {
      '50 50': 'lime',
      '95 50': 'blue',
      '150 50': 'white',
      '15 15': 'blue',
    }));

  test('a positioned box escapes a clip that is not its containing block, even through opacity', async () => {
    await expectColors(square('overflow: hidden', wide('position: absolute')), { '150 50': 'lime' });
    await expectColors(square('overflow: hidden', square('opacity: .999', wide('position: absolute'))), {
      '150 50': 'lime',
    });
    await expectColors(square('overflow: hidden; position: relative', wide('position: absolute')), {
      '150 50': 'white',
    });
    await expectColors(square('overflow: hidden; position: relative', wide('position: fixed')), { '150 50': 'lime' });
    await expectColors(square('overflow: hidden; scale: 1', wide('position: fixed')), { '150 50': 'white' });
  });

  test('`overflow-x: clip` leaves the other axis alone', () =>
    expectColors(square('overflow-x: clip', wide('height: 200px')), { '150 50': 'white', '50 150': 'lime' }));

  test('`clip` moves with a transform', () =>
    expectColors(wide('position: absolute; clip: rect(0, 50px, auto, 0); translate: 100px'), {
      '25 50': 'white',
      '125 50': 'lime',
      '175 50': 'white',
    }));

  test.each([
    ['circle()', '50 50', '5 5'],
    ['polygon(0 0, 100% 0, 0 100%)', '20 20', '80 80'],
    ['inset(20px 0 0)', '50 25', '50 15'],
    ["path('M0 0h30v30z')", '25 5', '5 25'],
  ])('clip-path: %s', (shape, inside, outside) =>
    expectColors(square(`background: lime; clip-path: ${shape}`), { [inside]: 'lime', [outside]: 'white' }),
  );
});

describe('effects', () => {
  test('opacity applies to a box and its children as one', () =>
    expectColors(square('opacity: .5; background: red', square('background: blue')), { '50 50': [128, 128, 255] }));

  test('plus-lighter, which the tiles of maps have, does not light up where they overlap', () =>
    expectColors(square('background: red', square('background: blue; mix-blend-mode: plus-lighter')), {
      '50 50': 'blue',
    }));

  test('blending stops at an isolated ancestor', async () => {
    const page = (style) =>
      square('background: yellow', square(style, square('background: blue; mix-blend-mode: multiply')));
    await expectColors(page(''), { '50 50': 'black' });
    await expectColors(page('isolation: isolate'), { '50 50': 'blue' });
  });

  test('a transform turns round its origin', () =>
    expectColors(square('margin: 100px; height: 20px; background: lime; rotate: 90deg; transform-origin: 0 0'), {
      '90 190': 'lime',
      '150 110': 'white',
    }));

  test.each([
    ['grayscale(1)', [54, 54, 54]],
    ['invert(1)', [0, 255, 255]],
    ['brightness(0) invert(.5)', [128, 128, 128]],
    ['hue-rotate(180deg)', [0, 109, 109]],
  ])('filter: %s', (filter, color) => expectColors(square(`background: red; filter: ${filter}`), { '50 50': color }));

  test('filters reach a bitmap, one after the other', () => {
    const red =
      'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC';
    const picture = (filter) => `<img src="${red}" style="display: block; width: 100px; filter: ${filter}">`;
    return expectColors(picture('invert(1)') + picture('brightness(0) invert(.5)'), {
      '50 50': [0, 255, 255],
      '50 150': [128, 128, 128],
    });
  });

  test('a drop shadow follows the shape of the content', () =>
    expectColors(square('background: blue; border-radius: 50%; filter: drop-shadow(100px 0 2px red)'), {
      '150 50': 'red',
      '195 5': 'white',
    }));

  test.each([
    ['add', 'lime', 'lime', 'lime'],
    ['intersect', 'lime', 'white', 'white'],
    ['subtract', 'white', 'lime', 'white'],
    ['exclude', 'white', 'lime', 'lime'],
  ])('mask layers %s', (operator, both, upper, lower) => {
    const layer = 'linear-gradient(black, black) no-repeat 0 0';
    return expectColors(square(`background: lime; mask: ${layer} / 100% 50% ${operator}, ${layer} / 50% 100%`), {
      '25 25': both,
      '75 25': upper,
      '25 75': lower,
      '75 75': 'white',
    });
  });
});
