import { isEmpty, type Rectangle, union } from '../graphics/geometry.ts';
import type { PlacedBox } from './context.ts';

/** The border box; for an inline box, with the pictures and other boxes that stick out of it. */
export function inlineExtent({ x, y, width, height, fragment }: PlacedBox): Rectangle {
  let extent: Rectangle = { x, y, width, height };
  if (fragment.type !== 'inline') return extent;
  for (const placed of fragment.children) {
    const child = placed.fragment;
    if ((child.type !== 'box' && child.type !== 'inline') || child.node.placement !== 'inline' || isEmpty(child))
      continue;
    const box = { x: x + placed.x, y: y + placed.y, width: child.width, height: child.height, fragment: child };
    extent = union(extent, inlineExtent(box));
  }
  return extent;
}
