import { createRequire } from 'node:module';
import { getCategory, getCombiningClass, getScript, isDigit, isMark } from 'unicode-properties';
import { expect, test } from 'vitest';
import { cut, dropUnused } from '../../build/lean/cut.ts';
import { unicodeProperties } from '../../build/lean/unicode-properties.ts';
import { htmlToPdf } from '../../src/index.ts';
import { render } from '../support/pdf.ts';
import { node } from './support.ts';

test('a cut that no longer matches fails the build', () => {
  expect(() => cut('let a;', [[/let b;/]])).toThrow('has changed');
});

test('what nothing uses is dropped, though a property has its name', () => {
  const source =
    'const a = f(), b = 1;\nfunction c() { return d.e; }\nconst d = { e: a };\nconst e = g();\nexport default c;';
  expect(dropUnused(source)).toBe(source.replace('const e = g();\n', ''));
});

test('the stand-in for unicode-properties agrees with it on the letters and marks of every old script', async () => {
  const source = await unicodeProperties(createRequire(import.meta.url).resolve('unicode-properties'));
  const standIn = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  // The engine may know a later Unicode, which has added characters and moved these to another category or script.
  const moved = [0x295, 0x589, 0x1734];
  const known = Array.from({ length: 0x3400 }, (_, codePoint) => codePoint).filter(
    (codePoint) =>
      !moved.includes(codePoint) &&
      getCategory(codePoint) !== 'Cn' &&
      /\p{Assigned}/u.test(String.fromCodePoint(codePoint)),
  );
  expect(known.length).toBeGreaterThan(10_000);
  for (const [name, expected] of Object.entries({ getCategory, getCombiningClass, getScript, isDigit, isMark })) {
    expect(
      known.filter((codePoint) => standIn[name](codePoint) !== expected(codePoint)),
      name,
    ).toEqual([]);
  }
});

test.each(['bars.otf', 'variable.ttf', 'variable-cff2.otf', 'colr.ttf', 'sbix.ttf', 'cbdt.ttf'])(
  'the build, with its cuts, prints %s as the source does',
  async (name) => {
    const html = '<p style="font: 650 50px Test">AÄ B fi';
    const options = { fonts: [{ family: 'Test', src: `test/text/fonts/${name}` }], strict: true };
    // A process of its own, so that no other font has brought the part of fontkit that this one needs.
    const script = `import { htmlToPdf } from './dist/node/index.js';
      process.stdout.write(await htmlToPdf(...${JSON.stringify([html, options])}));`;
    const [built, source] = [await node('.', '--input-type=module', '-e', script), await htmlToPdf(html, options)];
    expect(render(built).data.equals(render(source).data)).toBe(true);
  },
);
