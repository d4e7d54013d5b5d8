import { expect, test } from 'vitest';
import { commandsOf, expectColors, square } from './support.ts';

test('sides meet at mitres, also round a curve', async () => {
  const sides = 'border: 20px solid; border-color: red lime blue transparent';
  await expectColors(square(sides), { '85 5': 'red', '95 15': 'lime', '85 95': 'blue', '5 15': 'white' });
  await expectColors(square(`${sides}; border-radius: 50%`), { '73 18': 'red', '82 27': 'lime', '95 5': 'white' });
});

test('a translucent border is no darker at its corners', () =>
  expectColors(square('border: 20px solid #0008; border-bottom: none'), {
    '5 5': [119, 119, 119],
    '50 5': [119, 119, 119],
  }));

test('a double border has three equal bands', () =>
  expectColors(square('border: 9px double red'), { '50 1': 'red', '50 4': 'white', '50 7': 'red' }));

test.each([
  ['inset #36c', [30, 60, 120], [64, 128, 255]],
  ['outset black', [168, 168, 168], [84, 84, 84]],
  ['inset', [154, 154, 154], [238, 238, 238]],
])('%s is shaded as in Chromium', (border, top, bottom) =>
  expectColors(square(`border: 10px ${border}`), { '50 5': top, '50 95': bottom }),
);

test('dashes and dots start and end a side whole', async () => {
  await expectColors(square('border-top: 10px dashed red'), { '1 5': 'red', '23 5': 'white', '98 5': 'red' });
  await expectColors(square('border-top: 10px dotted red'), { '5 5': 'red', '14 5': 'white', '95 5': 'red' });
});

test('a border image is cut in nine', () =>
  expectColors(square('border: 20px solid; border-image: linear-gradient(red 10%, lime 0 90%, blue 0) 10%'), {
    '50 15': 'red',
    '10 50': 'lime',
    '50 85': 'blue',
    '50 50': 'white',
  }));

test('an outline stands off the border box, over what follows', () =>
  expectColors(square('outline: 5px solid red; outline-offset: 10px') + square('background: blue'), {
    '105 50': 'white',
    '112 50': 'red',
    '50 112': 'red',
  }));

test.each(['static', 'relative'])('collapsed borders show over a %s cell', (position) =>
  expectColors(
    `<table style="border-collapse: collapse"><td style="position: ${position}; width: 50px; height: 50px; border: 10px solid red; background: blue">`,
    { '2 30': 'red', '8 30': 'red', '12 30': 'blue' },
  ),
);

test("a fieldset's border leaves out the legend", () =>
  expectColors(
    '<fieldset style="margin: 0; padding: 0 20px; border: 4px solid red"><legend style="width: 50px; height: 20px">',
    {
      '10 10': 'red',
      '50 10': 'white',
      '10 2': 'white',
    },
  ));

test('a column rule stands in the gap', () =>
  expectColors(square('columns: 2; gap: 20px; column-rule: 4px solid red', square('width: auto; height: 200px')), {
    '50 50': 'red',
    '45 50': 'white',
  }));

test('`debug` outlines every box', async () => {
  expect(await commandsOf('stroke', '<p><b>a</b></p>')).toHaveLength(0);
  expect(await commandsOf('stroke', '<p><b>a</b></p>', { debug: true })).toHaveLength(4);
});
