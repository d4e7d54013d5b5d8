import { once } from '../common/remember.ts';
import { layOut, write } from '../convert.ts';
import type { LaidOutDocument } from '../layout/page.ts';
import type { RunningJob } from '../options/create-job.ts';
import type { Options } from '../options/options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { describeHeadings, describePage, findLinksAndImages } from './describe-pages.ts';
import type { HtmlInput } from './html-input.ts';
import type { Layout } from './layout.ts';
import { startJob, writeBytes } from './run.ts';

function streamOf(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await chunks.return(undefined);
    },
  });
}

function describeLayout(document: LaidOutDocument, job: RunningJob): Layout {
  const pages = document.pages.map((page) => describePage(page, document.tree.document));
  const found = once(() => findLinksAndImages(document));
  job.finish();
  return {
    pages,
    headings: describeHeadings(document),
    get links() {
      return found().links;
    },
    get images() {
      return found().images;
    },
    get text() {
      return pages.map(({ text }) => text).join('\n\f');
    },
    timings: job.timings,
    toPdf: () => writeBytes(document, job),
    toStream: () => streamOf(write(document, job)),
  };
}

/**
 * Lays out HTML and tells where everything stands. The PDF is written only when asked for.
 *
 * @example
 * const layout = await layoutHtml('<h1>Hello</h1>');
 * console.log(layout.pages.length, layout.headings);
 * const pdf = await layout.toPdf();
 */
export async function layoutHtml(html: HtmlInput, options?: Options): Promise<Layout> {
  const job = startJob(resolveOptions(options));
  return describeLayout(await layOut(html, job), job);
}
