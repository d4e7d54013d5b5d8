import type { LayoutNode, LayoutPage } from 'pagewright';
import type { Box } from './messages.ts';

function labelOf({ tagName, attributes = {}, pseudoElement }: LayoutNode): string {
  const classes = attributes.class?.split(/\s+/).filter(Boolean).slice(0, 3) ?? [];
  const id = attributes.id ? `#${attributes.id}` : '';
  return [tagName + id, ...classes].join('.') + (pseudoElement ? `::${pseudoElement}` : '');
}

/** The boxes of a page's elements, each before those inside it. */
export function boxesOf(page: LayoutPage): Box[] {
  const boxes: Box[] = [];
  const visit = (node: LayoutNode): void => {
    const { x, y, width, height, line } = node;
    if (node.tagName && width > 0 && height > 0) boxes.push({ x, y, width, height, line, label: labelOf(node) });
    node.children.forEach(visit);
  };
  [...page.children, ...page.marginBoxes].forEach(visit);
  return boxes;
}
