import { once } from '../common/remember.ts';
import { write } from '../convert.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { RunningJob } from '../options/create-job.ts';
import { describeHeadings, describePage, findLinksAndImages } from './describe-pages.ts';
import type { Layout } from './layout.ts';
import { writeBytes } from './write-bytes.ts';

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

export function describeLayout(document: LaidOutDocument, job: RunningJob): Layout {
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
