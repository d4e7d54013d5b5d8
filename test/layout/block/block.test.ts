import { describe, expect, test } from 'vitest';
import { useChromiumBoxes } from '../../support/chromium-boxes.ts';
import { boxes } from '../../support/layout.ts';

const expectChromiumBoxes = useChromiumBoxes();
let count = 0;
const box = (css, ...children) => `<div id="b${count++}" style="${css}">${children.join('')}</div>`;
const check = (cases) => test.each(Object.entries(cases))('%s', (_, html) => expectChromiumBoxes(html));
const BAR = 'height: 10px;';
const FLOAT = 'float: left; width: 50px; height: 50px;';

describe('margins', () => {
  check({
    'of siblings collapse to the largest, less the most negative':
      box(`${BAR} margin-bottom: 30px`) + box('margin: -5px 0 10px') + box(`${BAR} margin-top: 20px`),
    'of a parent and its children collapse, unless padding parts them':
      box('margin: 10px', box(`${BAR} margin: 20px`)) + box('padding: 1px', box(`${BAR} margin: 20px`)),
    'stay inside a formatting context': box('display: flow-root', box(`${BAR} margin: 20px`)) + box(BAR),
    'stay inside a box with a height': box('height: 15px', box(`${BAR} margin-bottom: 20px`)) + box(BAR),
    'that are auto centre a box':
      box(`${BAR} width: 101px; margin: auto`) + box(`${BAR} max-width: 50%; margin-left: auto`),
    'give way to clearance':
      box(FLOAT) + box(`${BAR} clear: left; margin-top: 20px`) + box(`${BAR} clear: left; margin-top: 20px`),
  });
});

describe('sizes', () => {
  check({
    'follow box-sizing and their limits':
      box('width: 50%; padding: 5%; min-height: 100px; box-sizing: border-box') +
      box('width: 900px; max-width: 90px; height: 9px'),
    'take percentages of a definite height only':
      box('height: 100px', box('height: 50%')) + box('', box('height: 50%')),
    'follow an aspect ratio': box('width: 100px; aspect-ratio: 2') + box('height: 30px; aspect-ratio: 3'),
    'shrink to their content':
      box('width: fit-content', box(FLOAT), box(FLOAT)) +
      box('clear: both; width: min-content', box(FLOAT), box(FLOAT)),
    'and places follow justify-self': box(
      'justify-items: end',
      box('', box(`${BAR} width: 30px`)),
      box('justify-self: center', box(`${BAR} width: 30px`)),
    ),
  });
});

describe('floats', () => {
  check({
    'stand side by side until there is no room': box(
      'width: 120px',
      box(FLOAT),
      box(`${FLOAT} float: right; height: 20px`),
      box(FLOAT),
    ),
    'push a formatting context aside, or below them': box(
      'width: 120px',
      box(FLOAT),
      box(`${BAR} overflow: hidden`),
      box(`${BAR} overflow: hidden; width: 100px`),
    ),
    'are held by a formatting context': box('display: flow-root', box(FLOAT)) + box(BAR),
    'do not follow the margin of a box that they push down': box(
      'display: flow-root; width: 50px',
      box('', box('', box(FLOAT)), box(`${BAR} overflow: hidden; width: 50px; margin-top: 50px`)),
    ),
  });
});

describe('a block in an inline box', () => {
  check({ 'moves with it': `<span style="position: relative; top: 5px; left: 7px"><b>${box(BAR)}</b></span>` });
});

describe('columns', () => {
  const bars = (length) => Array.from({ length }, () => box('height: 20px; break-inside: avoid'));
  check({
    'are balanced': box('columns: 3; gap: 10px', ...bars(7)),
    'take their number from their width': box('column-width: 190px; gap: 10px; direction: rtl', ...bars(8)),
    'fill one after the other': box('columns: 2; height: 60px; column-fill: auto', ...bars(4)),
    'part at a spanner and at a forced break': box(
      'columns: 2',
      ...bars(2),
      box(`${BAR} column-span: all; margin: 5px`),
      box(`${BAR} break-after: column`),
      ...bars(3),
    ),
  });
});

test('in print, a negative margin inside a box with clearance leaves the margin above it', async () => {
  const above =
    '<div style="height: 20px; margin-bottom: 16px"><div style="float: left; width: 9px; height: 20px"></div></div>';
  const { a } = await boxes(`${above}<div style="clear: both"><div id=a style="margin-top: -30px">x</div></div>`);
  expect(a[1]).toBe(36);
});

test('a float with no height narrows the line that it lies within, and no other', async () => {
  const item = (id) =>
    `<b id="${id}" style="display: inline-block; vertical-align: top; width: 500px; height: 20px"></b>`;
  const floats =
    '<div style="float: left; width: 10px; height: 30px"></div><div style="float: left; clear: left; width: 100px"></div>';
  const { a, b, c } = await boxes(floats + ['a', 'b', 'c'].map(item).join(' '));
  expect([a[0], b[0], c[0]]).toEqual([10, 100, 0]);
});
