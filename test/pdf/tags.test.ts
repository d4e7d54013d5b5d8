import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { copiedText, runOnPdf } from '../support/pdf.ts';
import { elementsOf, kidsOf, objectsOf, pageStructures } from './readers.ts';

const PICTURE = `src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='20' height='10'><path d='M0 0h20v10H0z'/></svg>"`;
const SMALL_PAGE =
  '<style>@page { size: 300px 60px } * { margin: 0; padding: 0; border-spacing: 0; font: 10px/20px serif }</style>';

const structures = async (html, options) => pageStructures(await pdfOf(html, options));

async function elements(html, role, options) {
  const { catalog } = objectsOf(await pdfOf(html, options));
  return [...elementsOf(catalog.StructTreeRoot)].filter(({ S }) => S === `/${role}`);
}

test.each([
  ['<h1>a</h1><p>b <b>c</b> d<h2>e</h2>', 'H1(a) P(b c d) H2(e)'],
  ['loose<div><div>nested</div></div>', 'P(loose) P(nested)'],
  ['<section><blockquote>a</blockquote></section>', 'Sect(BlockQuote(P(a)))'],
  ['<pre><code>a</code></pre>', 'P(Code(a))'],
  ['<ol><li>a<ol><li><p>b</ol></ol>', 'L(LI(Lbl(1.) LBody(P(a) L(LI(Lbl(1.) LBody(P(b)))))))'],
  ['<ol style="list-style-position: inside"><li>a</ol>', 'L(LI(Lbl(1.) LBody(a)))'],
  ['<ol>stray<li>a</ol>', 'L(LI(LBody(stray)) LI(Lbl(1.) LBody(a)))'],
  ['<li style="list-style: none">alone', 'P(alone)'],
  ['<dl><div><dt>a<dd>b</div><dt>c<dd>d</dl>', 'L(LI(Lbl(a) LBody(b)) LI(Lbl(c) LBody(d)))'],
  ['<dl><dt>a<dt>b<dd>c<dd>d</dl>', 'L(LI(Lbl(a)) LI(Lbl(b) LBody(c) LBody(d)))'],
  ['<table><caption>c<thead><tr><th>h<tbody><tr><td>d</table>', 'Table(Caption(c) THead(TR(TH(h))) TBody(TR(TD(d))))'],
  ['<table style="display: block"><tr><td>d</table>', 'Table(TBody(TR(TD(d))))'],
  [
    '<table><thead><tr><th>a<thead><tr><td>b<tfoot><tr><td>c</table>',
    'Table(THead(TR(TH(a))) TBody(TR(TD(b))) TFoot(TR(TD(c))))',
  ],
  ['<table><thead><tr><th>a</table>', 'Table(TBody(TR(TH(a))))'],
  ['<table><tr><td>a</tr><caption>b</caption><caption>c</table>', 'Table(Caption(b Div(c)) TBody(TR(TD(a))))'],
  ['<table role=presentation><tr><td>a<td>b</table>', 'P(a) P(b)'],
  ['<div role=heading aria-level=3>a</div><div role=list><div role=listitem>b</div></div>', 'H3(a) L(LI(LBody(b)))'],
  ['<p>a <span aria-hidden=true>icon</span> b', 'P(a b)'],
  ['<p>a <a href="https://example.com">b</a> c', 'P(a Link(b) c)'],
  ['<a href="https://example.com">a<h2>b</h2></a>', 'P(Link(a H2(b)))'],
  ['<p>a<span style="float: footnote">b</span> c', 'P(a Reference(1) Note(Lbl(1.) b) c)'],
  [`<p><a href="https://example.com"><img alt=a ${PICTURE}></a><img alt="" ${PICTURE}>`, 'P(Link(Figure()))'],
  ['<div style="display: flex"><p style="order: 2">a<p>b</div>', 'P(a) P(b)'],
  ['<p>a <span style="position: relative">b</span> c', 'P(a b c)'],
])('%s', async (html, expected) => {
  expect(await structures(html)).toEqual([expected]);
});

