// One document that needs each kind of part that loads on demand, as a bundler may drop or misplace any of them.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { markdownToPdf } from '../../dist/node/index.js';
import { copiedText, render } from '../support/pdf.ts';

const dataUrl = (path) => `data:application/octet-stream;base64,${readFileSync(path, 'base64')}`;

const MARKDOWN = String.raw`---
page: { size: A5 }
---

# Hello :tada:

~~~js
let answer
~~~

Жук नमस्ते سلام $x^2$ $\ce{H2O}$

> [!tip] A hint
> ![WebP](${dataUrl('test/images/fixtures/lossless.webp')}) ![GIF](${dataUrl('test/images/fixtures/plain.gif')})
> <svg width="20" height="20"><circle cx="10" cy="10" r="9" fill="teal"/></svg> <math><mi>y</mi></math>

<p style="font-family: Compact">AB</p>
<p lang="de" style="width: 7em; hyphens: auto; text-align: justify; text-wrap: pretty">Die Donaudampfschifffahrt</p>
`;

const OPTIONS = {
  fonts: [{ family: 'Compact', src: dataUrl('test/text/fonts/bars-cff.woff2') }],
  allow: { network: 'none' },
  systemFonts: false,
  strict: true,
};

/** An expression that gives the PDF. A script may add options in the global `extra`. */
export const CONVERT = `markdownToPdf(${JSON.stringify(MARKDOWN)}, { ...${JSON.stringify(OPTIONS)}, ...globalThis.extra })`;

const expected = render(await markdownToPdf(MARKDOWN, OPTIONS));

/** The page must be the one that the unbundled build prints. */
export function expectSample(pdf) {
  expect(copiedText(pdf)).toMatch(/Hello 🎉\nlet answer\s.*नमस्ते.*Donau\w*[-‐\u00ad]\n/s);
  expect(render(pdf).data.equals(expected.data), 'the pixels are the same').toBe(true);
}
