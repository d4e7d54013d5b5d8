import { describe, expect, test } from 'vitest';
import { areaOf, boxes, layoutOf, marginTexts, pageBoxes, pageTexts } from '../../support/layout.ts';

const style = (css) =>
  `<style>@page { size: 200px 140px; margin: 20px 0 } * { margin: 0; font: 10px/20px serif } section { break-before: page } ${css}</style>`;
const margins = async (css, html, options) =>
  (await marginTexts(style(css) + html, options)).map((texts) => texts.join('|'));
const SECTIONS = '<section>a</section><section>b</section><section>c</section>';

describe('the page box', () => {
  test('the default is A4, with an area of 718 × 1046 px from (38, 38)', async () => {
    const { all } = await boxes('<!doctype html><div id="all" style="position: fixed; inset: 0"></div>');
    expect(all).toEqual([38, 38, 718, 1046]);
  });

  test('the flow has that area rounded up, as in Chromium', async () => {
    const [{ tall }] = await pageBoxes('<!doctype html><body id="tall" style="margin: 0; height: 2000px">');
    expect(tall).toEqual([38, 38, 719, 1047]);
  });

  test('viewport units go by the first page, also where it is named', async () => {
    const { cover } = await boxes(
      `${style('@page cover { margin: 0 }')}<p id="cover" style="page: cover; height: 100vh">a</p>`,
    );
    expect(cover).toEqual([0, 0, 200, 140]);
  });

  test('named pages mix portrait and landscape', async () => {
    const html = `${style('@page wide { size: 300px 100px }')}<p>a</p><div><p style="page: wide">b</p></div><p>c</p>`;
    const { pages } = await layoutOf(html);
    expect(pages.map((page) => [page.text, areaOf(page)[2]])).toEqual([
      ['a', 200],
      ['b', 300],
      ['c', 200],
    ]);
  });

  test(':first, :left, :right, :blank and :nth() select pages', async () => {
    const css = `@page :left { @top-left { content: 'left' } } @page :right { @top-left { content: 'right' } }
      @page :first { @top-left { content: 'first' } } @page :blank { @top-left { content: 'blank' } }
      @page :nth(5) { @top-left { content: 'fifth' } }`;
    const html = `a<p style="break-before: right">b</p>${SECTIONS}<section>d</section>`;
    expect(await margins(css, html)).toEqual(['first', 'blank', 'right', 'left', 'fifth', 'left', 'right']);
  });

  test('wide content shrinks the document, to 2/3 at most unless it is to fit', async () => {
    const width = async (pixels, scale) => (await boxes(`<p id="p" style="width: ${pixels}px">a</p>`, { scale })).p[2];
    expect([await width(1000), await width(1500), await width(1500, 'fit'), await width(100, 2)]).toEqual([
      800, 1000, 800, 200,
    ]);
  });

  test("height: 'auto' makes the page as tall as its content", async () => {
    const { pages } = await layoutOf(`${style('')}<p style="height: 3000px">a</p>`, { page: { height: 'auto' } });
    expect(pages.map(areaOf)).toEqual([[0, 0, 200, 3040]]);
  });

  test('pageRanges keeps pages with their numbers', async () => {
    const css = '@page { @top-left { content: counter(page) "/" counter(pages) } }';
    expect(await margins(css, SECTIONS, { pageRanges: '1,3-' })).toEqual(['1/3', '3/3']);
    await expect(margins(css, SECTIONS, { pageRanges: '7' })).rejects.toMatchObject({ code: 'invalid-option' });
  });
});

describe('margin boxes', () => {
  test('all sixteen stand round the page area, clockwise', async () => {
    const names = `top-left-corner top-left top-center top-right top-right-corner right-top right-middle right-bottom
      bottom-right-corner bottom-left bottom-center bottom-right bottom-left-corner left-top left-middle left-bottom`;
    const rules = names.split(/\s+/).map((name) => `@${name} { content: 'x' }`);
    const { pages } = await layoutOf(style(`@page { size: 340px 340px; margin: 20px; ${rules.join(' ')} }`));
    const corners = pages[0].marginBoxes.map((box) => areaOf(box).slice(0, 2).join());
    expect(corners.join(' ')).toBe(
      '0,0 20,0 120,0 220,0 320,0 320,20 320,120 320,220 320,320 220,320 120,320 20,320 0,320 0,220 0,120 0,20',
    );
  });

  test('the page counter can be reset and styled', async () => {
    const css = '@page { @top-left { content: counter(page, lower-roman) } } @page :nth(2) { counter-reset: page 7 }';
    expect(await margins(css, SECTIONS)).toEqual(['i', 'vii', 'viii']);
  });

  test('an element restarts the page counter', async () => {
    const css = '@page { @top-left { content: counter(page) } } section:nth-of-type(2) { counter-reset: page 1 }';
    expect(await margins(css, SECTIONS)).toEqual(['1', '1', '2']);
  });

  test("the document's counters show as they are at the top of the page", async () => {
    const css =
      '@page { @top-left { content: counter(part) } } body { counter-reset: part } section { counter-increment: part 2 }';
    expect(await margins(css, SECTIONS)).toEqual(['2', '4', '6']);
  });

  test.each([
    ['first', ['A', 'B', 'C']],
    ['start', ['A', 'A', 'C']],
    ['last', ['A', 'C', 'C']],
    ['first-except', ['', '', 'C']],
  ])('string(…, %s)', async (position, expected) => {
    const css = `h2 { string-set: title content() } @page { @top-left { content: string(title, ${position}) } }`;
    const html = '<h2>A</h2><section>text<h2>B</h2><h2>C</h2></section><section>more</section>';
    expect(await margins(css, html)).toEqual(expected);
  });

  test("a running element leaves the flow, and shows each page's number", async () => {
    const css =
      'header { position: running(head) } b::after { content: counter(page) } @page { @top-left { content: element(head) } }';
    const html = `<header>Page <b></b></header>${SECTIONS}`;
    expect(await margins(css, html)).toEqual(['Page 1', 'Page 2', 'Page 3']);
    expect(await pageTexts(style(css) + html)).toEqual([['a'], ['b'], ['c']]);
  });
});

