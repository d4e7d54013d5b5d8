// https://drafts.csswg.org/css-ui/#outline-props
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, usedColor } from '../../css/values/computed.ts';
import { rgb } from '../../graphics/colors.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import { allSides, outset, type Rectangle } from '../../graphics/geometry.ts';
import { insetRounded, type RoundedRectangle, roundCorners, roundedShape } from '../../graphics/rounded-rectangle.ts';
import { NO_EDGES } from '../../layout/fragment.ts';
import { boxGeometry } from '../box-geometry.ts';
import type { PlacedBox } from '../context.ts';
import { inlineExtent } from '../inline-extent.ts';
import { paintBorder } from './border.ts';

const FOCUS_RING_WIDTH = 2;
const DEBUG_COLORS = { box: rgb(0xe5484d, 0.7), inline: rgb(0x0090ff, 0.7) };

export function paintOutline(commands: DrawCommand[], box: PlacedBox): void {
  paintOutlineAround(commands, inlineExtent(box), box.fragment.style);
}

export function paintOutlineAround(commands: DrawCommand[], area: Rectangle, style: ComputedStyle): void {
  const { outlineWidth: width, outlineStyle } = style;
  const { outline } = boxGeometry(area, NO_EDGES, NO_EDGES, style);
  const color = usedColor(style.outlineColor, style);
  if (outlineStyle === 'auto') {
    commands.push(focusRing(outline, style.outlineOffset, color));
    return;
  }
  // However far it is drawn in, an outline does not turn inside out.
  const reach = (length: number): number => -width - Math.max(Math.trunc(style.outlineOffset), -Math.floor(length / 2));
  const [across, down] = [reach(outline.width), reach(outline.height)];
  const outer = insetRounded(outline, { top: down, right: across, bottom: down, left: across });
  const side = { style: outlineStyle, color };
  paintBorder(commands, outer, allSides(width), [side, side, side, side]);
}

/** Chromium's own look, whatever the width: it straddles the border's edge. */
function focusRing(box: RoundedRectangle, offset: number, paint: Color): DrawCommand {
  const rounded = box.radii ? box : roundCorners(box, Array(4).fill({ x: FOCUS_RING_WIDTH, y: FOCUS_RING_WIDTH }));
  return {
    type: 'stroke',
    shape: roundedShape(insetRounded(rounded, allSides(-offset))),
    stroke: { paint, width: FOCUS_RING_WIDTH },
  };
}

/** For the option `debug`. */
export function paintDebugOutline(commands: DrawCommand[], box: PlacedBox): void {
  commands.push({
    type: 'stroke',
    shape: outset(box, -0.25),
    stroke: { paint: DEBUG_COLORS[box.fragment.type], width: 0.5 },
  });
}
