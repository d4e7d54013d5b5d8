// An element may be a sheet of paper already, or a stack of them.
import type { Dimensions } from '../../graphics/geometry.ts';

const MILLIMETER = 96 / 25.4;
/** A4, letter, legal, A5 and A3. */
const PAPERS = [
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

export interface Sheets {
  readonly paper: Dimensions;
  readonly elements: readonly Element[];
}

/** It goes by computed values, which a hidden element has too. */
function paperOf(element: Element): Dimensions | undefined {
  const style = element.ownerDocument.defaultView?.getComputedStyle(element);
  if (!style) return undefined;
  const px = (name: string): number => Number(/^([\d.]+)px$/.exec(style.getPropertyValue(name))?.[1] ?? 0);
  const edges = (...sides: string[]): number =>
    style.boxSizing === 'border-box'
      ? 0
      : sides.reduce((sum, side) => sum + px(`padding-${side}`) + px(`border-${side}-width`), 0);
  const width = px('width') + edges('left', 'right');
  const heights = [px('height'), px('min-height')].map((height) => height + edges('top', 'bottom'));
  const isNear = (length: number, wanted: number): boolean => Math.abs(length - wanted) <= TOLERANCE;
  return PAPERS.find((paper) => isNear(width, paper.width) && heights.some((height) => isNear(height, paper.height)));
}

export function findSheets(element: Element): Sheets | undefined {
  const own = paperOf(element);
  if (own) return { paper: own, elements: [element] };
  const children = [...element.children].filter(({ localName }) => !/^(?:style|script|link|template)$/.test(localName));
  if (children.length === 0 || [...element.childNodes].some((node) => node.nodeType === 3 && node.textContent?.trim()))
    return undefined;
  if (children.length === 1) return findSheets(children[0]);
  const paper = paperOf(children[0]);
  return paper && children.every((child) => paperOf(child) === paper) ? { paper, elements: children } : undefined;
}