describe('references', () => {
  test('target-counter() and target-text() follow a link', async () => {
    const css =
      'a::after { content: target-text(attr(href)) " on " target-counter(attr(href), page) " of " counter(pages) }';
    const [first] = await pageTexts(
      `${style(css)}<a href="#x"></a><section id="x">Results</section><section>end</section>`,
    );
    expect(first).toEqual(['Results on 2 of 3']);
  });

  test('toc lists the headings with their pages, after the page that it takes itself', async () => {
    const html = `${style('')}<h1>One &lt;b&gt;</h1><section><h2>Two</h2><h4>Deep</h4></section>`;
    const [first] = await pageTexts(html, { toc: { title: 'Contents' } });
    expect(first.map((line) => line.replace(/[. ]{3,}/, '…'))).toEqual(['Contents', 'One <b>…2', 'Two…3']);
  });

  test.each(['<nav data-toc></nav>', '<p>[[toc]]</p>'])('toc stands at %s', async (marker) => {
    const [first] = await pageTexts(`${style('')}<p>before</p>${marker}<h1>One</h1>`, { toc: true });
    expect(first.map((line) => line.replace(/[. ]{3,}/, '…'))).toEqual(['before', 'One…1', 'One']);
  });
});

describe('header, footer and watermark', () => {
  test("Puppeteer's classes are filled in, as text", async () => {
    const footer =
      '<span class="title"></span> <span class="date"></span> <span class="pageNumber"></span>/<span class="totalPages"></span>';
    const options = { footer, page: { size: 'A5' }, metadata: { date: '2025-03-31' } };
    const texts = await margins('', '<title>A &lt;b&gt;</title>a<section>b</section>', options);
    expect(texts).toEqual(['A <b> Mar 31, 2025 1/2', 'A <b> Mar 31, 2025 2/2']);
  });

  test('the margin grows on the pages where the header needs it', async () => {
    const header = ({ page, pages }) => (page === pages ? '<div style="height: 100px">last</div>' : '');
    const found = await pageBoxes(
      '<p id="a" style="margin: 0">a</p><p id="b" style="margin: 0; break-before: page">b</p>',
      { header },
    );
    expect([found[0].a[1], found[1].b[1]]).toEqual([0, 134]);
  });

  test("a header has the document's styles, and keeps its own to itself", async () => {
    const header = '<style>p { width: 50px }</style><p id="inside">a</p>';
    const { inside, outside } = await boxes('<style>p { height: 30px }</style><p id="outside">b</p>', { header });
    expect([inside.slice(2), outside.slice(2)]).toEqual([
      [50, 30],
      [800, 30],
    ]);
  });

  test('a watermark stands on every page, and adds none', async () => {
    expect(await pageTexts(style('') + SECTIONS, { watermark: 'A < B' })).toEqual([
      ['a', 'A < B'],
      ['b', 'A < B'],
      ['c', 'A < B'],
    ]);
  });
});

describe('viewport units', () => {
  const WIDE = '<div style="width: 1000px; height: 1px"></div>';
  test('fill the page of a document that is shrunk or scaled', async () => {
    const banner = '<div id=a style="width: 50vw; height: 50vh"></div>';
    expect((await boxes(banner + WIDE)).a).toEqual([0, 0, 400, 300]);
    expect((await boxes(banner, { scale: 0.5 })).a).toEqual([0, 0, 400, 300]);
  });
  test('do not shrink a document further where they are what overflows', async () => {
    expect((await boxes('<div id=a style="width: 125vw; height: 50vh"></div>')).a).toEqual([0, 0, 800, 300]);
  });
});
