// https://drafts.csswg.org/css-page/#marks

import { rgb } from '../../graphics/colors.ts';
import { type DrawCommand, LINE, MOVE, type Path } from '../../graphics/display-list.ts';
import { ellipsePath } from '../../graphics/path.ts';
import type { Page } from '../../layout/pages/page.ts';

/** The width of the strip outside the bleed that holds the marks. */
export const MARKS_MARGIN = 24;
/** Keeps the marks off the bleed. */
const GAP = 4;
const HAIRLINE = { paint: rgb(0), width: 1 / 3 };

function cropMarks({ width, height, bleed }: Page): Path {
  const [near, far] = [bleed + GAP, bleed + MARKS_MARGIN];
  return [0, width].flatMap((x) =>
    [0, height].flatMap((y) => {
      const [across, down] = [x === 0 ? -1 : 1, y === 0 ? -1 : 1];
      return [MOVE, x + across * near, y, LINE, x + across * far, y, MOVE, x, y + down * near, LINE, x, y + down * far];
    }),
  );
}

function crossMarks({ width, height, bleed }: Page): Path {
  const distance = bleed + (GAP + MARKS_MARGIN) / 2;
  const arm = MARKS_MARGIN / 3;
  const centers = [
    { x: width / 2, y: -distance },
    { x: width + distance, y: height / 2 },
    { x: width / 2, y: height + distance },
    { x: -distance, y: height / 2 },
  ];
  return centers.flatMap(({ x, y }) => [
    ...ellipsePath({ x, y }, arm / 2, arm / 2),
    ...[MOVE, x - arm, y, LINE, x + arm, y, MOVE, x, y - arm, LINE, x, y + arm],
  ]);
}

export function printerMarks(page: Page): DrawCommand[] {
  return page.style.marks.map((mark) => ({
    type: 'stroke',
    shape: mark === 'crop' ? cropMarks(page) : crossMarks(page),
    stroke: HAIRLINE,
  }));
}
