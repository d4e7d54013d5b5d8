import { expect, test } from 'vitest';
import { childElements, getAttribute, HTML_NAMESPACE, SVG_NAMESPACE, textContent } from '../../src/html/dom.ts';
import { parseXml } from '../../src/html/parse-xml.ts';
import { createTestJob } from '../support/layout.ts';

const parse = (text, job = createTestJob()) => parseXml(text, undefined, job);

test('names keep their case, and prefixes resolve', () => {
  const { root, isWellFormed } = parse(`<?xml version="1.0"?><!-- <a> -->
    <s:svg xmlns:s="${SVG_NAMESPACE}" xmlns:l="http://www.w3.org/1999/xlink" viewBox='0 0 1 1' l:href="#a" x:href="#b">
    <p xmlns="${HTML_NAMESPACE}"/><s:clipPath/><other/></s:svg>`);
  expect(isWellFormed).toBe(true);
  expect(root).toMatchObject({ tagName: 'svg', namespaceURI: SVG_NAMESPACE, line: 2 });
  expect([getAttribute(root, 'viewBox'), getAttribute(root, 'href')]).toEqual(['0 0 1 1', '#a']);
  expect(childElements(root).map(({ tagName, namespaceURI }) => [tagName, namespaceURI])).toEqual([
    ['p', HTML_NAMESPACE],
    ['clipPath', SVG_NAMESPACE],
    ['other', ''],
  ]);
});

test('character references and CDATA are text', () => {
  expect(textContent(parse('<a>&lt;&#65;&#x1F600;&nbsp;&ampx;<![CDATA[<b>&lt;]]></a>').root)).toBe(
    '<A😀\u00a0&ampx;<b>&lt;',
  );
});

test('declared entities stand for text, markup and attribute values', () => {
  const job = createTestJob();
  const { root, isWellFormed } = parse(
    `<!DOCTYPE svg [<!ENTITY ns_svg "${SVG_NAMESPACE}"> <!ENTITY red 'fill:"red"'> <!ENTITY name "A &amp; B">
      <!ENTITY mark "<g style='x'>]>&name;</g>">]>
    <svg xmlns="&ns_svg;" style="&red;">&mark;!</svg>`,
    job,
  );
  expect([root.namespaceURI, getAttribute(root, 'style'), isWellFormed]).toEqual([SVG_NAMESPACE, 'fill:"red"', true]);
  expect(childElements(root).map(textContent)).toEqual([']>A & B']);
  expect(job.warnings).toEqual([]);
});

test.each([
  ['lies outside', '<!ENTITY e9 SYSTEM "other.txt">', 'resource-blocked'],
  ['names itself', '<!ENTITY e9 "a&e9;">', 'limit-exceeded'],
  [
    'multiplies',
    Array.from({ length: 10 }, (_, level) => `<!ENTITY e${level} "${level ? `&e${level - 1};`.repeat(10) : ''}">`).join(
      '',
    ),
    'limit-exceeded',
  ],
])('an entity that %s is left out with a warning', (_, declarations, code) => {
  const job = createTestJob();
  expect(textContent(parse(`<!DOCTYPE svg [${declarations}]><svg>(${'&e9;'.repeat(5000)})</svg>`, job).root)).toBe(
    '()',
  );
  expect(job.warnings).toMatchObject([{ code }]);
});

test('broken markup is repaired', () => {
  const { root, isWellFormed } = parse('<svg width=5><g><a>1 < 2</g></b><rect');
  expect(isWellFormed).toBe(false);
  expect(childElements(root).map(({ tagName }) => tagName)).toEqual(['g', 'rect']);
  expect(textContent(root)).toBe('1 < 2');
  expect(parse('no markup')).toBeUndefined();
});

test('endless nesting is flattened with a warning', () => {
  const job = createTestJob();
  expect(textContent(parse('<g>x'.repeat(50_000), job).root)).toHaveLength(50_000);
  expect(job.warnings).toMatchObject([{ code: 'limit-exceeded' }]);
});
