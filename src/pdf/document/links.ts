import type { LinkCommand } from '../../graphics/display-list.ts';
import { intersect, isEmpty, transformBounds, transformPoint } from '../../graphics/geometry.ts';
import type { Destination, LaidOutDocument } from '../../layout/pages/page.ts';
import { meansTop } from '../../render-tree/links.ts';
import { isSafeToFollow } from '../../resources/addresses.ts';
import { toBox } from '../content/canvas.ts';
import type { PlacedAnnotation } from '../content/surface.ts';
import { type Dictionary, type PdfObjects, type Reference, textString, toFinite, toHex, toUtf8 } from '../objects.ts';
import { destinationOf, type Sheet } from './sheets.ts';

/** The flag of an annotation that is printed. */
export const PRINTED = 4;

/** Percent-encodes what is not printable ASCII, and leaves what is encoded already. */
export const toAscii = (text: string): string =>
  text.replace(/[^!-~]+/g, (part) => Array.from(toUtf8(part), (byte) => `%${toHex(byte, 2).toUpperCase()}`).join(''));

/** The corners of an area that is turned or skewed, anticlockwise from the bottom left. */
function cornersOf({ command, matrix }: PlacedAnnotation): number[] | undefined {
  if (matrix[1] === 0 && matrix[2] === 0) return undefined;
  const [left, top, right, bottom] = toBox(command.area);
  const corners = [
    transformPoint(matrix, left, bottom),
    transformPoint(matrix, right, bottom),
    transformPoint(matrix, right, top),
    transformPoint(matrix, left, top),
  ];
  return corners.flatMap(({ x, y }) => [toFinite(x), toFinite(y)]);
}

/** The links of one file. Those that lead inside it are written last, when every page has its object. */
export class Links {
  readonly #objects: PdfObjects;
  readonly #document: LaidOutDocument;
  readonly #pending: { readonly link: Reference; readonly destination: Destination | undefined }[] = [];

  constructor(objects: PdfObjects, document: LaidOutDocument) {
    this.#objects = objects;
    this.#document = document;
  }

  /** Gives nothing for a link that cannot be seen or leads nowhere. The annotation stays open until `end`. */
  add(placed: PlacedAnnotation<LinkCommand>): Reference | undefined {
    const { area, target } = placed.command;
    const bounds = intersect(transformBounds(placed.matrix, area), placed.visible);
    const destination = 'anchor' in target ? this.#find(target.anchor) : undefined;
    const url = 'url' in target && isSafeToFollow(target.url) ? target.url : undefined;
    if (isEmpty(bounds) || (!destination && !url)) return undefined;
    const data: Dictionary = {
      Type: 'Annot',
      Subtype: 'Link',
      Rect: toBox(bounds),
      QuadPoints: cornersOf(placed),
      Border: [0, 0, 0],
      F: PRINTED,
      A: url && { S: 'URI', URI: textString(toAscii(url)) },
    };
    const link = this.#objects.ref(data);
    this.#pending.push({ link, destination });
    return link;
  }

  /** https://html.spec.whatwg.org/#find-a-potential-indicated-element, with its rule for the top of the document. */
  #find(anchor: string): Destination | undefined {
    const top = meansTop(anchor) ? { page: 0, x: 0, y: 0 } : undefined;
    return this.#document.anchors.get(anchor) ?? top;
  }

  end(sheets: readonly Sheet[]): void {
    for (const { link, destination } of this.#pending) {
      // A job that is stopped has not made all its pages.
      if (destination && destination.page < sheets.length) link.data.Dest = destinationOf(sheets, destination);
      link.end();
    }
  }
}
