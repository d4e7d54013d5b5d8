import { expect, test } from 'vitest';
import { blurredBox, blurredPath } from '../../src/graphics/blur.ts';
import { CLOSE, LINE, MOVE } from '../../src/graphics/display-list.ts';
import { shapeBounds, toPath } from '../../src/graphics/path.ts';
import { parsePathData } from '../../src/graphics/path-data.ts';
import { roundCorners, roundedShape } from '../../src/graphics/rounded-rectangle.ts';

const BLACK = { red: 0, green: 0, blue: 0, alpha: 1 };
const corners = (radius) => Array(4).fill({ x: radius, y: radius });

test('path data may be relative and terse, and ends at an error', () => {
  expect(parsePathData('m1 1 2-.5.5.5h1z L oops')).toEqual([
    MOVE,
    1,
    1,
    LINE,
    3,
    0.5,
    LINE,
    3.5,
    1,
    LINE,
    4.5,
    1,
    CLOSE,
  ]);
});

test('an arc that is too small grows to reach its end', () => {
  const { y, height } = shapeBounds(parsePathData('M0 0A1 1 0 0 1 20 0'));
  expect(y).toBeCloseTo(-10, 1);
  expect(height).toBeCloseTo(10, 1);
});

test('radii that overlap shrink together', () => {
  expect(roundCorners({ x: 0, y: 0, width: 100, height: 20 }, corners(999)).radii[0].x).toBeCloseTo(10);
});

test('the short way to blur a box agrees with the long way', () => {
  const box = roundCorners({ x: 0, y: 0, width: 300, height: 200 }, corners(20));
  const [short, long] = [blurredBox(box, 4, BLACK), blurredPath(toPath(roundedShape(box)), 4, BLACK)];
  expect(short.area).toEqual(long.area);
  const differences = short.bitmap.alpha.data.map((opacity, index) =>
    Math.abs(opacity - long.bitmap.alpha.data[index]),
  );
  expect(Math.max(...differences)).toBeLessThanOrEqual(1);
});

test('an open path is blurred as if closed', () => {
  const [open, closed] = ['M0 0h20v20', 'M0 0h20v20z'].map((data) => blurredPath(parsePathData(data), 1, BLACK));
  expect(open.bitmap.alpha.data).toEqual(closed.bitmap.alpha.data);
});
