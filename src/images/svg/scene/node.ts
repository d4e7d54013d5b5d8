import type { ComputedStyle } from '../../../css/computed-style.ts';
import type { Element } from '../../../html/dom.ts';
import type { Image } from '../../image.ts';
import type { SvgSource } from './source.ts';

/** An element with its style. One that `use` repeats has a node for each use, as it inherits from there. */
export interface SvgNode {
  readonly element: Element;
  readonly tag: string;
  readonly style: ComputedStyle;
  readonly source: SvgSource;
  /** Only text elements hold strings. A `use` holds what it refers to. */
  readonly content: (SvgNode | string)[];
  /** What an `image` shows. */
  image: Image | undefined;
}

export const childNodesOf = ({ content }: SvgNode): SvgNode[] => content.filter((child) => typeof child !== 'string');

const tags = (names: string): ReadonlySet<string> => new Set(names.split(' '));

export const SHAPES = tags('path rect circle ellipse line polyline polygon');
const GROUPS = tags('svg g a switch');
export const GRAPHICS = new Set([...SHAPES, ...GROUPS, ...tags('use text image foreignObject')]);
export const TEXT_PARTS = tags('tspan textPath a');
export const GRADIENTS = tags('linearGradient radialGradient');
/** What is drawn only where something refers to it. */
export const RESOURCES = new Set([...GRADIENTS, ...tags('pattern clipPath mask marker')]);
/** The elements that may hold a resource. */
export const CONTAINERS = new Set([...GROUPS, ...RESOURCES, ...tags('defs symbol')]);
