// Form controls in the look that Chromium gives them.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, usedColor } from '../../css/values/computed.ts';
import { rgb } from '../../graphics/colors.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import { inset, outset, type Rectangle } from '../../graphics/geometry.ts';
import { polylinePath } from '../../graphics/path.ts';
import { roundCorners, roundedShape } from '../../graphics/rounded-rectangle.ts';
import type { FormControl } from '../../render-tree/form-control.ts';
import { snapRectangle, visualBox } from '../box-geometry.ts';
import type { PlacedBox } from '../context.ts';
import { type Palette, paletteOf } from './palette.ts';
import { pickerIcon } from './picker-icon.ts';

const CORNER_RADIUS = 2;
const TRACK_HEIGHT = 8;
const THUMB_SIZE = 16;
const ARROW_WIDTH = 8;
/** From the middle of the arrow to the end of the box. */
const ARROW_OFFSET = 9;

function rounded(area: Rectangle, radius: number): ReturnType<typeof roundedShape> {
  return roundedShape(roundCorners(area, Array(4).fill({ x: radius, y: radius })));
}

const fill = (area: Rectangle, radius: number, paint: Color): DrawCommand => ({
  type: 'fill',
  shape: rounded(area, radius),
  paint,
});

/** Chromium prints a hairline of this strength, which a fine printer all but loses. This one keeps its px. */
const FRAME_OPACITY = 0.75;

const frame = (area: Rectangle, radius: number, paint: Color): DrawCommand => ({
  type: 'stroke',
  shape: rounded(outset(area, -0.5), radius),
  stroke: { paint: { ...paint, alpha: paint.alpha * FRAME_OPACITY }, width: 1 },
});

function centered({ x, y, width, height }: Rectangle, innerWidth: number, innerHeight: number): Rectangle {
  return { x: x + (width - innerWidth) / 2, y: y + (height - innerHeight) / 2, width: innerWidth, height: innerHeight };
}

/** What takes the place of the background and border of a control that the author has not restyled. */
export function nativeWidget(box: PlacedBox, control: FormControl): DrawCommand[] {
  const { style } = box.fragment;
  const area = snapRectangle(box);
  const palette = paletteOf(style, control);
  switch (control.type) {
    case 'checkbox':
    case 'radio':
      return toggle(area, control, palette);
    case 'range':
    case 'progress':
      return gauge(area, control, palette, style);
    default: {
      const isButton = control.type === 'button' || control.type === 'color';
      const field = control.isDropDown ? palette.field : usedColor(style.backgroundColor, style);
      const background = isButton ? palette.button : field;
      return [fill(outset(area, -0.5), CORNER_RADIUS, background), frame(area, CORNER_RADIUS, palette.border)];
    }
  }
}

function toggle(area: Rectangle, { type, isChecked, isIndeterminate }: FormControl, palette: Palette): DrawCommand[] {
  const size = Math.min(area.width, area.height);
  const square = centered(area, size, size);
  const radius = type === 'radio' ? size / 2 : CORNER_RADIUS;
  const face = fill(outset(square, -0.2), radius, palette.field);
  if (isIndeterminate) {
    const dash = fill(centered(square, 0.6 * size, 0.16 * size), 0, palette.onAccent);
    return [face, fill(square, radius, palette.accent), dash];
  }
  if (!isChecked) return [face, frame(square, radius, palette.border)];
  if (type === 'radio')
    return [face, frame(square, radius, palette.accent), fill(outset(square, -0.2 * size), radius, palette.accent)];
  const corners = [
    [0.2, 0.5],
    [0.4, 0.7],
    [0.8, 0.2],
  ].map(([x, y]) => ({ x: square.x + x * size, y: square.y + y * size }));
  const tick: DrawCommand = {
    type: 'stroke',
    shape: polylinePath(corners),
    stroke: { paint: palette.onAccent, width: 0.16 * size },
  };
  return [face, fill(square, radius, palette.accent), tick];
}

function leadingPart(area: Rectangle, width: number, { direction }: ComputedStyle): Rectangle {
  return { x: direction === 'ltr' ? area.x : area.x + area.width - width, y: area.y, width, height: area.height };
}

function gauge(
  area: Rectangle,
  { type, fraction = 0 }: FormControl,
  palette: Palette,
  style: ComputedStyle,
): DrawCommand[] {
  const isSlider = type === 'range';
  const track = isSlider ? centered(area, area.width - 2, TRACK_HEIGHT) : centered(area, area.width, area.height / 2);
  const radius = track.height / 2;
  const filled = isSlider ? (area.width - THUMB_SIZE) * fraction + THUMB_SIZE / 2 : area.width * fraction;
  const value = leadingPart({ ...track, x: area.x, width: area.width }, filled, style);
  const bar = fill(value, 0, palette.accent);
  const marks: DrawCommand[] = [
    fill(track, radius, palette.track),
    { type: 'group', clip: { shape: rounded(track, radius) }, children: [bar] },
    frame(track, radius, palette.trackBorder),
  ];
  if (!isSlider) return marks;
  const end = { ...track, x: style.direction === 'ltr' ? value.x + filled : value.x, width: 0 };
  return [...marks, fill(centered(end, THUMB_SIZE - 1, THUMB_SIZE - 1), THUMB_SIZE, palette.accent)];
}

/** What a control shows over its background, whether that is the native one or the author's. */
export function widgetContent(box: PlacedBox, control: FormControl): DrawCommand[] {
  const { style, border, padding } = box.fragment;
  const content = snapRectangle(visualBox({ area: box, border, padding }, 'content-box'));
  if (control.isDropDown) return style.appearance === 'auto' ? [arrow(snapRectangle(box), style)] : [];
  if (control.icon) return pickerIcon(control.icon, content, style);
  if (control.type === 'color') {
    const swatch = inset(content, { top: 4, right: 2, bottom: 4, left: 2 });
    return [fill(swatch, 0, rgb(Number.parseInt(control.value.slice(1), 16))), frame(swatch, 0, rgb(0x777777))];
  }
  return [];
}

function arrow(area: Rectangle, { direction, color }: ComputedStyle): DrawCommand {
  const x = direction === 'ltr' ? area.x + area.width - ARROW_OFFSET : area.x + ARROW_OFFSET;
  const top = area.y + Math.floor(area.height / 2) - ARROW_WIDTH / 4;
  const half = ARROW_WIDTH / 2;
  const shape = polylinePath([
    { x: x - half, y: top },
    { x, y: top + half },
    { x: x + half, y: top },
  ]);
  return { type: 'stroke', shape, stroke: { paint: color, width: 2 } };
}
