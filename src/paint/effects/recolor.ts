import type { Color } from '../../css/values/computed.ts';
import {
  type DrawCommand,
  type ImageCommand,
  isColor,
  type Paint,
  type TextCommand,
} from '../../graphics/display-list.ts';

export interface Recoloring {
  color(color: Color): Color;
  /** For a bitmap or for colour glyphs, whose colours are not in the commands. */
  picture(command: ImageCommand | TextCommand): DrawCommand;
}

function recolorPaint(paint: Paint, change: Recoloring): Paint {
  if (isColor(paint)) return change.color(paint);
  if (paint.type === 'pattern') return { ...paint, commands: recolor(paint.commands, change) };
  return { ...paint, stops: paint.stops.map(({ offset, color }) => ({ offset, color: change.color(color) })) };
}

export function recolor(commands: readonly DrawCommand[], change: Recoloring): DrawCommand[] {
  return commands.map((command): DrawCommand => {
    switch (command.type) {
      case 'fill':
        return { ...command, paint: recolorPaint(command.paint, change) };
      case 'stroke':
        return { ...command, stroke: { ...command.stroke, paint: recolorPaint(command.stroke.paint, change) } };
      case 'text': {
        const { fill, stroke, run } = command;
        if (run.font.face.hasColorGlyphs) return change.picture(command);
        return {
          ...command,
          fill: fill && recolorPaint(fill, change),
          stroke: stroke && { ...stroke, paint: recolorPaint(stroke.paint, change) },
        };
      }
      case 'image':
        return change.picture(command);
      case 'group':
        return { ...command, children: recolor(command.children, change) };
      default:
        return command;
    }
  });
}
