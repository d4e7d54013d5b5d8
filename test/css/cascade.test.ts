import { describe, expect, test } from 'vitest';
import { boxes } from '../support/layout.ts';
import { cascade, rgb, siteOf, styleOf, styleUnder } from './styles.ts';

// In each case the declaration that should win says `order: 1`.
test.each([
  ['the later rule', 'div { order: 2 } div { order: 1 }'],
  ['specificity', '#a { order: 1 } div.b { order: 2 }'],
  ['importance', 'div { order: 1 ! IMPORTANT } #a { order: 2 }'],
  ['a valid value', 'div { order: 1; order: 2px; order: }'],
  ['a rule after broken ones', 'a { b: "c\n} @x { } div{ {} } div { order: 1'],
  ['a rule outside layers', 'div { order: 1 } @layer x { #a { order: 2 } }'],
  ['the later layer', '@layer x, y; @layer y { div { order: 1 } } @layer x { #a { order: 2 } }'],
  ['a layer over its sublayers', '@layer x { div { order: 1 } } @layer x.y { #a { order: 2 } }'],
  ['the earlier important layer', '@layer { div { order: 1 !important } } #a { order: 2 !important }'],
  [
    'a layer declared under a failing query',
    '@media screen { @layer y; } @layer x { div { order: 2 } } @layer y { div { order: 1 } }',
  ],
  ['revert-layer', '@layer x { div { order: 1 } } div { order: 2 } #a { order: revert-layer }'],
  ['a nested rule', 'body { & > div { order: 1 } } div { order: 2 }'],
  ['a relative nested rule', 'body { > .b { order: 1 } span { order: 2 } }'],
  ['& at the end', 'div { body & { order: 1 } p & { order: 2 } }'],
  ['& as specific as its list', 'div, #z { & { order: 1 } } .b { order: 2 }'],
  ['a declaration after a nested rule', 'div { & { order: 2 } order: 1 }'],
  ['a nested query', 'div { order: 2; @media print { order: 1 } @media screen { order: 3 } }'],
  ['a scoped rule', '@scope (body) { div { order: 1 } } @scope (p) { div { order: 2 } }'],
  ['a rule outside a scope limit', 'div { order: 1 } @scope (html) to (body) { div { order: 2 } }'],
])('%s wins', async (_, css) => {
  expect((await styleUnder(css)).order).toBe(1);
});

test('a style attribute beats all rules of its importance', async () => {
  const style =
    await styleOf(`<style>@layer { p { z-index: 2 !important } } #a { order: 2; opacity: 0 !important }</style>
    <p id="a" style="order: 1; opacity: 1; z-index: 1 !important">`);
  expect(style).toMatchObject({ order: 1, opacity: 0, zIndex: 1 });
});

test('the keywords that every property takes', async () => {
  const { byId } =
    await cascade(`<body style="font-size: 10px; padding: 5px"><style>p { margin: 1px; font-size: 20px }</style>
    <p id="inherit" style="padding: inherit"><p id="initial" style="all: initial">
    <p id="unset" style="all: unset"><p id="revert" style="all: revert">`);
  expect(byId.inherit.paddingTop).toBe(5);
  expect(byId.initial).toMatchObject({ display: 'inline', fontSize: 16, marginTop: 0 });
  expect(byId.unset).toMatchObject({ display: 'inline', fontSize: 10, marginTop: 0 });
  expect(byId.revert).toMatchObject({ display: 'block', fontSize: 10, marginTop: 10 });
});

test('logical and physical properties compete in order, by direction', async () => {
  const css = 'margin-inline-start: 1px; margin-left: 2px; padding-left: 3px; padding-inline-start: 4px';
  const { byId } = await cascade(`<p id="ltr" style="${css}"><p id="rtl" dir="rtl" style="${css}">`);
  expect(byId.ltr).toMatchObject({ marginLeft: 2, marginRight: 0, paddingLeft: 4, paddingRight: 0 });
  expect(byId.rtl).toMatchObject({ marginLeft: 2, marginRight: 1, paddingLeft: 3, paddingRight: 4 });
});

test('zoom scales lengths, those that are inherited too', async () => {
  const { byId } =
    await cascade(`<body style="zoom: 50%; letter-spacing: 2px"><p id="a" style="width: calc(10px + 1rem)">
    <b id="b" style="zoom: 4; margin: 1em 5px 1vw 10%"><svg id="svg" width="10"><text id="text" font-size="10px"/></svg></b>`);
  expect(byId.a).toMatchObject({ fontSize: 8, marginTop: 8, width: 13, letterSpacing: 1 });
  expect(byId.b).toMatchObject({
    fontSize: 32,
    marginTop: 32,
    marginRight: 10,
    marginBottom: 7.18,
    marginLeft: { percent: 10 },
    letterSpacing: 4,
  });
  expect([byId.svg.width, byId.text.fontSize]).toEqual([20, 10]);
});