test('Poppler reads the same tree', async () => {
  const pdf = await pdfOf('<h1>a</h1><ol><li>b</ol>');
  const lines = runOnPdf(pdf, 'pdfinfo', '-struct-text', '{}')
    .toString()
    .replace(/ \(block\):?/g, '')
    .trim()
    .split(/\n */);
  expect(lines).toEqual([
    'Document',
    'H1',
    '"a"',
    'L',
    '/ListNumbering /Decimal',
    'LI',
    'Lbl',
    '"1. "',
    'LBody',
    '"b"',
  ]);
});

test('a paragraph is one element across pages', async () => {
  const [paragraph, ...others] = await elements(`${SMALL_PAGE}<p>a<br>b<br>c<br>d<br>e`, 'P');
  expect(others).toEqual([]);
  expect(kidsOf(paragraph).map((kid) => kid.Type ?? kid)).toEqual([0, '/MCR']);
});

test('a repeated table head and the page margins are artifacts', async () => {
  const margins = '<style>@page { size: 300px 220px; margin-top: 20px; @top-center { content: "top" } }</style>';
  const html = `${SMALL_PAGE}${margins}<table><thead><tr><th>h<tbody>${'<tr><td>d'.repeat(10)}</table>`;
  const pdf = await pdfOf(html);
  expect(copiedText(pdf).split('\f')[1].match(/\w+/g).sort()).toEqual(['d', 'h', 'top']);
  expect((await pageStructures(pdf))[1].match(/\b[a-z]+/g)).toEqual(['d']);
});

test('cells keep their place in the grid, with spans and scopes', async () => {
  const html = '<table><tr><th><th colspan=2>a<tr><th rowspan=9>b<td>c<td><tr><td>d</table>';
  const rows = await elements(html, 'TR');
  expect(rows.map((row) => kidsOf(row).map(({ S, A }) => [S, A?.Scope, A?.ColSpan, A?.RowSpan].join('')))).toEqual([
    ['/TH/Column', '/TH/Column2'],
    ['/TH/Row2', '/TD', '/TD'],
    ['/TD', '/TD'],
  ]);
});

test('a cell stops short of one that spans down into its row', async () => {
  const cells = await elements('<table><tr><td>a<td rowspan=2>b<tr><td colspan=2>c</table>', 'TD');
  expect(cells.map(({ A }) => A?.ColSpan ?? 1)).toEqual([1, 1, 1]);
});

test('figures have a description and a box', async () => {
  const svg = '<svg width=8 height=8><title>Chart</title><circle r=8 /></svg>';
  const figures = await elements(
    `<div style="font-size: 0"><img alt="Café" ${PICTURE}></div>${svg}<span role=img aria-label=Stars>**</span>`,
    'Figure',
  );
  expect(figures.map(({ Alt }) => Alt)).toEqual(['Café', 'Chart', 'Stars']);
  expect(figures[0].A.BBox).toEqual([0, 442.5, 15, 450]);
});

test('languages, abbreviations and labels are kept', async () => {
  const html = '<nav aria-label=Menu><p lang=de>a <i lang=fr>b</i> <abbr title="et cetera">etc.</abbr></nav>';
  expect((await elements(html, 'Sect'))[0].T).toBe('Menu');
  expect((await elements(html, 'P'))[0].Lang).toBe('de');
  expect((await elements(html, 'Span')).map(({ Lang, E }) => Lang ?? E)).toEqual(['fr', 'et cetera']);
});

test('text in a translucent layer is found through its form', async () => {
  const [paragraph] = await elements('<p style="opacity: .5; background: red">a', 'P');
  expect(paragraph.K.Stm.data.toString()).toContain(`/P<</MCID ${paragraph.K.MCID}>>BDC`);
});

test('pages that are left out leave no elements behind', async () => {
  const html = `${SMALL_PAGE}<h1>a</h1><table>${'<tr><td>d'.repeat(6)}</table>`;
  expect(await elements(html, 'H1', { pageRanges: '2' })).toEqual([]);
  expect(await elements(html, 'TR', { pageRanges: '2' })).toHaveLength(3);
});

test('tagged: false writes no marks', async () => {
  const { catalog, pages } = objectsOf(await pdfOf('<p>a', { tagged: false }));
  expect([catalog.StructTreeRoot, catalog.MarkInfo]).toEqual([undefined, undefined]);
  expect(pages[0].Contents.data.toString()).not.toMatch(/BDC|BMC/);
});
