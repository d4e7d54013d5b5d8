import { rgb } from '../../graphics/colors.ts';
import { inset } from '../../graphics/geometry.ts';
import { NO_EDGES } from '../../layout/fragment.ts';
import type { Page } from '../../layout/pages/page.ts';
import { paintBackground } from '../backgrounds/background.ts';
import { borderSidesOf, paintBorder } from '../borders/border.ts';
import { paintBorderImage } from '../borders/border-image.ts';
import { paintOutlineAround } from '../borders/outline.ts';
import { type BoxGeometry, borderWidths, boxGeometry } from '../box-geometry.ts';
import { paintBoxShadows } from '../box-shadow.ts';
import { fillRectangle } from '../commands.ts';
import type { Surface } from '../context.ts';
import { unbrokenGeometry } from '../slices.ts';
import { traitsOf } from '../style-traits.ts';

const DARK_CANVAS = rgb(0x121212);

function pageGeometry({ style, borderArea, area }: Page): BoxGeometry {
  const border = borderWidths(style);
  const inner = inset(borderArea, border);
  const padding = {
    top: area.y - inner.y,
    right: inner.x + inner.width - area.x - area.width,
    bottom: inner.y + inner.height - area.y - area.height,
    left: area.x - inner.x,
  };
  return boxGeometry(borderArea, border, padding, style);
}

/** The background of `@page` covers the whole sheet. https://drafts.csswg.org/css-page/#painting */
export function paintPageBackground(surface: Surface, page: Page): void {
  if (surface.context.document.tree.root.style.colorScheme === 'dark')
    fillRectangle(surface.commands, surface.visible, DARK_CANVAS);
  if (page.style.visibility === 'visible')
    paintBackground(surface, page.style, pageGeometry(page), { paintingArea: surface.visible });
}

export function paintPageBorder(surface: Surface, page: Page): void {
  const { style } = page;
  if (style.visibility !== 'visible') return;
  const geometry = pageGeometry(page);
  paintBoxShadows(surface, style, geometry, 'outer');
  paintBoxShadows(surface, style, geometry, 'inset');
  if (!paintBorderImage(surface, style, geometry))
    paintBorder(surface.commands, geometry.outline, geometry.border, borderSidesOf(style));
  if (traitsOf(style).hasOutline) paintOutlineAround(surface.commands, page.borderArea, style);
}

/** The background of the root or the body, placed as if on the root. https://drafts.csswg.org/css-backgrounds/#special-backgrounds */
export function paintCanvas(surface: Surface, page: Page): void {
  const { document } = surface.context;
  const {
    root,
    canvasBackground: { style },
  } = document.tree;
  const { visible } = surface;
  let geometry = boxGeometry({ ...visible, y: -page.documentOffset }, NO_EDGES, NO_EDGES);
  for (const { x, y, fragment } of traitsOf(style).hasBackgroundImage ? page.content : []) {
    if (fragment.type !== 'box' || fragment.node !== root) continue;
    geometry = unbrokenGeometry({ x, y, width: fragment.width, height: fragment.height, fragment }, document);
    break;
  }
  paintBackground(surface, style, geometry, { paintingArea: surface.visible });
}
