import { expect } from 'vitest';
import { layOut } from '../../src/convert.ts';
import { paintPage } from '../../src/paint/paint-page.ts';
import { createTestJob, onTestPage } from '../support/layout.ts';
import { pixels } from '../support/pdf.ts';

const NAMED = {
  white: [255, 255, 255],
  black: [0, 0, 0],
  red: [255, 0, 0],
  lime: [0, 255, 0],
  blue: [0, 0, 255],
  yellow: [255, 255, 0],
};
const TOLERANCE = 6;
const isNear = (actual, wanted) => actual.every((channel, index) => Math.abs(channel - wanted[index]) <= TOLERANCE);

/** Checks a page at some points: `{ 'x y': 'red' }`, or with `[red, green, blue]`. */
export async function expectColors(html, expected, { page, ...options } = {}) {
  const { at } = await pixels(html, options, page);
  const actual = Object.entries(expected).map(([point, color]) => {
    const found = at(...point.split(' ').map(Number));
    return [point, isNear(found, NAMED[color] ?? color) ? color : found];
  });
  expect(Object.fromEntries(actual)).toEqual(expected);
}

/** A `div` of 100 × 100 px. */
export const square = (style, content = '') =>
  `<div style="width: 100px; height: 100px; box-sizing: border-box; ${style}">${content}</div>`;

export async function paintedPage(html, options, index = 0) {
  const job = createTestJob(options);
  return paintPage(await layOut(onTestPage(html), job), index, job);
}

const flatten = (commands) => commands.flatMap((command) => [command, ...flatten(command.children ?? [])]);

/** The commands of one type on a page, in painting order. */
export const commandsOf = async (type, html, options, index) =>
  flatten((await paintedPage(html, options, index)).commands).filter((command) => command.type === type);
