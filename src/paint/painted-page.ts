import type { DrawCommand } from '../graphics/display-list.ts';
import type { Rectangle } from '../graphics/geometry.ts';

/** In px, from the top left of the trimmed sheet. */
export interface PaintedPage {
  /** All that is printed. With bleed or marks it starts above and left of the origin. */
  readonly mediaBox: Rectangle;
  readonly bleedBox: Rectangle;
  readonly trimBox: Rectangle;
  readonly commands: readonly DrawCommand[];
}
