// A DOM for tests has no layout, and lacks much else.
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { layoutHtml } from '../../src/index.ts';

const URL = 'https://example.test/app/';

const parse = (html) => new JSDOM(html, { url: URL }).window.document;

async function linesOf(element) {
  const loadResource = ({ pathname }) =>
    pathname === '/app/a.css' ? new TextEncoder().encode('p::after { content: "!" }') : null;
  return (await layoutHtml(element, { strict: true, loadResource })).text.split('\n');
}

test("an element prints with the page's styles, its state and its place", async () => {
  const document = parse(`<!doctype html><link rel="stylesheet" href="a.css"><style></style>
      <style>nav + div { text-transform: uppercase } input, select, textarea { display: block }</style><nav>menu</nav>
      <div id="part" style="display: none"><p>text</p><input><input type="password" value="ab"><textarea></textarea>
      <select><option>a</option><option>b</option></select><canvas></canvas><video></video><iframe></iframe><svg><use href="#dot"/></svg></div>
      <svg><circle id="dot" r="5"/></svg>`);
  document.querySelector('style').sheet.insertRule('p::before { content: "a " }');
  document.querySelector('input').value = 'typed';
  document.querySelector('textarea').value = 'written';
  document.querySelector('select').value = 'b';
  expect((await linesOf(document.querySelector('#part'))).filter(Boolean)).toEqual([
    'A TEXT!',
    'typed',
    '••',
    'written',
    'b',
  ]);
});

test('a shadow tree, a detached element and the body print', async () => {
  const document = parse('<!doctype html><body><div>slotted</div></body>');
  document.querySelector('div').attachShadow({ mode: 'open' }).innerHTML =
    '<style>p::after { content: "?" }</style><p><slot></slot></p>';
  expect(await linesOf(document.body)).toEqual(['slotted?']);
  expect(await linesOf(Object.assign(document.createElement('p'), { textContent: 'detached' }))).toEqual(['detached']);
});
