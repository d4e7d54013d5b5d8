import type { Color } from '../../css/values/computed.ts';
import {
  type DrawCommand,
  type GroupCommand,
  type ImageCommand,
  isColor,
  type Paint,
  type TextCommand,
} from '../display-list.ts';

/** A bitmap, colour glyphs, or a group that `keepColors` has marked: their colours are not in the commands. */
export type Unrecolorable = ImageCommand | TextCommand | GroupCommand;

const keptGroups = new WeakSet<GroupCommand>();

/** Marks a picture under blended overlays, which later changes must treat as one picture. */
export function keepColors(group: GroupCommand): GroupCommand {
  keptGroups.add(group);
  return group;
}

interface Recoloring {
  color(color: Color): Color;
  picture(command: Unrecolorable): DrawCommand;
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
        if (keptGroups.has(command)) return change.picture(command);
        return { ...command, children: recolor(command.children, change) };
      default:
        return command;
    }
  });
}
