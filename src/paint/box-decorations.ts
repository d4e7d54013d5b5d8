import { intersect, moveBy } from '../graphics/geometry.ts';
import { ringPath } from '../graphics/rounded-rectangle.ts';
import { NO_EDGES } from '../layout/fragment.ts';
import { paintBackground } from './backgrounds/background.ts';
import { borderSidesOf, paintBorder } from './borders/border.ts';
import { paintBorderImage } from './borders/border-image.ts';
import { type BoxGeometry, boxGeometry, snapRectangle } from './box-geometry.ts';
import { paintBoxShadows } from './box-shadow.ts';
import { openClip } from './commands.ts';
import type { PlacedBox, Surface } from './context.ts';
import { decoratedArea, sliceBounds, unbrokenGeometry } from './slices.ts';
import { traitsOf } from './style-traits.ts';
import { textOutline } from './text/text-outline.ts';

/** The shadows, background and border of a box. */
export function paintDecorations(surface: Surface, box: PlacedBox): void {
  const { style, details, border, padding } = box.fragment;
  const { radii, hasBackgroundImage } = traitsOf(style);
  const isPlain = !radii && !hasBackgroundImage && style.boxShadow.length === 0 && style.borderImageSource === 'none';
  if (isPlain) {
    paintWholeBox(surface, box, boxGeometry(decoratedArea(box), border, padding));
    return;
  }
  const target = details?.slice
    ? clipped(surface, intersect(surface.visible, sliceBounds(box, details.slice)))
    : surface;
  paintWholeBox(target, box, unbrokenGeometry(box, surface.context.document));
}

function clipped({ context, commands }: Surface, visible: Surface['visible']): Surface {
  return { context, commands: openClip(commands, { shape: visible }), visible };
}

function paintWholeBox(surface: Surface, box: PlacedBox, geometry: BoxGeometry): void {
  const { node, style, details } = box.fragment;
  const isTablePart = node.kind === 'table-row' || node.kind === 'table-row-group';
  if (details?.isUndecorated && !isTablePart) return;
  paintBoxShadows(surface, style, geometry, 'outer');
  if (!details?.isUndecorated && node !== surface.context.document.tree.canvasBackground) {
    paintBackground(surface, style, geometry, { textShape: () => textOutline(box) });
  }
  paintBoxShadows(surface, style, geometry, 'inset');
  if (details?.isUndecorated || details?.hasCollapsedBorders) return;
  let { commands } = surface;
  if (details?.borderGap) {
    const gap = snapRectangle(moveBy(details.borderGap, box));
    commands = openClip(commands, { shape: ringPath(surface.visible, gap), rule: 'evenodd' });
  }
  if (style.borderImageSource !== 'none' && paintBorderImage({ ...surface, commands }, style, geometry)) return;
  paintBorder(commands, geometry.outline, geometry.border, borderSidesOf(style));
}

/** The backgrounds of the columns and rows behind a cell. https://drafts.csswg.org/css-tables/#drawing-cell-backgrounds */
export function paintBackdrops(surface: Surface, cell: PlacedBox): void {
  const { details, style: cellStyle } = cell.fragment;
  for (const { style, area } of details?.backdrops ?? []) {
    if (!traitsOf(style).hasBackground) continue;
    const { outline } = boxGeometry(cell, NO_EDGES, NO_EDGES, details?.hasCollapsedBorders ? undefined : cellStyle);
    const geometry = { area: moveBy(area, cell), border: NO_EDGES, padding: NO_EDGES, outline };
    paintBackground(surface, style, geometry, { paintingArea: outline });
  }
}
