import type { DrawCommand, FieldCommand, LinkCommand } from '../../graphics/display-list.ts';
import type { Matrix, Rectangle } from '../../graphics/geometry.ts';
import type { Reference } from '../objects.ts';
import type { Canvas } from './canvas.ts';
import type { SharedObjects } from './shared-objects.ts';

/** Wraps the content of one stream in the marks that tie it to the structure tree. */
export interface Marker {
  /** What is drawn next belongs to this render node, or is decoration. `bounds` is in the page's space. */
  mark(owner: number | undefined, bounds?: Rectangle): void;
  /** What is drawn next stands in the margins, or across the page. */
  markPagination(place: 'Header' | 'Footer' | undefined): void;
  /** Ends the open mark, since marks must nest with saved states. */
  close(): void;
  /** A marker for a form that is drawn inside this stream. */
  nest(canvas: Canvas): Marker;
  /** Writes the form through `write`, which gets its key in the parent tree. */
  finish(write: (key: number | undefined) => Reference): Reference;
}

/** A link or a field, with the way from its own space to the page's. */
export interface PlacedAnnotation<T = LinkCommand | FieldCommand> {
  readonly command: T;
  readonly matrix: Matrix;
  /** What the clips leave of the page, in the page's space. */
  readonly visible: Rectangle;
}

/** Where commands are drawn, and what the groups round them hand down. */
export interface Surface {
  readonly canvas: Canvas;
  readonly shared: SharedObjects;
  /** Missing in an untagged file, and inside content that is marked as a whole. */
  readonly marker: Marker | undefined;
  /** The opacity of groups that needed no layer of their own. */
  readonly opacity: number;
  readonly toPage: Matrix;
  /** What the clips leave of the page, in the page's space. */
  readonly visible: Rectangle;
  readonly annotations: PlacedAnnotation[];
  /** Draws into a new stream, for a tile or a mask that `transform` brings into this space. */
  record(commands: readonly DrawCommand[], transform?: Matrix): Canvas;
}
