import { describe, expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';
import { annotationsOf, objectsOf, openPdf } from './readers.ts';

const BREAK = '<div style="break-after: page"></div>';
const block = (address, style = '') =>
  `<a href="${address}" style="display: block; width: 100px; height: 20px; ${style}">x</a>`;

describe('links', () => {
  test('only web, mail and phone addresses become links, encoded once', async () => {
    const kept = ['https://example.com/a%20b/é?q=1', 'mailto:a@example.com', 'tel:+123'];
    const pdf = await pdfOf(
      [...kept, 'javascript:alert(1)', 'file:///report.txt', 'ftp://example.com', '#nowhere']
        .map((url) => block(url))
        .join(''),
    );
    const expected = ['https://example.com/a%20b/%C3%A9?q=1', kept[1], kept[2]];
    expect((await annotationsOf(pdf)).map(({ unsafeUrl }) => unsafeUrl)).toEqual(expected);
    expect(
      runOnPdf(pdf, 'pdfinfo', '-url', '{}')
        .toString()
        .match(/\w+:\S+/g),
    ).toEqual(expected);
  });

  test('an inner link leads to its place on a later page', async () => {
    const pdf = await pdfOf(
      `${block('#é')}${BREAK}<div style="padding-top: 100px"><div id=é>x</div></div>${block('#top')}`,
    );
    const file = await openPdf(pdf);
    const places = (await annotationsOf(pdf)).map(async ({ dest: [page, , x, y] }) => [
      await file.getPageIndex(page),
      x,
      y,
    ]);
    expect(await Promise.all(places)).toEqual([
      [1, 0, 375],
      [0, 0, 450],
    ]);
    expect(Object.keys(await file.getDestinations())).toEqual(['%C3%A9']);
  });

  test('a link to a page that is left out is dropped', async () => {
    const html = `${block('#two')}${block('#three')}${BREAK}<p id=two>2${BREAK}<p id=three>3`;
    const { pages } = objectsOf(await pdfOf(html, { pageRanges: '1,3' }));
    expect(pages[0].Annots.map(({ Dest }) => pages.indexOf(Dest[0]))).toEqual([1]);
  });

  test('a wrapped link has an area on each line, and a description', async () => {
    const links = await annotationsOf(await pdfOf('<p style="width: 10px"><a href="https://example.com">one two</a>'));
    expect(links.map(({ contentsObj }) => contentsObj.str)).toEqual(['one two', 'one two']);
    expect(links[1].rect[3]).toBeLessThanOrEqual(links[0].rect[1]);
  });

  test('areas follow transforms and clips', async () => {
    const turned = block('https://example.com', 'transform: translate(100px) rotate(90deg); transform-origin: 0 0');
    const clipped = `<div style="overflow: hidden; width: 40px; position: relative">${block('https://example.com')}</div>`;
    const [first, second] = objectsOf(await pdfOf(turned + clipped)).pages[0].Annots;
    expect([first.Rect, second.Rect]).toEqual([
      [60, 375, 75, 450],
      [0, 420, 30, 435],
    ]);
    expect(first.QuadPoints).toEqual([60, 450, 60, 375, 75, 375, 75, 450]);
  });
});

describe('the outline', () => {
  const HTML = `<h1>A</h1><h3>Deep</h3><h2 style="bookmark-state: closed; bookmark-label: 'Été'">B</h2><h3>C</h3>${BREAK}<h1>D</h1><h2 style="bookmark-level: none">E</h2>`;

  test('nests by level, in pdf.js and in MuPDF', async () => {
    const pdf = await pdfOf(HTML);
    const show = (items) => items.map(({ title, count, items }) => (count ? [title, count, show(items)] : title));
    expect(show(await (await openPdf(pdf)).getOutline())).toEqual([['A', 2, ['Deep', ['Été', -1, ['C']]]], 'D']);
    const listed = runOnPdf(pdf, 'mutool', 'show', '{}', 'outline').toString();
    expect([...listed.matchAll(/"(.*)"\s+#page=(\d)/g)].map(([, title, page]) => title + page)).toEqual([
      'A1',
      'Deep1',
      'Été1',
      'C1',
      'D2',
    ]);
  });

  test('can be turned off', async () => {
    expect(await (await openPdf(await pdfOf(HTML, { outline: false }))).getOutline()).toBeNull();
  });
});

describe('page labels', () => {
  const labelsOf = async (css, options) =>
    (await openPdf(await pdfOf(`<style>${css}</style>a${BREAK}b${BREAK}c`, options))).getPageLabels();
  const numbered = (style) => `@page { @bottom-center { content: counter(page, ${style}) } }`;

  test('follow the page counter and its style', async () => {
    expect(await labelsOf('')).toBeNull();
    expect(await labelsOf(numbered('lower-roman'))).toEqual(['i', 'ii', 'iii']);
    expect(await labelsOf(numbered('lower-greek'))).toEqual(['α', 'β', 'γ']);
    expect(await labelsOf('', { pageRanges: '1,3' })).toEqual(['1', '3']);
  });
});

describe('metadata', () => {
  const HEAD =
    '<html lang=en_GB><title> R&amp;D\n &lt;é&gt; </title><meta name=author content=Ann><meta name=description content=About><meta name=keywords content="a, b">x';

  test('comes from the document, into Info and XMP', async () => {
    const { info, metadata } = await (
      await openPdf(await pdfOf(HEAD, { metadata: { date: '2025-03-31T10:00:00Z' } }))
    ).getMetadata();
    expect(info).toMatchObject({
      Title: 'R&D <é>',
      Author: 'Ann',
      Subject: 'About',
      Keywords: 'a, b',
      Language: 'en-GB',
      CreationDate: 'D:20250331100000Z',
    });
    const names = ['dc:title', 'dc:creator', 'dc:description', 'pdf:keywords', 'xmp:createdate'];
    expect(names.map((name) => metadata.get(name))).toEqual([
      'R&D <é>',
      ['Ann'],
      'About',
      'a, b',
      '2025-03-31T10:00:00Z',
    ]);
  });

  test('the option wins', async () => {
    const info = runOnPdf(
      await pdfOf(HEAD, { metadata: { title: 'Other', keywords: ['x', 'y'] } }),
      'pdfinfo',
      '{}',
    ).toString();
    expect(info).toMatch(/Title: +Other\n[\s\S]*Keywords: +x, y\nAuthor: +Ann/);
  });
});
