// What must be known of a group before it is drawn.
import { commandBounds } from '../../graphics/command-bounds.ts';
import type { DrawCommand, GroupCommand } from '../../graphics/display-list.ts';
import { IDENTITY, intersect, outset, type Rectangle, transformBounds, union } from '../../graphics/geometry.ts';
import { shapeBounds } from '../../graphics/path.ts';
import { textBounds } from './text.ts';

/** Examines the children of a shared drawing only once, however often it is shown. */
function ofChildren<T>(examine: (children: readonly DrawCommand[]) => T): (group: GroupCommand) => T {
  const known = new WeakMap<readonly DrawCommand[], T>();
  return ({ children, isShared }) => {
    const result = known.get(children) ?? examine(children);
    if (isShared) known.set(children, result);
    return result;
  };
}

/** For a group that has children, in their space. */
export const contentBounds: (group: GroupCommand) => Rectangle = ofChildren((children) =>
  children.map(inkBounds).reduce(union),
);

/** A box that is sure to hold the ink, mitres and overhanging glyphs included. */
export function inkBounds(command: DrawCommand): Rectangle {
  if (command.type === 'text') return textBounds(command);
  if (command.type === 'stroke') {
    const { width, miterLimit = 4 } = command.stroke;
    return outset(shapeBounds(command.shape), (width * Math.max(2, miterLimit)) / 2);
  }
  if (command.type !== 'group' || command.children.length === 0) return commandBounds(command);
  const content = contentBounds(command);
  const clipped = command.clip ? intersect(content, shapeBounds(command.clip.shape)) : content;
  return transformBounds(command.transform ?? IDENTITY, clipped);
}

export const blends = ({ blendMode = 'normal' }: GroupCommand): boolean => blendMode !== 'normal';

const hasBlending: (group: GroupCommand) => boolean = ofChildren((children) =>
  children.some((child) => child.type === 'group' && (blends(child) || hasBlending(child))),
);

/** Whether the children paint no point twice, so that each can take the opacity of their group. */
function isOneCoat({ children }: GroupCommand): boolean {
  if (children.every((child) => child.type === 'text'))
    return children.every(({ stroke, run }) => !stroke && !run.font.syntheticBold && !run.font.face.hasColorGlyphs);
  const [only] = children;
  return children.length === 1 && (only.type !== 'group' || (!blends(only) && isOneCoat(only)));
}

export function needsLayer(group: GroupCommand): boolean {
  if (group.mask || blends(group)) return true;
  return ((group.opacity ?? 1) < 1 && !isOneCoat(group)) || (group.isolate === true && hasBlending(group));
}
