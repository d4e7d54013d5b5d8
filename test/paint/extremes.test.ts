import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { copiedText } from '../support/pdf.ts';
import { paintedPage, square } from './support.ts';

const SIZES = ['0px', '0.00001px', '1e7px'];
const STYLES = [
  'background: repeating-radial-gradient(X X, red, blue X)',
  'background: repeating-linear-gradient(red -X, X, blue X)',
  'background: repeating-conic-gradient(at X X, red 0 0, blue 0 0)',
  'background: radial-gradient(red, blue) X X / X X round space',
  'border: X dotted; border-radius: X / 5px',
  'border: 9px solid; border-image: linear-gradient(red, blue) 1 fill / X / X space round',
  'box-shadow: X 0 X X, inset 0 X X X, 0 0 X, inset 0 0 X -X',
  'width: X; box-shadow: 0 0 1px, inset 0 0 1px',
  'text-shadow: X X X, 0 0 X',
  'text-decoration: underline wavy X; letter-spacing: X',
  'text-decoration: underline wavy; letter-spacing: X',
  'outline: X dashed; outline-offset: -X',
  'filter: drop-shadow(X X X)',
  'mask: radial-gradient(red, blue) 0 0 / X',
];

function expectSane(value, path = 'page') {
  if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${path} is ${value}`);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (Array.isArray(value)) expect(value.length, path).toBeLessThan(50_000);
  for (const [key, inner] of Object.entries(value)) if (key !== 'font') expectSane(inner, `${path}.${key}`);
}

test.each(STYLES)('%s stays finite and small for any X', async (style) => {
  for (const size of SIZES) {
    const html = `<p style="position: relative">kept</p>${square(`${style.replaceAll('X', size)}`, 'ab')}`;
    const page = `<div style="height: 500px; overflow: hidden">${html}</div>`;
    expectSane(await paintedPage(page), size);
    expect(copiedText(await pdfOf(page))).toContain('kept');
  }
});
