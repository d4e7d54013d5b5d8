import type { FieldCommand, LinkCommand } from '../graphics/display-list.ts';
import { type Matrix, type Rectangle, transformBounds } from '../graphics/geometry.ts';
import { POINTS_PER_PIXEL } from '../layout/box/snap.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { PaintedPage } from '../paint/painted-page.ts';
import { Canvas, toBox } from './content/canvas.ts';
import { createSurface, drawCommands } from './content/draw.ts';
import type { SharedObjects } from './content/shared-objects.ts';
import type { PlacedAnnotation } from './content/surface.ts';
import type { Fields } from './document/fields.ts';
import type { Links } from './document/links.ts';
import type { DocumentMetadata } from './document/metadata.ts';
import type { Sheet } from './document/sheets.ts';
import { type Reference, textString } from './objects.ts';
import type { PdfFile } from './pdf-file.ts';
import { StreamMarker } from './structure/marker.ts';
import type { AccessibleNames } from './structure/names.ts';
import type { Tags } from './structure/tags.ts';

/** The longest side that readers take. A larger page is written in larger units. */
const LONGEST_SIDE = 14_400;

/** The parts of a file that its pages add to. */
export interface Writer {
  readonly document: LaidOutDocument;
  readonly metadata: DocumentMetadata;
  readonly file: PdfFile;
  readonly shared: SharedObjects;
  readonly names: AccessibleNames;
  readonly links: Links;
  readonly fields: Fields | undefined;
  readonly tags: Tags | undefined;
}

export function writePage(writer: Writer, { mediaBox, bleedBox, trimBox, commands }: PaintedPage): Sheet {
  const { file, shared, tags } = writer;
  const unit = Math.ceil((Math.max(mediaBox.width, mediaBox.height) * POINTS_PER_PIXEL) / LONGEST_SIDE) || 1;
  const scale = POINTS_PER_PIXEL / unit;
  const matrix: Matrix = [scale, 0, 0, -scale, -mediaBox.x * scale, (mediaBox.y + mediaBox.height) * scale];
  const boxOf = (rectangle: Rectangle): number[] => toBox(transformBounds(matrix, rectangle));
  const page = file.ref();
  const canvas = new Canvas();
  canvas.transform(matrix);
  const marker = tags && new StreamMarker(tags, canvas, page);
  const surface = createSurface(canvas, shared, transformBounds(matrix, mediaBox), marker);
  drawCommands(surface, commands);
  const annotations = surface.annotations.flatMap((placed) => addAnnotation(writer, placed, page) ?? []);
  const isTrimmed = trimBox.width !== mediaBox.width || trimBox.height !== mediaBox.height;
  const write = (key?: number): Reference => {
    page.data = {
      Type: 'Page',
      Parent: file.pageTree,
      MediaBox: boxOf(mediaBox),
      ...(isTrimmed && { BleedBox: boxOf(bleedBox), TrimBox: boxOf(trimBox) }),
      UserUnit: unit > 1 ? unit : undefined,
      Contents: canvas.toStream(file),
      Resources: canvas.resources,
      ...(annotations.length > 0 && { Annots: annotations, Tabs: tags ? 'S' : undefined }),
      StructParents: key,
    };
    page.end();
    return page;
  };
  return { reference: marker ? marker.finish(write) : write(), matrix };
}

function addAnnotation(
  writer: Writer,
  { command, ...place }: PlacedAnnotation,
  page: Reference,
): Reference | undefined {
  return command.type === 'link'
    ? addLink(writer, { command, ...place }, page)
    : addField(writer, { command, ...place }, page);
}

function addLink(
  { links, tags, names }: Writer,
  placed: PlacedAnnotation<LinkCommand>,
  page: Reference,
): Reference | undefined {
  const link = links.add(placed);
  if (!link || !tags) return link;
  const { owner, target } = placed.command;
  const element = tags.addAnnotation('Link', owner, link, page).node?.element;
  link.data.Contents = textString(
    (element && names.ofLink(element)) ?? ('url' in target ? target.url : `#${target.anchor}`),
  );
  return link;
}

function addField(
  { fields, tags }: Writer,
  placed: PlacedAnnotation<FieldCommand>,
  page: Reference,
): Reference | undefined {
  const widget = fields?.add(placed, page);
  if (widget) tags?.addAnnotation('Form', placed.command.owner, widget, page);
  return widget;
}
