// The pages, or the columns of one container, as a strip that positioned boxes flow through.
import type { Point } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { translationOf } from '../box/transforms.ts';
import { type BoxFragment, type ColumnFacts, type ContainerFragment, NO_EDGES, type Placed } from '../fragment.ts';

/** A list of children that positioned boxes can be put into, and the point on its page from which they are measured. */
export interface Slot extends Point {
  readonly page: number;
  readonly children: Placed[];
}

/** A page or a column. */
export interface Region extends Slot {
  readonly strip: Strip;
  readonly index: number;
  readonly height: number;
  /** The height of the regions before it. */
  readonly offset: number;
  /** Of a column: its fragment, and the piece of its container. */
  readonly column?: { readonly fragment: ContainerFragment; readonly facts: ColumnFacts; readonly holder: Piece };
}

export interface Strip {
  readonly regions: Region[];
  /** Stands for the regions themselves. For pages, it is the initial containing block. */
  readonly root: Ancestor;
}

/** A box that a positioned one has to stay inside of: a containing block, or one that clips or fades its content. */
export interface Ancestor {
  /** Missing in the root of a strip. */
  readonly parent: Ancestor | undefined;
  readonly direction: 'ltr' | 'rtl';
  /** Nothing in it shows after its last piece. */
  readonly clips: boolean;
  /** Those that layout made, in order. */
  readonly pieces: Piece[];
  readonly pieceByRegion: Map<Region, Piece>;
}

/** The part of an ancestor on one page, column or line. */
export interface Piece extends Slot {
  readonly owner: Ancestor;
  readonly region: Region;
  /** Missing in the root of a strip. */
  readonly fragment: BoxFragment | undefined;
  /** Where the top left of the unbroken box would be on this page. */
  readonly origin: Point;
  /** From where content is placed to where it breaks. */
  readonly shift: number;
}

export const newAncestor = (
  parent: Ancestor | undefined,
  direction: RenderNode['style']['direction'],
  clips: boolean,
): Ancestor => ({
  parent,
  direction,
  clips,
  pieces: [],
  pieceByRegion: new Map(),
});

/** The end of a page breaks what shows. A column that stops short of it breaks what is in the flow. */
export const breaksFlow = ({ column }: Region): boolean => column !== undefined && !column.facts.cannotGrow;

export function addPiece(piece: Piece): Piece {
  const { owner, region } = piece;
  owner.pieces.push(piece);
  owner.pieceByRegion.set(region, piece);
  return piece;
}

/** Gives the piece of the strip's root in the new region. */
export function addRegion(strip: Strip, slot: Slot, height: number, column?: Region['column']): Piece {
  const last = strip.regions.at(-1);
  const offset = last ? last.offset + last.height : 0;
  const region = { ...slot, strip, index: strip.regions.length, height, offset, column };
  strip.regions.push(region);
  const origin = { x: slot.x, y: slot.y - offset };
  return addPiece({ ...slot, owner: strip.root, region, fragment: undefined, origin, shift: 0 });
}

/** A point of a piece, in the terms of another region of its strip. */
export const seenFrom = (region: Region, { x, y }: Point, { region: own }: Piece): Point => ({
  x: x - own.x + region.x,
  y: y - own.y + own.offset - region.offset + region.y,
});

/** Where a box has no piece in a region, it gets an empty one, so that its transform and opacity hold there too. */
export function pieceIn(owner: Ancestor, region: Region): Piece {
  const known = owner.pieceByRegion.get(region);
  const last = owner.pieces[owner.pieces.length - 1];
  if (known || !owner.parent || !last.fragment) return known ?? last;
  const parent = pieceIn(owner.parent, region);
  const children: Placed[] = [];
  const details = { isUndecorated: true, isContinuation: true };
  const fragment: BoxFragment = {
    ...last.fragment,
    type: 'box',
    height: 0,
    border: NO_EDGES,
    padding: NO_EDGES,
    children,
    details,
  };
  const shift = breaksFlow(region) ? last.shift : parent.shift + translationOf(fragment);
  const [x, y] = [seenFrom(region, last, last).x, region.y - (breaksFlow(region) ? shift : 0)];
  parent.children.push({ x: x - parent.x, y: y - parent.y, fragment });
  const piece = {
    page: region.page,
    x,
    y,
    children,
    owner,
    region,
    fragment,
    origin: seenFrom(region, last.origin, last),
    shift,
  };
  owner.pieceByRegion.set(region, piece);
  return piece;
}

/** The index of the last region in which the content of a box can show. */
export function lastRegionOf(owner: Ancestor | undefined): number {
  let last = Infinity;
  for (; owner; owner = owner.parent)
    if (owner.clips) last = Math.min(last, owner.pieces[owner.pieces.length - 1].region.index);
  return last;
}

const endsRow = ({ position, count }: ColumnFacts): boolean => position + 1 >= count;

/** The last column of a container reaches to the end of what is round it, as the container cannot grow any more. */
export function heightOf(region: Region): number {
  const { column, strip, index, height, y } = region;
  if (!column || index < strip.regions.length - 1 || !endsRow(column.facts)) return height;
  const outer = column.holder.region;
  return Math.max(height, outer.y + heightOf(outer) - y);
}

/** Whether a region ends where a page does. */
export function reachesPageEnd(region: Region): boolean {
  const outer = region.column?.holder.region;
  return !outer || (region.y + heightOf(region) >= outer.y + heightOf(outer) - 1 && reachesPageEnd(outer));
}

/** Adds a region where there is none: a page, a column beside the last, or a row of them in the next outer region. */
export function regionAfter(region: Region, addPage: () => void): Region | undefined {
  const { strip, index, column } = region;
  if (index + 1 < strip.regions.length) return strip.regions[index + 1];
  if (!column) {
    addPage();
    return strip.regions.at(index + 1);
  }
  let { holder } = column;
  const { position, step } = column.facts;
  let [x, y, height] = [region.x + step, region.y, region.height];
  if (endsRow(column.facts)) {
    const outer = holder.region.index < lastRegionOf(holder.owner) ? regionAfter(holder.region, addPage) : undefined;
    if (!outer) return undefined;
    x = seenFrom(outer, region, holder).x - position * step;
    [holder, y, height] = [pieceIn(holder.owner, outer), outer.y, outer.height];
  }
  const children: Placed[] = [];
  const facts = { ...column.facts, position: endsRow(column.facts) ? 0 : position + 1 };
  const fragment = { ...column.fragment, height: 0, children, column: facts };
  holder.children.push({ x: x - holder.x, y: y - holder.y, fragment });
  return addRegion(strip, { page: holder.page, x, y, children }, height, { fragment, facts, holder }).region;
}
