import { PagewrightError } from '../../diagnostics/errors.ts';
import { type Matrix, transformPoint } from '../../graphics/geometry.ts';
import type { Destination } from '../../layout/page.ts';
import { parsePageRanges } from '../../options/page-ranges.ts';
import type { PaintedPage } from '../../paint/painted-page.ts';
import { type Reference, toFinite } from '../objects.ts';

export type PaintPage = (index: number) => PaintedPage | Promise<PaintedPage>;

/** A page of the file. */
export interface Sheet {
  readonly reference: Reference;
  /** From paper px to the page's own units. */
  readonly matrix: Matrix;
}

/** By the index of the laid-out page. Those that `pageRanges` leaves out are missing. */
export type Sheets = ReadonlyMap<number, Sheet>;

/** The indices of the pages to keep, in the document's order. */
export function selectPages(count: number, pageRanges: string | undefined): number[] {
  const all = Array.from({ length: count }, (_, index) => index);
  const ranges = pageRanges === undefined ? undefined : parsePageRanges(pageRanges);
  if (!ranges) return all;
  const kept = all.filter((index) => ranges.some(([first, last]) => index + 1 >= first && index + 1 <= last));
  if (kept.length > 0) return kept;
  const message = `The option pageRanges, "${pageRanges}", keeps no page: the last page of the document is ${count}.`;
  throw new PagewrightError('invalid-option', message);
}

/** An explicit destination, unless its page is left out. */
export function destinationOf(sheets: Sheets, destination: Destination): unknown[] | undefined {
  const sheet = sheets.get(destination.page);
  if (!sheet) return undefined;
  const { x, y } = transformPoint(sheet.matrix, destination.x, destination.y);
  return [sheet.reference, 'XYZ', toFinite(x), toFinite(y), null];
}
