// An element may be a sheet of paper already, or a stack of them.
import type { Dimensions } from '../../graphics/geometry.ts';
import { screenStyleOf } from './screen-style.ts';

const MILLIMETER = 96 / 25.4;
/** A4, letter, legal, A5 and A3. */
const PAPER_SIZES = [
  [210, 297],
  [215.9, 279.4],
  [215.9, 355.6],
  [148, 210],
  [297, 420],
].flatMap(([short, long]) => [
  { width: short * MILLIMETER, height: long * MILLIMETER },
  { width: long * MILLIMETER, height: short * MILLIMETER },
]);
/** Authors round to whole px, add a border, or leave a millimetre off to be safe. */
const TOLERANCE = 4.5;

export interface Paper<Sheet = Element> {
  readonly size: Dimensions;
  readonly sheets: readonly Sheet[];
}

/** It goes by computed values, which a hidden element has too. */
function paperSizeOf(element: Element): Dimensions | undefined {
  const style = screenStyleOf(element);
  if (!style) return undefined;
  const px = (name: string): number => Number(/^([\d.]+)px$/.exec(style.getPropertyValue(name))?.[1] ?? 0);
  const edges = (...sides: string[]): number =>
    style.boxSizing === 'border-box'
      ? 0
      : sides.reduce((sum, side) => sum + px(`padding-${side}`) + px(`border-${side}-width`), 0);
  const width = px('width') + edges('left', 'right');
  const heights = [px('height'), px('min-height')].map((height) => height + edges('top', 'bottom'));
  const isNear = (length: number, wanted: number): boolean => Math.abs(length - wanted) <= TOLERANCE;
  return PAPER_SIZES.find(
    (paper) => isNear(width, paper.width) && heights.some((height) => isNear(height, paper.height)),
  );
}

export function findPaper(element: Element): Paper | undefined {
  const own = paperSizeOf(element);
  if (own) return { size: own, sheets: [element] };
  const children = [...element.children].filter(({ localName }) => !/^(?:style|script|link|template)$/.test(localName));
  if (children.length === 0 || [...element.childNodes].some((node) => node.nodeType === 3 && node.textContent?.trim()))
    return undefined;
  if (children.length === 1) return findPaper(children[0]);
  const size = paperSizeOf(children[0]);
  return size && children.every((child) => paperSizeOf(child) === size) ? { size, sheets: children } : undefined;
}
