import { parse, serializeOuter } from 'parse5';
import { describe, expect, test } from 'vitest';
import { childElements, forEachElement, textContent } from '../../src/html/dom.ts';
import { loadDocument } from '../../src/html/load-document.ts';
import { defaultLanguageOf, titleOf } from '../../src/html/metadata.ts';
import { layoutHtml } from '../../src/index.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { createTestJob, testOptions } from '../support/layout.ts';
import { seededRandom, seeds } from '../support/random.ts';

async function load(input, options) {
  const job = createTestJob(options);
  return { ...(await loadDocument(input, createLoader(job), job)), warnings: job.warnings };
}

const depthOf = (element) =>
  1 + childElements(element).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);

test.each([
  ['<!DOCTYPE html>', 'no-quirks'],
  ['\ufeff<!doctype html>', 'no-quirks'],
  ['<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "x">', 'limited-quirks'],
  ['<p>', 'quirks'],
])('%s is in %s mode', async (html, mode) => expect((await load(html)).mode).toBe(mode));

test.each(['\n', '\r\n', '\r'])('an element knows its line, with %j line ends', async (end) => {
  const { root, lineOf } = await load('<p title="a\nb">c\nd\n<style>e\nf\n</style><b\n>\n\n<i>'.replaceAll('\n', end));
  const lines = {};
  forEachElement(root, (element) => Object.assign(lines, { [element.tagName]: lineOf(element) }));
  expect(lines).toMatchObject({ p: 1, style: 4, b: 6, i: 9 });
});

test('the first <base> with an address resolves against baseUrl', async () => {
  const document = await load('<base target="x"><base href="../b/"><base href="/c/">', {
    baseUrl: 'https://example.test/a/x',
  });
  expect(document).toMatchObject({ url: 'https://example.test/a/x', baseUrl: 'https://example.test/b/' });
});

test('the title and the language are those of the HTML', async () => {
  const document = await load(
    '<html lang="de"><title> A\n B </title><meta http-equiv="Content-Language" content="fr"><svg><title>D</title></svg>',
  );
  expect([titleOf(document), defaultLanguageOf(document)]).toEqual(['A B', 'de']);
  expect(defaultLanguageOf(await load('<meta http-equiv="Content-Language" content="fr">'))).toBe('fr');
});

describe('files as people save them', () => {
  const BODY = '<p>Café “€5”</p>\n<p>next</p>';
  const HTML = `<!doctype html>\n${BODY}`;
  const windows1252 = (text) =>
    Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');

  test.each([
    ['UTF-8', Buffer.from(HTML), []],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${HTML}`), []],
    ['UTF-16LE', Buffer.from(`\ufeff${HTML}`, 'utf16le'), []],
    ['UTF-16BE', Buffer.from(`\ufeff${HTML}`, 'utf16le').swap16(), []],
    ['UTF-16 with no mark', Buffer.from(HTML, 'utf16le'), ['encoding-guessed']],
    ['declared Latin-1', windows1252(`<meta charset="ISO-8859-1">${BODY}`), []],
    ['undeclared Windows-1252', windows1252(HTML), ['encoding-guessed']],
    ['CRLF', HTML.replaceAll('\n', '\r\n'), []],
    ['upper-case tags', HTML.replaceAll('p>', 'P>'), []],
    ['a fragment', BODY, []],
    [
      'XHTML',
      `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title/><script/></head><body>${BODY}</body></html>`,
      [],
    ],
    ['XHTML that is not well-formed', `<?xml version="1.0"?><html><body>${BODY.replaceAll('</p>', '')}`, []],
    ['conditional comments', `<!--[if gte mso 9]><xml>x</xml><![endif]--><![if !mso]>${BODY}<![endif]><o:p></o:p>`, []],
  ])('%s', async (_, input, codes) => {
    const warnings = [];
    const { pages } = await layoutHtml(input, testOptions({ onWarning: ({ code }) => warnings.push(code) }));
    expect(pages.map(({ text }) => text)).toEqual(['Café “€5”\nnext']);
    expect(warnings).toEqual(codes);
  });

  test.each(['', new Uint8Array()])('empty input gives one blank page', async (input) => {
    expect((await layoutHtml(input, testOptions())).pages.map(({ text }) => text)).toEqual(['']);
  });

  test.each([
    [Buffer.from('%PDF-1.7'), 'a PDF file'],
    [Buffer.from('PK\x03\x04'), '.docx'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), '.doc'],
    ['{\\rtf1', 'RTF'],
    [undefined, 'not undefined'],
  ])('other input is refused by name (%#)', async (input, name) => {
    await expect(load(input)).rejects.toMatchObject({ code: 'invalid-input', message: expect.stringContaining(name) });
  });
});

describe('limits', () => {
  test('input past inputBytes is refused', async () => {
    await expect(load('123456', { limits: { inputBytes: 5 } })).rejects.toMatchObject({ code: 'limit-exceeded' });
  });

  test.each([
    '<div>x',
    '<b>x',
    '<table><tr><td>x',
    '<ul><li>x',
    '<svg>x<foreignObject>',
    '<a><div>x',
    '<div><template shadowrootmode=open>x',
  ])('endless %s keeps its text within the depth', async (markup) => {
    const { root, warnings } = await load(markup.repeat(5000));
    expect(depthOf(root)).toBeLessThanOrEqual(258);
    if (!markup.includes('template')) expect(textContent(root)).toBe('x'.repeat(5000));
    expect(warnings).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  test('formatting tags that multiply end at limits.elements', async () => {
    const open = Array.from({ length: 200 }, (_, n) => `<b id=${n}>`).join('');
    await expect(load(`<p>${open}${'<p>x'.repeat(200)}`, { limits: { elements: 10_000 } })).rejects.toMatchObject({
      code: 'limit-exceeded',
    });
  });
});

const PIECES =
  `<p>|</p>|<b>|</b>|<table>|<tr>|<td>|</table>|<pre>|<style>|</style>|<title>|</title>|<svg>|</svg>|<select>|<head>|</body>|<a href="|">|"|&amp;|&|&#10;|<|<!--|-->|word|two words|é|😀|\ud800| |\n|\r|\r\n|\0`.split(
    '|',
  );

test('a long stylesheet reaches the tree whole', async () => {
  const css = ` a { b: c }\n${'é'.repeat(70_000)} < ${'d '.repeat(2000)}\0\r\ne</styl>${'f'.repeat(2000)}`;
  const html = `<style>${css}</style><p>after`;
  expect(serializeOuter((await load(html)).root)).toBe(serializeOuter(childElements(parse(html))[0]));
});

test.each(seeds(5))('reading whole stretches of text builds the tree that parse5 builds (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  for (let round = 0; round < 200; round++) {
    const pieces = Array.from({ length: 30 }, () => random.pick(PIECES));
    // parse5 drops what it has read after every 64 kB.
    const html = (round % 20 === 0 ? 'x'.repeat(65_500) : '') + pieces.join('');
    const [expected] = childElements(parse(html, { scriptingEnabled: false }));
    expect(serializeOuter((await load(html)).root), JSON.stringify(pieces)).toBe(serializeOuter(expected));
  }
});
