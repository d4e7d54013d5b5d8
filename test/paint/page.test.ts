import { expect, test } from 'vitest';
import { commandsOf, expectColors, paintedPage } from './support.ts';

test("the page's background covers the sheet, and the canvas what lies inside the margins", () =>
  expectColors(
    '<style>@page { margin: 50px; padding: 20px; border: 5px solid red; background: blue } body { background: lime }</style>',
    {
      '10 10': 'blue',
      '52 300': 'red',
      '60 300': 'lime',
      '400 500': 'lime',
    },
  ));

test('the canvas goes on from page to page', () =>
  expectColors(
    '<style>html { background: linear-gradient(red 75%, blue 0) } body { height: 1200px; border-right: solid }</style>',
    { '5 295': 'red', '5 305': 'blue' },
    { page: 2 },
  ));

test('marks stand outside the bleed', async () => {
  const html = '<style>@page { bleed: 10px; marks: crop cross } body { background: lime }</style>';
  expect(await paintedPage(html)).toMatchObject({
    trimBox: { x: 0, width: 800 },
    bleedBox: { x: -10, width: 820 },
    mediaBox: { x: -34, width: 868 },
  });
  expect(await commandsOf('stroke', html)).toHaveLength(2);
  await expectColors(html, { '26 100': 'lime', '20 100': 'white' });
});

test('margin boxes are painted last, and belong to no element', async () => {
  const texts = await commandsOf('text', '<style>@page { margin: 50px; @top-left { content: "head" } }</style>body');
  expect(texts.map(({ run, owner }) => [run.text, owner !== undefined])).toEqual([
    ['body', true],
    ['head', false],
  ]);
});
