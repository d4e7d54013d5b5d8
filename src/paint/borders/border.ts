// https://drafts.csswg.org/css-backgrounds/#borders

import { oncePer } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type BorderStyle, type Color, type ColorValue, usedColor } from '../../css/values/computed.ts';
import { isSameColor, rgb } from '../../graphics/colors.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import { pathLength, toPath } from '../../graphics/path.ts';
import { insetRounded, type RoundedRectangle, ringPath, roundedShape } from '../../graphics/rounded-rectangle.ts';
import type { Edges } from '../../layout/fragment.ts';
import { fillRectangle, openClip } from '../commands.ts';
import { type BrokenStyle, brokenLine, brokenStroke } from './dashes.ts';
import { shade } from './shades.ts';
import { SIDES, sideRegions, sideStrip } from './side-regions.ts';

interface BorderSide {
  readonly style: BorderStyle;
  readonly color: Color;
}

/** Sides that look alike. They are painted at once, so that no seam shows where they meet. */
interface SideGroup extends BorderSide {
  readonly sides: number[];
}

interface Frame {
  readonly outer: RoundedRectangle;
  readonly widths: Edges;
}

/** What Chromium shades a border from when it has no colour of its own. */
const RELIEF_COLOR = rgb(0xeeeeee);
const RELIEF_STYLES: ReadonlySet<BorderStyle> = new Set(['inset', 'outset', 'groove', 'ridge']);

const THIN = 2;

/** Clockwise from the top. */
export const borderSidesOf = oncePer((computed: ComputedStyle): readonly BorderSide[] => {
  const side = (style: BorderStyle, color: ColorValue): BorderSide => {
    const isPlainRelief = color === 'currentcolor' && RELIEF_STYLES.has(style) && !computed.display.includes('table');
    return { style, color: isPlainRelief ? RELIEF_COLOR : usedColor(color, computed) };
  };
  return [
    side(computed.borderTopStyle, computed.borderTopColor),
    side(computed.borderRightStyle, computed.borderRightColor),
    side(computed.borderBottomStyle, computed.borderBottomColor),
    side(computed.borderLeftStyle, computed.borderLeftColor),
  ];
});

const facesTopLeft = (side: number): boolean => side === 0 || side === 3;

/** Turns what is too thin for its style, or only shaded, into a solid side. */
function simplifySide(given: BorderSide, side: number, width: number): BorderSide {
  const { style, color } = given;
  if (style === 'inset' || style === 'outset') {
    return { style: 'solid', color: shade(color, facesTopLeft(side) === (style === 'inset')) };
  }
  const isTooThin = style === 'double' ? width < 3 : (style === 'groove' || style === 'ridge') && width < 2;
  return isTooThin ? { style: 'solid', color } : given;
}

function groupSides(widths: Edges, sides: readonly BorderSide[]): SideGroup[] {
  const groups: SideGroup[] = [];
  for (let side = 0; side < 4; side++) {
    const width = widths[SIDES[side]];
    if (width === 0) continue;
    const { style, color } = simplifySide(sides[side], side, width);
    if (color.alpha === 0 || style === 'none' || style === 'hidden') continue;
    const group = groups.find((other) => other.style === style && isSameColor(other.color, color));
    if (group) group.sides.push(side);
    else groups.push({ style, color, sides: [side] });
  }
  return groups;
}

export function paintBorder(
  commands: DrawCommand[],
  outer: RoundedRectangle,
  widths: Edges,
  sides: readonly BorderSide[],
): void {
  if (widths.top + widths.right + widths.bottom + widths.left === 0) return;
  const frame = { outer, widths };
  const groups = groupSides(widths, sides);
  for (const group of groups) {
    const { style } = group;
    // What the later sides cover anyway is painted too, or the paper would show through the mitres.
    if (group === groups[0] && !outer.radii && groups.length > 1 && coverAll(groups, widths))
      paintStrips(commands, frame, group);
    else if (style === 'dashed' || style === 'dotted') paintBroken(commands, frame, group, style);
    else if (style === 'solid') paintSolid(commands, frame, group);
    else if (style === 'double') paintDouble(commands, frame, group);
    else paintGrooved(commands, frame, group);
  }
}

function coverAll(groups: readonly SideGroup[], widths: Edges): boolean {
  const opaque = groups.flatMap(({ style, color, sides }) => (style === 'solid' && color.alpha === 1 ? sides : []));
  return areAllSides(opaque, widths);
}

const areAllSides = (sides: readonly number[], widths: Edges): boolean =>
  SIDES.every((name, side) => widths[name] === 0 || sides.includes(side));

/** Whether these sides meet no others, and so need no mitres. */
function standAlone({ widths }: Frame, sides: readonly number[]): boolean {
  const isApart = (side: number): boolean => sides.includes(side % 4) || widths[SIDES[side % 4]] === 0;
  return sides.every((side) => isApart(side + 1) && isApart(side + 3));
}

