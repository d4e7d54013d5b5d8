import type { Path } from '../../graphics/display-list.ts';
import type { Point } from '../../graphics/geometry.ts';
import { runOutline } from '../../graphics/glyph-outlines.ts';
import type { Placed, TextFragment } from '../../layout/fragment.ts';
import type { PlacedBox } from '../context.ts';

/** The shape of a fragment's glyphs, from the left end of its baseline. Appends to `path`, where one is given. */
export function fragmentOutline(
  { shaped, start, end, expansion }: TextFragment,
  origin: Point,
  path: number[] = [],
): Path {
  let { x } = origin;
  for (const run of shaped.glyphRuns(start, end, expansion)) {
    runOutline(run, { x, y: origin.y }, path);
    x += run.width;
  }
  return path;
}

/** The shape of all text in a box, for `background-clip: text`. */
export function textOutline(box: PlacedBox): Path {
  const path: number[] = [];
  const visit = (children: readonly Placed[], left: number, top: number): void => {
    for (const { x, y, fragment } of children) {
      if (fragment.type === 'text') {
        const origin = { x: left + x, y: Math.round(top + y + fragment.baseline) };
        if (fragment.style.visibility === 'visible') fragmentOutline(fragment, origin, path);
      } else if (fragment.type !== 'placeholder') visit(fragment.children, left + x, top + y);
    }
  };
  visit(box.fragment.children, box.x, box.y);
  return path;
}
