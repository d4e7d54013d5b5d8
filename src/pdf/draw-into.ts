import { type Matrix, multiply, transformBounds } from '../graphics/geometry.ts';
import { POINTS_PER_PIXEL } from '../layout/box/snap.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import { Canvas } from './content/canvas.ts';
import { createSurface, drawCommands } from './content/draw.ts';
import { SharedObjects } from './content/shared-objects.ts';
import { Links } from './document/links.ts';
import type { PaintPage, Sheet } from './document/sheets.ts';
import type { Dictionary, PdfObjects, Reference } from './objects.ts';
import type { PdfKitDocument } from './pdfkit-document.ts';

/** The parts that pdfkit's published types leave out. */
interface Internals extends PdfObjects {
  readonly page: { readonly dictionary: Reference; readonly xobjects: Dictionary; readonly annotations: Reference[] };
  readonly _ctm: Matrix;
  addContent(operators: string): void;
  continueOnNewPage(): void;
}

const TO_POINTS: Matrix = [POINTS_PER_PIXEL, 0, 0, POINTS_PER_PIXEL, 0, 0];

/** Draws the first page on the target's current page, and each further one on a new page like it. */
export async function drawInto(
  target: PdfKitDocument,
  document: LaidOutDocument,
  paint: PaintPage,
  job: Job,
): Promise<void> {
  const pdf = target as unknown as Internals;
  const shared = new SharedObjects(pdf, job);
  const links = new Links(pdf, document);
  const sheets: Sheet[] = [];
  try {
    for (const index of document.pages.keys()) {
      const { mediaBox, commands } = await paint(index);
      if (index > 0) pdf.continueOnNewPage();
      const matrix = multiply(pdf._ctm, TO_POINTS);
      const canvas = new Canvas();
      const surface = { ...createSurface(canvas, shared, transformBounds(matrix, mediaBox)), toPage: matrix };
      drawCommands(surface, commands);
      // As a form, it shares no names with the caller's content, and leaves the caller's state as it was.
      const form = canvas.toForm(pdf, mediaBox, { Matrix: TO_POINTS });
      pdf.page.xobjects[`Html${form.id}`] = form;
      pdf.addContent(`/Html${form.id} Do`);
      for (const { command, ...place } of surface.annotations) {
        const link = command.type === 'link' && links.add({ command, ...place });
        if (link) pdf.page.annotations.push(link);
      }
      sheets.push({ reference: pdf.page.dictionary, matrix });
      await job.checkpoint({ stage: 'write', page: index + 1, pages: document.pages.length });
    }
  } finally {
    // An object that is left open would keep the caller's document from ever ending.
    await shared.fonts.end();
    links.end(sheets);
  }
}
