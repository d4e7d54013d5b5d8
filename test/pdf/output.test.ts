import { afterEach, describe, expect, test, vi } from 'vitest';
import { concatenate } from '../../src/common/bytes.ts';
import { layoutOf, pdfOf } from '../support/layout.ts';
import { checkSyntax, objectsOf } from './readers.ts';

const PAGES = `${'<p style="break-after: page">page 😀 हिन्दी <a href=#end>on</a>'.repeat(19)}<h1 id=end>end</h1>`;
const DATED = { metadata: { date: '2025-03-31' } };

afterEach(() => vi.unstubAllEnvs());

describe('the same input gives the same bytes', () => {
  test('whatever was converted in between', async () => {
    const first = await pdfOf(PAGES, DATED);
    await pdfOf('<b>Other</b> ﬁ text\u00a0किताब 🎉 gape', { standard: 'PDF/A-2b' });
    expect(Buffer.compare(await pdfOf(PAGES, DATED), first)).toBe(0);
  });

  test('with SOURCE_DATE_EPOCH', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.UTC(2025, 2, 31) / 1000));
    const pdf = await pdfOf(PAGES);
    expect(objectsOf(pdf).trailer.Info.CreationDate).toBe('D:20250331000000Z');
    expect(Buffer.compare(await pdfOf(PAGES, DATED), pdf)).toBe(0);
  });
});

describe('long jobs', () => {
  test('a stream writes pages only as they are read, and is the same file', async () => {
    const written = [];
    const layout = await layoutOf(PAGES, {
      ...DATED,
      onProgress: ({ stage, page }) => stage === 'write' && written.push(page),
    });
    const stream = layout.toStream();
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(written.length).toBeLessThanOrEqual(2);
    const chunks = [];
    for await (const chunk of stream) chunks.push(chunk);
    expect(written).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
    checkSyntax(concatenate(chunks));
    expect(Buffer.compare(concatenate(chunks), await layout.toPdf())).toBe(0);
  });

  test('a signal also stops the tags of a long document, which follow its last page', async () => {
    const controller = new AbortController();
    let reportsOfLastPage = 0;
    const onProgress = ({ stage, page, pages }) => {
      if (stage === 'write' && page === pages && ++reportsOfLastPage === 2) controller.abort();
    };
    const html = `<p>${'<code>x</code> '.repeat(2500)}`;
    await expect(pdfOf(html, { onProgress, signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
    checkSyntax(await pdfOf(html));
  });

  test('a signal stops the writing within a page', async () => {
    const controller = new AbortController();
    let last = {};
    const onProgress = (progress) => {
      last = progress;
      if (progress.stage === 'write' && progress.page === 3) controller.abort();
    };
    await expect(pdfOf(PAGES, { onProgress, signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
    expect(last).toEqual({ stage: 'write', page: 3, pages: 20 });
  });
});