test('like elements share a style, and unlike ones do not', async () => {
  const { byId } = await cascade(
    '<p id="a" class="x"><p id="b" class="y"><p id="c" lang="de"><p id="d" align="right">',
  );
  expect(byId.a).toBe(byId.b);
  expect(byId.c.language).toBe('de');
  expect(byId.d.textAlign).toBe('-webkit-right');
});

describe('conditions', () => {
  const holds = async (rule, options) => (await styleUnder(`${rule} { div { order: 1 } }`, options)).order === 1;

  test.each([
    ['print', true],
    ['screen', false],
    ['screen, PRINT', true],
    ['not screen', true],
    ['only screen and (min-width: 1px)', false],
    ['(width: 718px) and (height: 1046px)', true],
    ['(min-width: 45em)', false],
    ['(700px < width <= 718px)', true],
    ['(width > 718px)', false],
    ['(800px >= width)', true],
    ['(orientation: portrait) and (max-aspect-ratio: 1/1)', true],
    ['(color) and (not (monochrome))', true],
    ['(min-resolution: 2dppx), (-webkit-min-device-pixel-ratio: 2)', false],
    ['(prefers-color-scheme: dark)', false],
    ['(unknown) or (color)', true],
    ['not (unknown)', false],
    ['print and', false],
  ])('@media %s is %s', async (query, expected) => expect(await holds(`@media ${query}`)).toBe(expected));

  test('options change what media queries see, and @page does not', async () => {
    expect(await holds('@media screen', { media: 'screen' })).toBe(true);
    expect(await holds('@media (prefers-color-scheme: dark)', { colorScheme: 'dark' })).toBe(true);
    expect(await holds('@media (width: 1200px)', { viewportWidth: 1200 })).toBe(true);
    expect(await holds('@media (width: 480px)', { page: { size: 500, margin: 10 } })).toBe(true);
    expect(await holds('@page { size: 100px } @media (width: 718px)')).toBe(true);
  });

  test.each([
    ['(display: grid)', true],
    ['(display: nonsense)', false],
    ['not (writing-mode: vertical-rl)', true],
    ['(color: var(--x)) and (--y: 1)', true],
    ['((a: b) or (color: color-mix(in lab, red, red)))', true],
    ['(color: red) and (color: red) or (color: red)', false],
    ['(color: var(1px)) or (--a: var(--b, !))', false],
    ['(--a: <!-- -->)', true],
    ['(cursor: pointer)', true],
    ['selector(:has(a))', true],
    ['selector(:unknown)', false],
  ])('@supports %s is %s', async (query, expected) => expect(await holds(`@supports ${query}`)).toBe(expected));

  test('each container answers for its own content', async () => {
    const found =
      await boxes(`<style>section { container: card / inline-size } p { height: 1px; margin: 0; width: 50cqw }
      @container card (width > 300px) { p { height: 2px } } @container other (width > 0) { p { height: 3px } }
      section:first-of-type { width: 200px }</style><section><p id="a"></section><section><p id="b"></section>`);
    expect(found).toEqual({ a: [0, 0, 100, 1], b: [0, 1, 400, 2] });
  });

  test('a style query reads the parent', async () => {
    expect(await holds('body { --mode: dark } @container style(--mode: dark)')).toBe(true);
    expect(await holds('div { --mode: dark } @container style(--mode: dark)')).toBe(false);
  });
});

