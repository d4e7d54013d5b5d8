import { type Matrix, type Rectangle, transformBounds } from '../graphics/geometry.ts';
import type { LaidOutDocument } from '../layout/page.ts';
import { POINTS_PER_PIXEL } from '../layout/units.ts';
import type { Job } from '../options/job.ts';
import type { PaintedPage } from '../paint/painted-page.ts';
import { Canvas, toBox } from './content/canvas.ts';
import { createSurface, drawCommands } from './content/draw.ts';
import { SharedObjects } from './content/shared-objects.ts';
import { Links } from './document/links.ts';
import { infoOf, readMetadata } from './document/metadata.ts';
import { addOutline, namedDestinationsOf, pageLabelsOf } from './document/navigation.ts';
import { type PaintPage, type Sheet, selectPages } from './document/sheets.ts';
import { textString } from './objects.ts';
import { PdfFile } from './pdf-file.ts';

/** The longest side that readers take. A larger page is written in larger units. */
const LONGEST_SIDE = 14_400;

interface Writer {
  readonly file: PdfFile;
  readonly shared: SharedObjects;
  readonly links: Links;
}

/** Gives the file a page at a time, and paints the next page only when it is asked for more. */
export async function* writePdf(document: LaidOutDocument, paint: PaintPage, job: Job): AsyncIterable<Uint8Array> {
  const { options } = job;
  const kept = selectPages(document.pages.length, options.pageRanges);
  const metadata = readMetadata(document.tree.document.root, options.metadata);
  const file = new PdfFile(infoOf(metadata), options.encryption);
  const writer: Writer = { file, shared: new SharedObjects(file, job), links: new Links(file, document, kept) };
  const sheets = new Map<number, Sheet>();
  for (const index of kept) {
    sheets.set(index, writePage(writer, await paint(index)));
    await job.checkpoint({ stage: 'write', page: sheets.size, pages: kept.length });
    yield file.take();
  }
  await writer.shared.fonts.end();
  writer.links.end(sheets);
  Object.assign(file.pageTree.data, { Count: sheets.size, Kids: [...sheets.values()].map((sheet) => sheet.reference) });
  Object.assign(file.catalog, {
    Lang: textString(metadata.language),
    ViewerPreferences: metadata.title && file.ref({ DisplayDocTitle: true }),
    Outlines: options.outline === false ? undefined : addOutline(file, document, sheets),
    PageLabels: pageLabelsOf(document, sheets),
  });
  file.names.Dests = namedDestinationsOf(document, sheets);
  file.end();
  yield file.take();
}

function writePage({ file, shared, links }: Writer, { mediaBox, bleedBox, trimBox, commands }: PaintedPage): Sheet {
  const unit = Math.ceil((Math.max(mediaBox.width, mediaBox.height) * POINTS_PER_PIXEL) / LONGEST_SIDE) || 1;
  const scale = POINTS_PER_PIXEL / unit;
  const matrix: Matrix = [scale, 0, 0, -scale, -mediaBox.x * scale, (mediaBox.y + mediaBox.height) * scale];
  const boxOf = (rectangle: Rectangle): number[] => toBox(transformBounds(matrix, rectangle));
  const reference = file.ref();
  const canvas = new Canvas();
  canvas.transform(matrix);
  const surface = createSurface(canvas, shared, transformBounds(matrix, mediaBox));
  drawCommands(surface, commands);
  const annotations = surface.annotations.flatMap(({ command, ...place }) =>
    command.type === 'link' ? (links.add({ command, ...place }) ?? []) : [],
  );
  const isTrimmed = trimBox.width !== mediaBox.width || trimBox.height !== mediaBox.height;
  reference.data = {
    Type: 'Page',
    Parent: file.pageTree,
    MediaBox: boxOf(mediaBox),
    ...(isTrimmed && { BleedBox: boxOf(bleedBox), TrimBox: boxOf(trimBox) }),
    UserUnit: unit > 1 ? unit : undefined,
    Contents: canvas.toStream(file),
    Resources: canvas.resources,
    Annots: annotations.length > 0 ? annotations : undefined,
  };
  reference.end();
  return { reference, matrix };
}
