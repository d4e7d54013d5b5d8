import { tests } from 'commonmark-spec';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { layoutHtml, markdownToHtml, markdownToPdf } from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';

/** The examples that an extension changes, as docs/markdown.md lists them. */
const STRAY_TAGS = [173, 201, 491, 613];
const AUTOLINKS = [602, 608, 611, 612];

const withTabs = (text) => text.replaceAll('→', '\t');
// Numbers and bullets of lists are the theme's own.
const OPTIONS = testOptions({ css: '* { list-style: none !important }', systemFonts: false });
const printedText = async (html) => (await layoutHtml(html, OPTIONS)).text.replace(/\s+/g, '');

/** Elements, addresses and text, without the ids, classes and spans that serve our themes. */
function outline(node) {
  if (node.nodeName === '#text') return node.value.replace(/\s+/g, '');
  if (node.nodeName === 'head') return '';
  const content = (node.childNodes ?? []).map(outline).join('');
  if (!node.tagName || node.tagName === 'span') return content;
  const kept = node.attrs.filter(({ name }) => ['href', 'src', 'alt', 'title', 'start'].includes(name));
  return `<${[node.tagName, ...kept.map(({ name, value }) => `${name}=${decodeURI(value)}`).sort()].join(' ')}>${content}</>`;
}

test('the examples of the CommonMark specification give its elements, but for the listed extensions', async () => {
  const differing = [];
  for (const { number, markdown, html } of tests) {
    const actual = await markdownToHtml(withTabs(markdown), OPTIONS);
    const expected = `<!doctype html><body>${withTabs(html)}</body>`;
    if (outline(parse(actual)) !== outline(parse(expected))) differing.push(number);
  }
  expect(tests.length).toBe(652);
  expect(differing).toEqual([...STRAY_TAGS, ...AUTOLINKS].sort((a, b) => a - b));
});

test('every example converts, and prints the text of its HTML', { timeout: 600_000 }, async () => {
  const differing = [];
  for (const { number, markdown, html } of tests) {
    const actual = await printedText(await markdownToHtml(withTabs(markdown), OPTIONS));
    if (actual !== (await printedText(withTabs(html)))) differing.push(number);
    expect((await markdownToPdf(withTabs(markdown), OPTIONS)).length).toBeGreaterThan(500);
  }
  expect(differing).toEqual(STRAY_TAGS);
});
