import type { DrawCommand, GroupCommand } from './display-list.ts';
import { intersect, outset, type Rectangle, transformBounds, union } from './geometry.ts';
import { shapeBounds } from './path.ts';

const NOTHING: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** The box that a command draws in. Text counts as its advance by its font's height, and mitres are left out. */
export function commandBounds(command: DrawCommand): Rectangle {
  switch (command.type) {
    case 'fill':
      return shapeBounds(command.shape);
    case 'stroke':
      return outset(shapeBounds(command.shape), command.stroke.width / 2);
    case 'text': {
      const { font, width } = command.run;
      return { x: command.x, y: command.y - font.ascent, width, height: font.ascent + font.descent };
    }
    case 'group':
      return groupBounds(command);
    default:
      return command.area;
  }
}

function groupBounds({ children, clip, transform }: GroupCommand): Rectangle {
  if (children.length === 0) return NOTHING;
  const content = children.map(commandBounds).reduce(union);
  const clipped = clip ? intersect(content, shapeBounds(clip.shape)) : content;
  return transform ? transformBounds(transform, clipped) : clipped;
}
