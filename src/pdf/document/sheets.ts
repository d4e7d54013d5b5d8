import { type Matrix, transformPoint } from '../../graphics/geometry.ts';
import type { Destination } from '../../layout/pages/page.ts';
import type { PaintedPage } from '../../paint/painted-page.ts';
import { type Reference, toFinite } from '../objects.ts';

export type PaintPage = (index: number) => PaintedPage | Promise<PaintedPage>;

/** A page of the file. */
export interface Sheet {
  readonly reference: Reference;
  /** From paper px to the page's own units. */
  readonly matrix: Matrix;
}

/** ISO 32000-1, 12.3.2.2. It keeps the reader's zoom. */
export function destinationOf(sheets: readonly Sheet[], destination: Destination): unknown[] {
  const { reference, matrix } = sheets[destination.page];
  const { x, y } = transformPoint(matrix, destination.x, destination.y);
  return [reference, 'XYZ', toFinite(x), toFinite(y), null];
}