describe('loading', () => {
  test('sheets apply in document order, and addresses resolve against each sheet', async () => {
    const site = siteOf({
      'css/main.css': '@import "parts/a.css"; @import "late.css" screen; p { order: 1 } @import "late.css";',
      'css/parts/a.css': '@import "../main.css"; p { order: 2; z-index: 1; opacity: 0; background: url(x.png) }',
      'css/late.css': '#a { order: 3 }',
    });
    const style = await styleOf(
      `<link rel="Stylesheet" href="css/main.css"><style>p { opacity: 1 }</style><p id="a">
      <link rel="alternate stylesheet" href="css/late.css"><style media="screen">p { order: 4 }</style>
      <style type="text/less">p { order: 5 }</style>`,
      site,
    );
    expect(style).toMatchObject({ order: 1, zIndex: 1, opacity: 1 });
    expect(style.backgroundImage[0].url).toBe('https://example.test/css/parts/x.png');
  });

  test('an import can have a layer and a condition', async () => {
    const site = siteOf({ 'a.css': '#a { order: 2; z-index: 1 }', 'b.css': '#a { opacity: 0 }' });
    const css = '@import url(a.css) layer(x) supports(display: grid); @import "b.css" supports(a: b); div { order: 1 }';
    expect(await styleUnder(css, site)).toMatchObject({ order: 1, zIndex: 1, opacity: 1 });
  });

  test('imports that multiply end in a warning', async () => {
    const files = Array.from({ length: 30 }, (_, n) => [`${n}.css`, `@import "${n + 1}.css";`.repeat(4)]);
    const { warnings } = await cascade('<link rel="stylesheet" href="0.css">', siteOf(Object.fromEntries(files)));
    expect(warnings).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining('@import') }]);
  });

  test('a cached sheet does not carry one document into the next', async () => {
    const css = '@media screen { div { order: 1 } } div { width: 5; background: url(x.png) }';
    const first = await styleOf(`<html><style>${css}</style><div id="a">`, {
      media: 'screen',
      baseUrl: 'https://a.test/',
    });
    const second = await styleUnder(css, { baseUrl: 'https://b.test/' });
    expect(first).toMatchObject({ order: 1, width: 5, backgroundImage: [{ url: 'https://a.test/x.png' }] });
    expect(second).toMatchObject({ order: 0, width: 'auto', backgroundImage: [{ url: 'https://b.test/x.png' }] });
  });

  test('long sheets of one length are told apart', async () => {
    const orderOf = async (order) => (await styleUnder(`div { order: ${order} }`.padEnd(20_000))).order;
    expect([await orderOf(1), await orderOf(2)]).toEqual([1, 2]);
  });

  test('@font-face and @counter-style follow their conditions', async () => {
    const { styles } = await cascade(`<style>
      @font-face { font-family: A B; src: local(x), url(a.woff2) format("woff2"); font-weight: 100 900; unicode-range: U+4??, U+20 }
      @font-face { font-family: "no source" } @media screen { @font-face { font-family: C; src: url(c.ttf) } }
      @counter-style stars { system: cyclic; symbols: "*"; suffix: " " } @counter-style empty { system: numeric }</style>`);
    expect(styles.fontFaces).toMatchObject([
      {
        family: 'A B',
        sources: [{ name: 'x' }, { url: 'a.woff2', format: 'woff2' }],
        weight: [100, 900],
        unicodeRange: [
          [0x400, 0x4ff],
          [0x20, 0x20],
        ],
      },
    ]);
    expect(styles.counterStyles).toMatchObject([{ name: 'stars', system: 'cyclic', symbols: ['*'], suffix: ' ' }]);
  });
});

describe('pages', () => {
  const page = (index, more) => ({ index, indexInGroup: index, name: '', side: 'right', isBlank: false, ...more });

  test('page selectors cascade by specificity, with their margin boxes', async () => {
    const { resolver, root } = await cascade(`<style>:root { color: red; --m: 4px }
      @page wide { size: A5 landscape; margin-top: 3px } @page :first { margin-top: 2px; @top-left { content: "a" } }
      @page :nth(2n) { margin-top: var(--m) } @page { margin-top: 1px; @nowhere { content: "b" } }</style>`);
    const pages = [page(0), page(1), page(2), page(0, { name: 'wide' })].map((at) => resolver.pageStyle(at, root));
    expect(pages.map(({ style }) => style.marginTop)).toEqual([2, 4, 1, 3]);
    expect(pages.map(({ marginBoxes }) => [...marginBoxes.keys()])).toEqual([['top-left'], [], [], ['top-left']]);
    expect(rgb(pages[0].marginBoxes.get('top-left').color)).toEqual([255, 0, 0]);
    expect([pages[3].width, pages[3].height].map(Math.round)).toEqual([794, 559]);
    expect(resolver.pageStyle(page(4), root)).toBe(pages[2]);
  });

  test('the page option wins over @page', async () => {
    const options = { page: { size: 'letter', landscape: true, margin: 5 } };
    const { resolver, root } = await cascade('<style>@page { size: A3; margin: 1px !important }</style>', options);
    expect(resolver.pageStyle(page(0), root)).toMatchObject({ width: 1056, height: 816, style: { marginLeft: 5 } });
  });

  test('viewport units measure the area of the first page', async () => {
    const style = await styleUnder('@page { size: 300px 200px; margin: 50px } div { width: 10vw; height: 10vh }');
    expect(style).toMatchObject({ width: 20, height: 10 });
  });
});

