import { expect, test } from 'vitest';
import { boxes, warningsOf } from '../support/layout.ts';

const KEYFRAMES = `@keyframes grow { from { width: 1px } 50% { width: 5px } 80%, TO { width: 30px; height: 1px !important } }
  @-webkit-keyframes "other" { 100% { width: var(--wide) } } @keyframes enter { from { width: 0 } }`;
const page = (declarations) =>
  `<style>${KEYFRAMES} div { --wide: 40px; height: 10px }</style><div id=a style="width: 10px; ${declarations}"></div>`;

test.each([
  ['animation: grow 1s forwards', 30],
  ['animation: .5s cubic-bezier(0, 0, 1, 1) calc(2 * 1s) both grow', 30],
  ['-webkit-animation-name: grow; animation-fill-mode: both', 30],
  ['animation: grow 1s reverse forwards', 1],
  ['animation: grow 1s 2 alternate forwards', 1],
  ['animation: grow 1s 2 alternate-reverse forwards', 30],
  ['animation: grow 1s forwards, other 1s forwards', 40],
  ['animation: grow 1s forwards, other 1s', 30],
  ['animation: enter 1s both', 10],
  ['animation: grow 1s', 10],
  ['animation: grow 1s infinite both', 10],
  ['animation: grow 1s paused forwards', 10],
  ['animation: grow 1s forwards; width: 20px !important', 20],
])('%s comes to rest at %i px', async (declarations, width) => {
  expect((await boxes(page(declarations))).a).toEqual([0, 0, width, 10]);
  expect(await warningsOf(page(declarations))).toEqual([]);
});
