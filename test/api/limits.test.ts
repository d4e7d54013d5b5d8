import { expect, test } from 'vitest';
import { htmlToPdf, markdownToPdf } from '../../src/index.ts';
import { DEFAULT_LIMITS } from '../../src/options/limits.ts';
import { createTestJob, testOptions } from '../support/layout.ts';
import { copiedText } from '../support/pdf.ts';
import { run } from '../support/processes.ts';

const MANY_PAGES = '<div style="height: 900000px"></div>end';
const limit = (name) => ({ code: 'limit-exceeded', message: expect.stringContaining(`limits.${name}`) });

test.each(
  Object.entries({
    'nested columns': `${'<div style="columns: 2">'.repeat(60)}${'a b c '.repeat(400)}`,
    'floats side by side': '<i style="float: left; width: 0.02px; height: 900px"></i>'.repeat(10_000),
    'fixed boxes': '<p style="position: fixed">a</p>'.repeat(300) + MANY_PAGES,
    'a running element': `<style>@page { @top-left { content: element(r) } }</style><div style="position: running(r)">${'<p>a</p>'.repeat(300)}</div>${MANY_PAGES}`,
    'a table head': `<table><thead><tr><td style="font-size: 1px">${'a '.repeat(9000)}</thead>${'<tr style="break-before: page"><td>b'.repeat(100)}`,
    'page floats': '<i style="float: top"></i>'.repeat(2000),
  }),
)('%s cannot multiply the work of layout', async (_, html) => {
  await expect(htmlToPdf(html, testOptions({ limits: { layoutSteps: 100_000 } }))).rejects.toMatchObject(
    limit('layoutSteps'),
  );
});

test('a limit that is undefined keeps its default', () => {
  expect(createTestJob({ limits: { pages: undefined, depth: 9 } }).limits).toEqual({ ...DEFAULT_LIMITS, depth: 9 });
});

test('short rows cannot multiply the cells of a Markdown table', async () => {
  const markdown = `${'|a'.repeat(3000)}\n${'|-'.repeat(3000)}\n${'x\n'.repeat(3000)}`;
  await expect(markdownToPdf(markdown, testOptions())).rejects.toMatchObject(limit('elements'));
});

test('footnotes cannot call each other without end', async () => {
  const notes = Array.from({ length: 5000 }, (_, index) => `[^${index}]: x[^${index + 1}]\n\n`);
  await expect(markdownToPdf(`a[^0]\n\n${notes.join('')}`, testOptions())).rejects.toMatchObject(limit('depth'));
});

test('conversions that run at once, or after a failed one, give the bytes that they give alone', async () => {
  const documents = [
    '<p style="font: 9px serif">fi Ω عربي</p>',
    '<ol><li>😀<li><b>ffl</b></ol>',
    '<h1>x</h1>'.repeat(200),
  ];
  const convert = (html, options) => htmlToPdf(html, testOptions({ metadata: { date: '2025-01-01' }, ...options }));
  const alone = [];
  for (const html of documents) alone.push(await convert(html));
  const failing = convert(documents[2], { limits: { pages: 2 } }).catch(({ code }) => code);
  expect(await Promise.all([failing, ...documents.map((html) => convert(html))])).toEqual(['limit-exceeded', ...alone]);
  expect(copiedText(await convert(documents[0]))).toContain('fi Ω');
});

test('memory stays level over 5,000 different documents', { timeout: 900_000 }, async () => {
  const script = `
    import { htmlToPdf } from './dist/node/index.js';
    const marks = [];
    for (let index = 1; index <= 5000; index++) {
      const word = (index * 2654435761).toString(36);
      const svg = encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="' + index + '"/></svg>');
      await htmlToPdf('<style>.c' + index + ' { font: ' + (8 + index / 400) + 'px serif; color: #' + (1e5 + index) + ' }</style>' +
        '<p class="c' + index + '" style="margin: ' + index / 99 + 'px">' + [1, 2, 3, 4, 5, 6].map((n) => word + n).join(' ') +
        '<img alt="" src="data:image/svg+xml,' + svg + '">' + '<!--' + word.repeat(2000) + '-->');
      if (index % 2500 > 0) continue;
      // Buffers are freed on another thread, some time after the collection that finds them dead.
      gc();
      await new Promise((resolve) => setTimeout(resolve, 200));
      gc();
      marks.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    }
    console.log(marks[1] - marks[0]);`;
  const { output, errors } = await run(process.execPath, ['--expose-gc', '--input-type=module', '-e', script]);
  expect(errors).toBe('');
  // Each document has 18 kB, so keeping them would add 45 MB. The caches may still be filling.
  expect(Number(output)).toBeLessThan(10e6);
  console.log(`Memory grew by ${(Number(output) / 1e6).toFixed(1)} MB over the last 2,500 documents.`);
});
