import { usedColor } from '../css/values/computed.ts';
import { intersect, moveBy, overlaps } from '../graphics/geometry.ts';
import { insetRounded, type RoundedRectangle, ringPath } from '../graphics/rounded-rectangle.ts';
import { NO_EDGES } from '../layout/fragment.ts';
import { paintBackground } from './backgrounds/background.ts';
import { borderSidesOf, paintBorder } from './borders/border.ts';
import { paintBorderImage } from './borders/border-image.ts';
import { type BoxGeometry, boxGeometry, roundedBox, snapRectangle } from './box-geometry.ts';
import { paintBoxShadows } from './box-shadow.ts';
import { fillRounded, openClip } from './commands.ts';
import type { PlacedBox, Surface } from './context.ts';
import { decoratedArea, sliceBounds, unbrokenGeometry } from './slices.ts';
import { traitsOf } from './style-traits.ts';
import { textOutline } from './text/text-outline.ts';

/** The shadows, background and border of a box. */
export function paintDecorations(surface: Surface, box: PlacedBox): void {
  const { style, details, border, padding } = box.fragment;
  const { radii, hasBackground, hasBackgroundImage } = traitsOf(style);
  const isPlain = !radii && !hasBackgroundImage && style.boxShadow.length === 0 && style.borderImageSource === 'none';
  if (isPlain && !hasBackground && details?.hasCollapsedBorders) return;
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
  if (
    traitsOf(style).hasBackground &&
    !details?.isUndecorated &&
    // Viewers draw a hairline for a box that only touches the clip, such as a drawer that has slid away.
    overlaps(geometry.outline, surface.visible) &&
    node !== surface.context.document.tree.canvasBackground
  ) {
    paintBackground(surface, style, geometry, {
      outline: backgroundOutline(box, geometry),
      textShape: () => textOutline(box),
    });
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

/** Where a background should stop short of the border box. */
function backgroundOutline({ fragment }: PlacedBox, geometry: BoxGeometry): RoundedRectangle | undefined {
  const { node, style, details } = fragment;
  const { outline, border } = geometry;
  if (details?.hasCollapsedBorders) {
    // A stacked cell is painted after the table's borders, and must not cover its half of them.
    const { isPositioned, hasGroupEffect, containsFixed } = traitsOf(style);
    const isStackedCell = node.kind === 'table-cell' && (isPositioned || hasGroupEffect || containsFixed);
    return isStackedCell ? roundedBox(geometry, 'padding-box') : undefined;
  }
  if (!outline.radii || style.borderImageSource !== 'none' || details?.borderGap) return undefined;
  // Where two curves coincide, the lower colour shows as a fringe round the upper.
  const isCovered = borderSidesOf(style).every((side) => side.style === 'solid' && side.color.alpha === 1);
  const { top, right, bottom, left } = border;
  return isCovered
    ? insetRounded(outline, { top: top / 2, right: right / 2, bottom: bottom / 2, left: left / 2 })
    : undefined;
}

/** The backgrounds of the columns and rows behind a cell. https://drafts.csswg.org/css-tables/#drawing-cell-backgrounds */
export function paintBackdrops(surface: Surface, cell: PlacedBox): void {
  const { details, style: cellStyle } = cell.fragment;
  for (const { style, area } of details?.backdrops ?? []) {
    const { hasBackground, hasBackgroundImage, isVisible } = traitsOf(style);
    if (!hasBackground || !isVisible) continue;
    const { outline } = boxGeometry(cell, NO_EDGES, NO_EDGES, details?.hasCollapsedBorders ? undefined : cellStyle);
    if (hasBackgroundImage) {
      const geometry = { area: moveBy(area, cell), border: NO_EDGES, padding: NO_EDGES, outline };
      paintBackground(surface, style, geometry, { paintingArea: outline });
    } else fillRounded(surface.commands, outline, usedColor(style.backgroundColor, style));
  }
}
