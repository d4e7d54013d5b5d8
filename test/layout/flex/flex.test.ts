// The expected boxes, as [x, y, width, height], were measured in Chromium.
import { describe, expect, test } from 'vitest';
import { boxesOf } from '../flex-and-grid/geometry.ts';

describe('main sizes', () => {
  test('free space is shared by flex-grow', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="flex: 1 0 40px">[10x10]</div><div id="b" style="flex: 3 0 40px"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 120, 10], b: [120, 0, 280, 10] });
  });

  test('items shrink in proportion to their basis', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="width: 600px">[10x10]</div><div id="b" style="width: 200px"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 300, 10], b: [300, 0, 100, 10] });
  });

  test('an item that reaches its limit leaves the rest to others', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="flex: 1; max-width: 50px">[10x10]</div><div id="b" style="flex: 1"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 50, 10], b: [50, 0, 350, 10] });
  });

  test('factors below 1 take only part of the space', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="flex: 0.25">[10x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 100, 10] });
  });

  test('content sets a minimum, unless the item scrolls', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="flex: 1">[300x10]</div>
        <div id="b" style="flex: 1; overflow: hidden">[300x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 300, 10], b: [300, 0, 100, 10] });
  });

  test('a column fills its minimum height', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-direction: column; min-height: 100px">
        <div id="a" style="flex: 1"></div><div id="b">[10x20]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 400, 80], b: [0, 80, 400, 20] });
  });

  test('a stretched height is a basis for percentages', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div><div id="a" style="height: 50%; width: 10px"></div></div><div>[10x60]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 10, 30] });
  });

  test('a picture keeps its ratio across a column', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-direction: column">
        <canvas id="a" width="40" height="10"></canvas></div>`);
    expect(found).toEqual({ a: [0, 0, 400, 100] });
  });

  test('a floated container is as wide as its items and gaps', async () => {
    const found = await boxesOf(`
      <div id="a" style="display: flex; float: left; gap: 5px">
        <div>[30x10][30x10]</div><div>[20x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 85, 10] });
  });
});

describe('lines', () => {
  test('items wrap, with gaps', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-wrap: wrap; gap: 4px 10px">
        <div>[200x10]</div><div id="a">[190x10]</div><div id="b">[10x10]</div></div>`);
    expect(found).toEqual({ a: [210, 0, 190, 10], b: [0, 14, 10, 10] });
  });

  test('wrap-reverse stacks lines from the bottom', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-wrap: wrap-reverse; height: 100px">
        <div id="a">[300x10]</div><div id="b">[300x30]</div></div>`);
    expect(found).toEqual({ a: [0, 60, 300, 40], b: [0, 0, 300, 60] });
  });

  test('a column wraps at its maximum height', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-flow: column wrap; max-height: 50px">
        <div id="a">[10x30]</div><div id="b">[30x30]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 190, 30], b: [190, 0, 210, 30] });
  });

  test('balance evens out the lines', async () => {
    const found = await boxesOf(`
      <div style="display: flex; flex-wrap: balance">
        <div>[120x10]</div><div>[120x10]</div><div id="a">[120x10]</div><div id="b">[120x10]</div></div>`);
    expect(found).toEqual({ a: [0, 10, 120, 10], b: [120, 10, 120, 10] });
  });

  test('flex-line-count asks for more lines, and fills the first ones first', async () => {
    const found = await boxesOf(`
      <div id="a" style="display: flex; float: left; flex-wrap: balance; flex-line-count: 2">
        <div>[40x10]</div><div id="b">[40x10]</div><div id="c">[40x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 80, 20], b: [40, 0, 40, 10], c: [0, 10, 40, 10] });
  });
});

describe('alignment', () => {
  test('space-between and order', async () => {
    const found = await boxesOf(`
      <div style="display: flex; justify-content: space-between">
        <div id="a" style="order: 1">[10x10]</div><div id="b">[20x10]</div></div>`);
    expect(found).toEqual({ a: [390, 0, 10, 10], b: [0, 0, 20, 10] });
  });

  test('auto margins take the space first', async () => {
    const found = await boxesOf(`
      <div style="display: flex; height: 50px; justify-content: center">
        <div id="a" style="margin: auto 0 0 auto">[10x10]</div></div>`);
    expect(found).toEqual({ a: [390, 40, 10, 10] });
  });

  test('safe alignment does not overflow the start', async () => {
    const found = await boxesOf(`
      <div style="display: flex; justify-content: safe center">
        <div id="a">[500x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 500, 10] });
  });

  test('baselines line up', async () => {
    const found = await boxesOf(`
      <div style="display: flex; align-items: baseline">
        <div id="a" style="padding-bottom: 15px">[10x10]</div><div id="b">[10x30]</div></div>`);
    expect(found).toEqual({ a: [0, 20, 10, 25], b: [10, 0, 10, 30] });
  });

  test('a row runs from the right in right-to-left text', async () => {
    const found = await boxesOf(`
      <div style="display: flex; direction: rtl">
        <div id="a">[10x10]</div><div id="b">[20x10]</div></div>`);
    expect(found).toEqual({ a: [390, 0, 10, 10], b: [370, 0, 20, 10] });
  });

  test('a positioned child is aligned as the only item', async () => {
    const found = await boxesOf(`
      <div style="display: flex; height: 50px; justify-content: center; align-items: end">
        <div id="a" style="position: absolute">[20x10]</div></div>`);
    expect(found).toEqual({ a: [190, 40, 20, 10] });
  });
});

describe('on paper', () => {
  test('an item grows to hold its content', async () => {
    const found = await boxesOf(`
      <div id="a" style="display: flex; flex-direction: column">
        <div id="b" style="flex: 1 1 0px; overflow: hidden">[10x80]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 400, 80], b: [0, 0, 400, 80] });
  });

  test('an item grows beyond its aspect ratio', async () => {
    const found = await boxesOf(`
      <div style="display: flex">
        <div id="a" style="width: 100px; aspect-ratio: 4; overflow: hidden">[10x54]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 100, 54] });
  });

  test('an item does not grow beyond max-height', async () => {
    const found = await boxesOf(`
      <div id="a" style="display: flex">
        <div id="b" style="max-height: 20px">[10x80]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 400, 20], b: [0, 0, 10, 20] });
  });
});
