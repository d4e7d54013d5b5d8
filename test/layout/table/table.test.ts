// The expected boxes, as [x, y, width, height], were measured in Chromium.
import { describe, expect, test } from 'vitest';
import { boxesOf } from '../flex-and-grid/geometry.ts';

describe('widths', () => {
  test('columns take their content and the spacing', async () => {
    const found = await boxesOf(`
      <table id="a" style="border-spacing: 4px">
        <tr><td id="b">[30x10]<td id="c">[50x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 92, 18], b: [4, 4, 30, 10], c: [38, 4, 50, 10] });
  });

  test('spare width goes by the widths of the content', async () => {
    const found = await boxesOf(`
      <table style="width: 100%">
        <tr><td id="a">[20x10]<td id="b">[60x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 100, 10], b: [100, 0, 300, 10] });
  });

  test('a narrow table wraps its widest cells', async () => {
    const found = await boxesOf(`
      <table style="width: 100px">
        <tr><td id="a">[20x10]<td id="b">[60x10][60x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 20, 20], b: [20, 0, 80, 20] });
  });

  test('a percentage widens the table', async () => {
    const found = await boxesOf(`
      <table id="a">
        <tr><td id="b" style="width: 25%">[40x10]<td>[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 160, 10], b: [0, 0, 40, 10] });
  });

  test('a percentage does not widen an outer cell', async () => {
    const found = await boxesOf(`
      <table>
        <tr><td id="a"><table><tr><td style="width: 25%">[40x10]<td>[10x10]</table></table>`);
    expect(found).toEqual({ a: [0, 0, 50, 10] });
  });

  test('a spanning cell widens its columns', async () => {
    const found = await boxesOf(`
      <table>
        <tr><td id="a">[10x10]<td id="b">[30x10]<tr><td colspan="2">[120x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 30, 10], b: [30, 0, 90, 10] });
  });

  test('col gives a width', async () => {
    const found = await boxesOf(`
      <table><col style="width: 70px">
        <tr><td id="a">[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 70, 10] });
  });

  test('fixed layout looks only at the first row', async () => {
    const found = await boxesOf(`
      <table style="table-layout: fixed; width: 200px">
        <tr><td id="a" style="width: 50px">[10x10]<td id="b"><tr><td>[150x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 50, 10], b: [50, 0, 150, 10] });
  });

  test('a caption sets a minimum', async () => {
    const found = await boxesOf(`
      <table id="a">
        <caption id="b" style="caption-side: bottom">[90x10]</caption><tr><td>[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 90, 20], b: [0, 10, 90, 10] });
  });

  test('a table without columns has no spacing', async () => {
    const found = await boxesOf(`
      <table id="a" style="border: 1px solid; border-spacing: 9px">
        <tr></table>`);
    expect(found).toEqual({ a: [0, 0, 2, 2] });
  });
});

describe('heights', () => {
  test('a spanning cell makes its rows taller', async () => {
    const found = await boxesOf(`
      <table>
        <tr><td rowspan="2">[10x90]<td id="a">[10x10]<tr><td id="b">[10x20]</table>`);
    expect(found).toEqual({ a: [10, 0, 10, 30], b: [10, 30, 10, 60] });
  });

  test('the body takes the spare height', async () => {
    const found = await boxesOf(`
      <table style="height: 100px">
        <thead><tr><td id="a">[10x10]<tbody><tr><td id="b">[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 10, 10], b: [0, 10, 10, 90] });
  });

  test('vertical-align moves the content', async () => {
    const found = await boxesOf(`
      <table>
        <tr><td style="height: 50px"><div id="a">[10x10]</div><td style="vertical-align: bottom">
        <div id="b">[10x10]</div></table>`);
    expect(found).toEqual({ a: [0, 20, 10, 10], b: [10, 40, 10, 10] });
  });

  test('a percentage refers to a cell that has a height', async () => {
    const found = await boxesOf(`
      <table>
        <tr><td style="height: 40px"><div id="a" style="height: 50%; width: 10px"></div></table>`);
    expect(found).toEqual({ a: [0, 10, 10, 20] });
  });

  test('the head comes first and the foot last', async () => {
    const found = await boxesOf(`
      <table>
        <tfoot><tr><td id="a">[10x10]<tbody><tr><td>[10x10]<thead><tr><td id="b">[10x10]</table>`);
    expect(found).toEqual({ a: [0, 20, 10, 10], b: [0, 0, 10, 10] });
  });
});

describe('collapsed borders', () => {
  test('the widest border wins, and each side holds half', async () => {
    const found = await boxesOf(`
      <table id="a" style="border-collapse: collapse; border: 2px solid">
        <tr><td id="b" style="border: 6px solid">[10x10]<td id="c">[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 34, 22], b: [3, 3, 16, 16], c: [19, 3, 14, 16] });
  });

  test('hidden wins over all', async () => {
    const found = await boxesOf(`
      <table id="a" style="border-collapse: collapse; border-style: hidden">
        <tr><td id="b" style="border: 6px solid">[10x10]</table>`);
    expect(found).toEqual({ a: [0, 0, 10, 10], b: [0, 0, 10, 10] });
  });
});
