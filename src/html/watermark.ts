// The `watermark` option, as the fixed box that it stands for.

import { escapeHtml } from '../common/escape-html.ts';
import type { HtmlDocument } from './dom.ts';
import { appendChildren, createChild } from './edit.ts';
import { parseFragment } from './parse-html.ts';

const WATERMARK_CSS = `@layer pagewright {
  pagewright-watermark {
    position: fixed; inset: 0; z-index: 2147483647; overflow: hidden;
    display: flex; align-items: center; justify-content: center;
  }
  pagewright-watermark-text {
    flex: none; rotate: -45deg; white-space: pre; text-align: center;
    font: bold 1em/1.2 sans-serif; color: rgb(0 0 0 / 12%);
  }
}`;

/** Writes the watermark into the document, and returns its default styles. */
export function insertWatermark({ root }: HtmlDocument, watermark: string): string {
  const element = createChild('pagewright-watermark', root, { 'aria-hidden': 'true' });
  // The longest line is to span most of the diagonal.
  const length = Math.max(...watermark.split('\n').map((line) => line.length));
  const size = `font-size: ${Math.min(20, 160 / length)}vmin`;
  const text = `<pagewright-watermark-text style="${size}">${escapeHtml(watermark)}</pagewright-watermark-text>`;
  appendChildren(element, parseFragment(/<[a-z][^>]*>/i.test(watermark) ? watermark : text, element));
  appendChildren(root, [element]);
  return WATERMARK_CSS;
}
