// The pipeline: HTML to a DOM, to styled boxes, to pages, to drawing commands, to PDF.

import { loadStyles } from './css/load-styles.ts';
import { applyElementHooks } from './hooks/element-hooks.ts';
import { type HtmlDocument, isLiveElement } from './html/dom.ts';
import { loadDocument } from './html/load-document.ts';
import { PageTemplates } from './html/page-templates.ts';
import { insertToc } from './html/toc.ts';
import { createImageStore } from './images/image-store.ts';
import { layoutDocument } from './layout/layout-document.ts';
import type { LaidOutDocument } from './layout/pages/page.ts';
import type { Prepared } from './live/lay-out-element.ts';
import type { RunningJob } from './options/create-job.ts';
import type { Job } from './options/job.ts';
import { layOutHtml } from './paint/nested-documents.ts';
import { paintPage } from './paint/paint-page.ts';
import type { PaintedPage } from './paint/painted-page.ts';
import { writePdf } from './pdf/write-pdf.ts';
import type { DocumentPart } from './render-tree/render-tree.ts';
import { createLoader } from './resources/loader.ts';
import type { Loader } from './resources/resource.ts';
import { createFontSet } from './text/font-set.ts';

interface Setting {
  readonly loader?: Loader;
  /** The first page already has something on it, so it need not take any content. */
  readonly startsMidPage?: boolean;
  readonly part?: DocumentPart;
}

async function prepare(document: HtmlDocument, loader: Loader, job: Job, setting: Setting): Promise<Prepared> {
  const { startsMidPage = false, part } = setting;
  await job.timed('parse', () => applyElementHooks(document, job));
  await job.checkpoint({ stage: 'parse' });

  const tocCss = insertToc(document, job.options.toc);
  const templates = new PageTemplates(document, job.options);
  return {
    loadStyles(job, given) {
      const defaults = [...tocCss, ...templates.css, ...(given?.defaults ?? [])];
      return job.timed('style', () => loadStyles(document, loader, job, { ...given, defaults }));
    },
    layOut(job, styles) {
      const fonts = createFontSet(styles.fontFaces, loader, job);
      const images = createImageStore({ document, loader, fonts, job, layOutHtml });
      return layoutDocument({ document, styles, images, fonts, templates, job, startsMidPage, part });
    },
  };
}

export async function layOut(html: unknown, job: Job, setting: Setting = {}): Promise<LaidOutDocument> {
  const { loader = createLoader(job) } = setting;
  if (isLiveElement(html)) {
    const { layOutElement } = await import('./live/lay-out-element.ts');
    return layOutElement(html, loader, job, (document, loader) => prepare(document, loader, job, setting));
  }
  const prepared = await prepare(await job.timed('parse', () => loadDocument(html, loader, job)), loader, job, setting);
  return prepared.layOut(job, await prepared.loadStyles(job));
}

/** Paints and writes a page only when the bytes before it have been taken. */
export async function* write(
  document: LaidOutDocument,
  job: RunningJob,
  paint = (index: number): PaintedPage => paintPage(document, index, job),
): AsyncGenerator<Uint8Array> {
  yield* writePdf(document, paint, job);
  job.finish();
}
