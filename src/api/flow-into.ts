import { layOut } from '../convert.ts';
import { bottomOfAll } from '../layout/box/extent.ts';
import { POINTS_PER_PIXEL, toPoints } from '../layout/box/snap.ts';
import type { Options } from '../options/options.ts';
import { mergePlugins } from '../options/plugins.ts';
import { paintPage } from '../paint/paint-page.ts';
import { drawInto } from '../pdf/draw-into.ts';
import type { PdfKitDocument } from '../pdf/pdfkit-document.ts';
import type { DrawOptions } from './draw-html.ts';
import type { HtmlInput } from './html-input.ts';
import { startJob } from './run.ts';

/** A fragment of a page brings no margin of its own, and is as tall as its content. */
const FRAGMENT_STYLES = { html: { height: 'fit-content' }, body: { height: 'fit-content', margin: '0' } };

export async function flowInto(doc: PdfKitDocument, html: HtmlInput, given: DrawOptions): Promise<{ y: number }> {
  if (!doc.page) doc.addPage();
  const { margins, width: paperWidth, height: paperHeight } = doc.page;
  const { x = doc.x, y = doc.y, width = paperWidth - margins.right - x } = given;
  const pageCss = `@page { margin: ${margins.top}pt ${paperWidth - x - width}pt ${margins.bottom}pt ${x}pt !important }
    @page :first { margin-top: ${y}pt !important }`;
  const job = startJob({
    ...mergePlugins<Options>({ plugins: [{ styles: FRAGMENT_STYLES }, given], css: pageCss }),
    page: { size: `${paperWidth}pt ${paperHeight}pt` },
    pageRanges: undefined,
    forms: false,
  });
  const laidOut = await layOut(html, job, { startsMidPage: y > margins.top });
  // Page areas start on whole px, which would move the content off the point that was asked for.
  const pages = laidOut.pages.map((page, index) => {
    const top = index === 0 ? y / POINTS_PER_PIXEL : page.area.y;
    return { ...page, area: { ...page.area, x: x / POINTS_PER_PIXEL, y: top } };
  });
  const document = { ...laidOut, pages };
  await drawInto(doc, document, (index) => paintPage(document, index, job), job);
  job.finish();

  const { area, content, scale } = pages[pages.length - 1];
  doc.y = toPoints(area.y + bottomOfAll(content) * scale);
  return { y: doc.y };
}
