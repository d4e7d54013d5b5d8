import { expect, test } from 'vitest';
import { boxes, lineTexts } from '../../support/layout.ts';

/** Each character is a hair over 6 px wide. */
const linesOf = (html, columns, style = '') =>
  lineTexts(`<div lang="en" style="font: 10px/20px monospace; width: ${6 * columns + 0.1}px; ${style}">${html}</div>`, {
    scale: 1,
  });

test.each([
  ['wraps at spaces', 'aa bb cc', 5, '', ['aa bb', 'cc']],
  ['collapses white space across elements', 'a <b> b </b>\n c', 9, '', ['a b c']],
  ['does not wrap at the edge of an element', 'aa<b>bb</b>cc d', 3, '', ['aabbcc', 'd']],
  ['does not wrap at a positioned box', 'aa<b style="position: absolute"></b>bb', 3, '', ['aabb']],
  ['wraps after a hyphen, but not after a slash', 'aa-bb/cc', 4, '', ['aa-', 'bb/cc']],
  ['keeps to no-break spaces', 'a b&nbsp;c', 3, '', ['a', 'b\u00a0c']],
  ['breaks a word only where it must', 'a bbbbb', 3, 'overflow-wrap: break-word', ['a', 'bbb', 'bb']],
  ['breaks anywhere', 'a bbbbb', 3, 'word-break: break-all', ['a b', 'bbb', 'b']],
  ['keeps line ends', 'a  b\nc', 9, 'white-space: pre-line', ['a b', 'c']],
  ['hyphenates', 'hyphenation', 8, 'hyphens: auto', ['hyphen-', 'ation']],
  ['keeps the last word whole', 'aa hyphenation', 11, 'hyphens: auto', ['aa', 'hyphenation']],
  ['hyphenates a last word that no line holds', 'aa hyphenation', 8, 'hyphens: auto', ['aa', 'hyphen-', 'ation']],
  ['hyphenates a name that no line holds', 'Hyphenation a', 8, 'hyphens: auto', ['Hyphen-', 'ation a']],
  ['balances', 'aa bb cc dd', 9, 'text-wrap: balance', ['aa bb', 'cc dd']],
  ['ends in an ellipsis', 'abcdefgh', 5, 'overflow: hidden; text-overflow: ellipsis', ['abcd…']],
  ['keeps a Chinese stop off the start of a line', '一二三。四', 6, '', ['一二', '三。四']],
  ['finds the words of Thai', 'ภาษาไทยง่าย', 2, '', ['ภาษา', 'ไทย', 'ง่าย']],
])('a line %s', async (_, html, columns, style, lines) => {
  expect(await linesOf(html, columns, style)).toEqual(lines);
});

test('spaces that hang do not shrink the page', async () => {
  const html = `<div id="box" style="font: 10px/20px monospace; white-space: pre-wrap">${'a'.repeat(133)}${' '.repeat(30)}b</div>`;
  expect((await boxes(html)).box).toEqual([0, 0, 800, 40]);
});
