import type { Color } from '../css/values/computed.ts';
import { isSameColor } from '../graphics/colors.ts';
import { type Clip, type DrawCommand, isColor, isPath } from '../graphics/display-list.ts';
import { isEmpty, type Point, type Rectangle, translation } from '../graphics/geometry.ts';
import { type RoundedRectangle, roundedShape } from '../graphics/rounded-rectangle.ts';

/** A spread would overflow the stack on a long list. */
export function append(commands: DrawCommand[], more: readonly DrawCommand[]): void {
  for (const command of more) commands.push(command);
}

/** Joins a rectangle to a like one just before it: viewers show a seam between two, as between the cells of a row. */
export function fillRectangle(commands: DrawCommand[], area: Rectangle, color: Color): void {
  if (color.alpha === 0 || isEmpty(area)) return;
  const last = commands.at(-1);
  let shape = area;
  if (last?.type === 'fill' && !isPath(last.shape) && isColor(last.paint) && isSameColor(last.paint, color)) {
    const { x, y, width, height } = last.shape;
    if (y === area.y && height === area.height && x + width === area.x) {
      shape = { x, y, width: width + area.width, height };
    } else if (x === area.x && width === area.width && y + height === area.y) {
      shape = { x, y, width, height: height + area.height };
    }
    if (shape !== area) commands.pop();
  }
  commands.push({ type: 'fill', shape, paint: color });
}

export function fillRounded(commands: DrawCommand[], area: RoundedRectangle, color: Color): void {
  if (area.radii) commands.push({ type: 'fill', shape: roundedShape(area), paint: color });
  else fillRectangle(commands, area, color);
}

/** Adds a group, and returns the list of its children. */
export function openClip(commands: DrawCommand[], clip: Clip): DrawCommand[] {
  const children: DrawCommand[] = [];
  commands.push({ type: 'group', clip, children });
  return children;
}

export function moved(children: readonly DrawCommand[], { x, y }: Point): DrawCommand {
  return { type: 'group', transform: translation(x, y), children };
}