/** Where to draw a whole ring so that only these sides of it show. */
function openSides(commands: DrawCommand[], { outer, widths }: Frame, sides: readonly number[]): DrawCommand[] {
  if (areAllSides(sides, widths)) return commands;
  return openClip(commands, { shape: sideRegions(outer, insetRounded(outer, widths), widths, sides) });
}

/** The outline that runs at some depth in each side. */
function outlineAt({ outer, widths }: Frame, depth: (width: number) => number): RoundedRectangle {
  const { top, right, bottom, left } = widths;
  return insetRounded(outer, { top: depth(top), right: depth(right), bottom: depth(bottom), left: depth(left) });
}

const ring = (outer: RoundedRectangle, inner: RoundedRectangle, paint: Color): DrawCommand => ({
  type: 'fill',
  shape: ringPath(outer, inner),
  paint,
  rule: 'evenodd',
});

function paintStrips(commands: DrawCommand[], { outer, widths }: Frame, { sides, color }: SideGroup): void {
  for (const side of sides) fillRectangle(commands, sideStrip(outer, widths, side), color);
}

/** Readers keep a thin stroke visible at any zoom, but may drop a thin ring. */
function isThinLine({ outer, widths }: Frame): boolean {
  const { top: width } = widths;
  if (width > THIN || SIDES.some((name) => widths[name] !== width) || Math.min(outer.width, outer.height) <= 2 * width)
    return false;
  return !outer.radii || outer.radii.every(({ x, y }) => x === 0 || Math.min(x, y) >= width);
}

function paintSolid(commands: DrawCommand[], frame: Frame, group: SideGroup): void {
  const { outer, widths } = frame;
  const { sides, color } = group;
  if (sides.length === 4 && isThinLine(frame)) {
    const shape = roundedShape(outlineAt(frame, (width) => width / 2));
    commands.push({ type: 'stroke', shape, stroke: { paint: color, width: widths.top } });
  } else if (outer.radii || sides.length === 4) {
    openSides(commands, frame, sides).push(ring(outer, insetRounded(outer, widths), color));
  } else if (standAlone(frame, sides) && (sides.length === 1 || color.alpha === 1)) paintStrips(commands, frame, group);
  else commands.push({ type: 'fill', shape: sideRegions(outer, outer, widths, sides), paint: color });
}

function paintDouble(commands: DrawCommand[], frame: Frame, { sides, color }: SideGroup): void {
  const { outer, widths } = frame;
  const firstThird = outlineAt(frame, (width) => Math.round(width / 3));
  const secondThird = outlineAt(frame, (width) => Math.round((2 * width) / 3));
  openSides(commands, frame, sides).push(
    ring(outer, firstThird, color),
    ring(secondThird, insetRounded(outer, widths), color),
  );
}

function paintGrooved(commands: DrawCommand[], frame: Frame, { sides, style, color }: SideGroup): void {
  const { outer, widths } = frame;
  const { top, right, bottom, left } = widths;
  const middle = insetRounded(outer, {
    top: Math.ceil(top / 2),
    right: Math.floor(right / 2),
    bottom: Math.floor(bottom / 2),
    left: Math.ceil(left / 2),
  });
  for (const isTopLeft of [true, false]) {
    const half = sides.filter((side) => facesTopLeft(side) === isTopLeft);
    if (half.length === 0) continue;
    const startsInShadow = isTopLeft === (style === 'groove');
    openSides(commands, frame, half).push(
      ring(outer, middle, shade(color, startsInShadow)),
      ring(middle, insetRounded(outer, widths), shade(color, !startsInShadow)),
    );
  }
}

function paintBroken(commands: DrawCommand[], frame: Frame, { sides, color }: SideGroup, style: BrokenStyle): void {
  const { outer, widths } = frame;
  if (!outer.radii) {
    const mayOverlap = standAlone(frame, sides) && (color.alpha === 1 || sides.length === 1);
    for (const side of sides) {
      const line = brokenLine(sideStrip(outer, widths, side), side % 2 === 0, style, color);
      (mayOverlap ? commands : openSides(commands, frame, [side])).push(line);
    }
    return;
  }
  const shape = toPath(roundedShape(outlineAt(frame, (width) => width / 2)));
  const inside = openClip(commands, { shape: ringPath(outer, insetRounded(outer, widths)), rule: 'evenodd' });
  const widest = Math.max(widths.top, widths.right, widths.bottom, widths.left);
  for (const width of new Set(sides.map((side) => widths[SIDES[side]]))) {
    const stroke = brokenStroke(style, width, color, pathLength(shape), true);
    const alike = sides.filter((side) => widths[SIDES[side]] === width);
    // A dash has to fill the ring where that widens towards a thicker side.
    openSides(inside, frame, alike).push({
      type: 'stroke',
      shape,
      stroke: stroke.cap ? stroke : { ...stroke, width: 2 * widest },
    });
  }
}
