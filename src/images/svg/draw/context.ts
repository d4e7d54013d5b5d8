import type { DrawCommand, GroupCommand, Paint } from '../../../graphics/display-list.ts';
import { type Dimensions, type Matrix, multiply, type Rectangle } from '../../../graphics/geometry.ts';
import type { DrawOptions } from '../../image.ts';
import type { SvgNode } from '../scene/node.ts';

export type Commands = readonly DrawCommand[];
export type PaintTarget = 'fill' | 'stroke';

export interface Context {
  /** What percentages refer to. */
  readonly viewport: Dimensions;
  /** From the current user space to the picture's px. */
  readonly matrix: Matrix;
  readonly depth: number;
  /** The clips, masks, markers and patterns being drawn, which may not be entered again. */
  readonly references: readonly SvgNode[];
  /** Whether a reference led here. */
  readonly isCopy: boolean;
  /** In a clip only the outline counts, and in a mask only the brightness. */
  readonly purpose: 'color' | 'clip' | 'luminance';
  /** For `context-fill` and `context-stroke`: the paint of the shape that has this marker, or of the `use`. */
  readonly host?: { readonly matrix: Matrix; paint(target: PaintTarget): Paint | undefined };
  readonly options: DrawOptions;
  /** Passed along, since shapes and the resources that they refer to draw each other. */
  readonly drawNode: (node: SvgNode, context: Context) => Commands;
}

/** A thing to paint. Its box is worked out only where a resource is measured against it. */
export interface Subject {
  readonly node: SvgNode;
  readonly context: Context;
  readonly bounds: () => Rectangle | undefined;
}

export const transformed = (context: Context, transform: Matrix | undefined, viewport = context.viewport): Context =>
  transform ? { ...context, viewport, matrix: multiply(context.matrix, transform) } : context;

/** The context for the content of a resource, unless that is already being drawn. */
export function enter(resource: SvgNode, context: Context): Context | undefined {
  const { references, depth } = context;
  const { element, source } = resource;
  if (references.includes(resource) || !source.services.allowance.admitsElement(element, true, depth)) return undefined;
  return { ...context, references: [...references, resource], depth: depth + 1, isCopy: true };
}

export const drawChildren = ({ content }: SvgNode, context: Context): Commands =>
  content.flatMap((child) => (typeof child === 'string' ? [] : context.drawNode(child, context)));

export const group = (children: Commands, effects: Omit<GroupCommand, 'type' | 'children'>): Commands =>
  children.length > 0 ? [{ type: 'group', children, ...effects }] : children;

export const withTransform = (children: Commands, transform: Matrix | undefined): Commands =>
  transform ? group(children, { transform }) : children;

/** From the unit square to a box. */
export const boxMatrix = ({ x, y, width, height }: Rectangle): Matrix => [width, 0, 0, height, x, y];
