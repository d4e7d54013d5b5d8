import { expect, test } from 'vitest';
import { lineTexts, warningsOf } from '../support/layout.ts';

test('a hook replaces, drops or leaves an element', async () => {
  const elements = {
    'x-price': async ({ attributes }) => `€${attributes.cents / 100}`,
    '.ad': () => null,
    p: () => undefined,
  };
  expect(await lineTexts('<p>Only <x-price cents="250"></x-price></p><p class="ad">Buy</p>', { elements })).toEqual([
    'Only €2.5',
  ]);
});

test('a hook sees the children, after their own hooks', async () => {
  const seen = [];
  const ul = ({ tagName, children, textContent, innerHTML, outerHTML }) => {
    seen.push(
      tagName,
      children.map((child) => child.tagName),
      textContent,
      innerHTML,
      outerHTML,
    );
  };
  await lineTexts('<ul id="u"><li>a</ul>', { elements: { ul, li: () => '<li>b &amp; c' } });
  expect(seen).toEqual(['ul', ['li'], 'b & c', '<li>b &amp; c</li>', '<ul id="u"><li>b &amp; c</li></ul>']);
});

test('hooks on one element compose in either order, and never run on their own output', async () => {
  const wrap = ({ outerHTML }) => `<div>before${outerHTML}</div>`;
  const shout = ({ textContent }) => `<div>${textContent.toUpperCase()}</div>`;
  for (const elements of [{ div: [wrap, shout] }, { div: [shout, wrap] }, { div: wrap, '#a': shout }]) {
    expect(await lineTexts('<div id="a">text</div>', { elements })).toEqual(['before', 'TEXT']);
  }
});

test('HTML from a hook is parsed where it will stand', async () => {
  const elements = { tr: ({ outerHTML }) => `${outerHTML}<tr><td>b` };
  expect(await lineTexts('<table><tr><td>a</table>', { elements })).toEqual(['a', 'b']);
});

test('hooks on the root return whole documents, after those inside it', async () => {
  const html = [
    ({ innerHTML }) => `<html class="new">${innerHTML}`,
    ({ outerHTML }) => `${outerHTML}<style>.new p::after { content: "!" }</style>`,
  ];
  expect(await lineTexts('<p>a', { elements: { html, p: () => '<p>b' } })).toEqual(['b!']);
});

test.each([{ elements: { html: () => null } }, { ignore: { elements: 'html' } }])(
  'without its root a document is empty: %j',
  async (options) => expect(await lineTexts('<p>a', options)).toEqual([]),
);

test.each(['head', 'body'])('a hook on the %s adds no second head or body', async (tagName) => {
  const children = [];
  const html = (root) => void children.push(...root.children.map((child) => child.tagName));
  await lineTexts('<title>a</title><p>b', { elements: { [tagName]: ({ outerHTML }) => outerHTML, html } });
  expect(children).toEqual(['head', 'body']);
});

test('a hook that fails costs only its element', async () => {
  const p = ({ textContent }) => (textContent === 'a' ? Promise.reject(new Error('no luck')) : '<p>new');
  const [html, options] = ['<p>b\n<p>a</p>', { elements: { p } }];
  expect(await lineTexts(html, options)).toEqual(['new', 'a']);
  expect(await warningsOf(html, options)).toEqual([
    { code: 'hook-failed', line: 2, message: expect.stringContaining('no luck') },
  ]);
});

test('ignore.elements drops elements, and the stylesheets among them', async () => {
  const html = '<style id="s">p { display: none }</style><nav>menu</nav><p>text';
  expect(await lineTexts(html, { ignore: { elements: 'nav, #s' } })).toEqual(['text']);
});

test.each([{ elements: { 'p >': () => null } }, { ignore: { elements: '..' } }])(
  'a bad selector is refused: %j',
  async (options) => {
    await expect(lineTexts('', options)).rejects.toMatchObject({ code: 'invalid-option' });
  },
);
