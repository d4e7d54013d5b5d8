// The expected boxes, as [x, y, width, height], were measured in Chromium.
import { describe, expect, test } from 'vitest';
import { boxesOf } from '../flex-and-grid/geometry.ts';

describe('track sizes', () => {
  test('fr tracks share what lengths and gaps leave', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 80px 1fr 2fr; gap: 10px">
        <div id="a">[10x10]</div><div id="b"></div><div id="c"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 80, 10], b: [90, 0, 100, 10], c: [200, 0, 200, 10] });
  });

  test('an fr track is never narrower than its content', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 1fr 1fr">
        <div id="a">[300x10]</div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 300, 10], b: [300, 0, 100, 10] });
  });

  test('content keywords and fit-content()', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: min-content max-content fit-content(50px)">
        <div id="a">[30x10][30x10]</div><div id="b">[30x10][30x10]</div>
        <div id="c">[30x10][30x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 30, 20], b: [30, 0, 60, 20], c: [90, 0, 50, 20] });
  });

  test('a spanning item widens auto tracks equally', async () => {
    const found = await boxesOf(`
      <div style="display: grid; justify-content: start">
        <div id="a">[10x10]</div><div id="b" style="grid-column: 2">[30x10]</div>
        <div style="grid-column: span 2">[100x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 40, 10], b: [40, 0, 60, 10] });
  });

  test('auto-fill keeps empty tracks', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: repeat(auto-fill, minmax(90px, 1fr))">
        <div id="a">[10x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 100, 10] });
  });

  test('auto-fit collapses them, gaps and all', async () => {
    const found = await boxesOf(`
      <div style="display: grid; gap: 10px; grid-template-columns: repeat(auto-fit, minmax(90px, 1fr))">
        <div id="a">[10x10]</div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 195, 10], b: [205, 0, 195, 10] });
  });

  test('fr rows fill a minimum height', async () => {
    const found = await boxesOf(`
      <div style="display: grid; min-height: 100px; grid-template-rows: auto 1fr">
        <div id="a">[10x20]</div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 400, 20], b: [0, 20, 400, 80] });
  });

  test('a floated grid keeps its fr tracks in proportion', async () => {
    const found = await boxesOf(`
      <div id="a" style="display: grid; float: left; grid-template-columns: 1fr 2fr">
        <div>[30x10]</div><div id="b">[10x10]</div></div>`);
    expect(found).toEqual({ a: [0, 0, 90, 10], b: [30, 0, 60, 10] });
  });

  test('a column follows the row through an aspect ratio', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template: 50px / auto 1fr">
        <div id="a" style="aspect-ratio: 2"></div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 100, 50], b: [100, 0, 300, 50] });
  });
});

describe('placement', () => {
  test('named areas', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template: 'top top' 10px 'side main' 20px / 100px 1fr">
        <div id="a" style="grid-area: main"></div><div id="b" style="grid-area: top"></div></div>`);
    expect(found).toEqual({ a: [100, 10, 300, 20], b: [0, 0, 400, 10] });
  });

  test('named and negative lines', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: repeat(4, [edge] 1fr)">
        <div id="a" style="grid-column: edge 2 / -1">[10x10]</div></div>`);
    expect(found).toEqual({ a: [100, 0, 300, 10] });
  });

  test('implicit tracks before the grid take their sizes backwards', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 50px; grid-auto-columns: 10px 20px">
        <div id="a" style="grid-column: -3">[5x10]</div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 0, 20, 10], b: [20, 0, 50, 10] });
  });

  test('dense placement fills holes', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid: auto-flow dense 10px / repeat(3, 50px)">
        <div style="grid-column: span 2"></div><div id="a" style="grid-column: span 2"></div>
        <div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 10, 100, 10], b: [100, 0, 50, 10] });
  });

  test('an item passes a tall neighbour', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid: auto-flow 10px / 50px 50px">
        <div style="grid-row: span 5"></div><div></div><div id="a" style="grid-column: span 2"></div></div>`);
    expect(found).toEqual({ a: [0, 50, 100, 10] });
  });

  test('column flow', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid: 10px 10px / auto-flow 30px">
        <div></div><div id="a"></div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [0, 10, 30, 10], b: [30, 0, 30, 10] });
  });
});

describe('alignment', () => {
  test('tracks are spread, and items aligned in them', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template: 40px / 50px 50px; justify-content: space-between; place-items: end center">
        <div id="a">[10x10]</div><div id="b">[20x20]</div></div>`);
    expect(found).toEqual({ a: [20, 30, 10, 10], b: [365, 20, 20, 20] });
  });

  test('baselines line up and make the row taller', async () => {
    const found = await boxesOf(`
      <div id="c" style="display: grid; grid-auto-flow: column; align-items: baseline">
        <div id="a" style="padding-bottom: 15px">[10x10]</div><div id="b">[10x30]</div></div>`);
    expect(found).toEqual({ a: [0, 20, 200, 25], b: [200, 0, 200, 30], c: [0, 0, 400, 45] });
  });

  test('a picture is not stretched', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-rows: 50px">
        <canvas id="a" width="40" height="10"></canvas></div>`);
    expect(found).toEqual({ a: [0, 0, 40, 10] });
  });

  test('columns run from the right in right-to-left text', async () => {
    const found = await boxesOf(`
      <div style="display: grid; direction: rtl; grid-template-columns: 50px 70px">
        <div id="a">[10x10]</div><div id="b"></div></div>`);
    expect(found).toEqual({ a: [350, 0, 50, 10], b: [280, 0, 70, 10] });
  });

  test('a positioned box is contained by its lines, or else by the padding edge', async () => {
    const found = await boxesOf(`
      <div style="display: grid; position: relative; padding: 5px; grid-template: 20px 30px / 50px 70px">
        <div id="a" style="position: absolute; inset: 0; grid-area: 2 / 2 / auto / 3"></div></div>`);
    expect(found).toEqual({ a: [55, 25, 70, 35] });
  });
});

describe('subgrids', () => {
  test('items size the columns of the parent', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: auto 1fr">
        <div id="a">[10x10]</div>
        <div style="display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; padding-left: 5px">
        <div id="b">[60x10]</div><div id="c"></div></div></div>`);
    expect(found).toEqual({ a: [0, 0, 65, 10], b: [5, 10, 60, 10], c: [65, 10, 335, 10] });
  });

  test('cards share their rows', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 1fr 1fr">
        <div style="display: grid; grid-row: span 2; grid-template-rows: subgrid"><div>[10x10]</div>
        <div id="a">[10x20]</div></div>
        <div style="display: grid; grid-row: span 2; grid-template-rows: subgrid"><div>[10x40]</div>
        <div id="b"></div></div></div>`);
    expect(found).toEqual({ a: [0, 40, 200, 20], b: [200, 40, 200, 20] });
  });

  test('a gap of its own is centred on that of the parent', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 100px 100px; gap: 20px">
        <div style="display: grid; grid-column: span 2; grid-template-columns: subgrid; gap: 0">
        <div id="a">[10x10]</div><div id="b"></div></div></div>`);
    expect(found).toEqual({ a: [0, 0, 110, 10], b: [110, 0, 110, 10] });
  });

  test('line names are inherited, also against the direction', async () => {
    const found = await boxesOf(`
      <div style="display: grid; grid-template-columns: 50px [mark] 70px 90px">
        <div style="display: grid; direction: rtl; grid-column: 1 / -1; grid-template-columns: subgrid">
        <div id="a" style="grid-column: 1 / mark">[10x10]</div></div></div>`);
    expect(found).toEqual({ a: [50, 0, 160, 10] });
  });
});