describe('options', () => {
  test('styles lie under the document, and css over it', async () => {
    const styles = { '#a': { order: 2, marginTop: 3, lineHeight: 2, 'z-index': '1' } };
    const style = await styleUnder('@layer x { div { order: 1 } } div { opacity: 0 }', {
      styles,
      css: 'div { opacity: 1 }',
    });
    expect(style).toMatchObject({ order: 1, marginTop: 3, lineHeight: { factor: 2 }, zIndex: 1, opacity: 1 });
  });

  test('ignore.properties and allowedProperties filter the document alone', async () => {
    const html = '<p id="a" align="right" style="margin: 1px; padding: 2px; order: var(--n); --n: 3">';
    const css = 'p { margin-left: 9px }';
    expect(await styleOf(html, { css, ignore: { properties: ['margin', 'paddingTop'] } })).toMatchObject({
      marginTop: 16,
      marginLeft: 9,
      paddingTop: 0,
      paddingLeft: 2,
    });
    expect(await styleOf(html, { css, allowedProperties: ['order'] })).toMatchObject({
      order: 3,
      marginLeft: 9,
      paddingLeft: 0,
      textAlign: 'start',
    });
  });

  test.each([
    [{ page: { size: 'A44' } }, 'page.size'],
    [{ page: { margin: '1 cm' } }, 'page.margin'],
    [{ styles: { 'p >': {} } }, 'styles'],
    [{ styles: { p: { colour: 'red' } } }, "styles['p'].colour"],
    [{ styles: { p: { color: 'red } a {' } } }, "styles['p'].color"],
    [{ allowedProperties: ['colour'] }, 'allowedProperties'],
  ])('%j is refused by name', async (options, name) => {
    await expect(cascade('', options)).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(name),
    });
  });
});

test('rules times elements end at limits.styleSteps', async () => {
  const html = `<style>${'b:not(.a) { order: 1 }'.repeat(200)}</style>`;
  const options = { limits: { styleSteps: 1_000_000 } };
  await expect(cascade(html + '<b></b>'.repeat(100), options)).resolves.toBeDefined();
  await expect(cascade(html + '<b></b>'.repeat(10_000), options)).rejects.toMatchObject({ code: 'limit-exceeded' });
});

describe('unsupported CSS', () => {
  test('warns once for a property, with its line, and only where a rule matches', async () => {
    const { warnings } = await cascade(`<style>
      q { shape-outside: circle() } p { cursor: pointer; mso-x: 1; writing-mode: horizontal-tb }
      p { writing-mode: vertical-rl }</style><p><p style="writing-mode: vertical-lr">`);
    expect(warnings).toEqual([{ code: 'unsupported-css', line: 3, message: expect.stringContaining('writing-mode') }]);
  });

  test('ignore.properties silences it', async () => {
    const { warnings } = await cascade('<p style="writing-mode: vertical-rl">', {
      ignore: { properties: ['writing-mode'] },
    });
    expect(warnings).toEqual([]);
  });
});

test('a shadow tree has its own rules, and meets the outer ones at its host, slots and parts', async () => {
  const { byId } =
    await cascade(`<style>p { opacity: 0 } #host { order: 1 } b { order: 1 } #host::part(x) { order: 1 }</style>
    <div id="host" class="on"><b id="slotted" slot="s"></b><b id="unslotted"></b><template shadowrootmode="open">
      <style>:host { order: 2; z-index: 1 } :host(.on) > p { z-index: 1 } ::slotted(b) { order: 2; z-index: 1 }
        * { width: 1px } #inner { order: 2 } slot { font-size: 5px }</style>
      <p id="inner" part="x"><slot name="s"></slot></p></template></div>`);
  expect(byId.host).toMatchObject({ order: 1, zIndex: 1, width: 'auto' });
  expect(byId.inner).toMatchObject({ order: 1, zIndex: 1, width: 1, opacity: 1 });
  expect(byId.slotted).toMatchObject({ order: 1, zIndex: 1, width: 'auto', fontSize: 5 });
  expect(byId.unslotted).toBeUndefined();
});

test('::before has a style only where a rule sets its content', async () => {
  const { pseudo } = await cascade(`<style>::before { order: 1 } p { content: "of the element"; --text: "variable" }
    #b::before { CONTENT: "capitals" } #c::before { all: inherit } #d::before { content: var(--text) }</style>
    <p id="a"><p id="b"><p id="c"><p id="d">`);
  const texts = ['a', 'b', 'c', 'd'].map((id) => pseudo(id, 'before')?.content[0].value);
  expect(texts).toEqual([undefined, 'capitals', 'of the element', 'variable']);
});
