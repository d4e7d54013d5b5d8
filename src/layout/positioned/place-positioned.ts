// Puts absolute and fixed boxes in the place of their placeholders, once all pages are laid out.
import type { Dimensions, Point } from '../../graphics/geometry.ts';
import { contentBottom, visibleBottom } from '../box/extent.ts';
import { translationOf } from '../box/transforms.ts';
import { prefersToWait } from '../breaking/appeal.ts';
import { staysWhole } from '../breaking/too-tall.ts';
import { stepsToRepeat } from '../budget.ts';
import type { BreakToken, Fragmentainer, LayoutContext } from '../contract.ts';
import type { BoxFragment, Placed } from '../fragment.ts';
import { areaOf, pieceAt } from './containing-block.ts';
import { PlaceholderFinder, type Scope, type Waiting } from './find-placeholders.ts';
import { layoutPositioned, type PositionedBox } from './insets.ts';
import {
  type Ancestor,
  addRegion,
  breaksFlow,
  heightOf,
  lastRegionOf,
  newAncestor,
  type Piece,
  pieceIn,
  type Region,
  reachesPageEnd,
  regionAfter,
  type Strip,
} from './regions.ts';

/** The area of one page, and what is on it. */
export interface Canvas extends Dimensions {
  /** The containing block of fixed boxes, and on the first page that of absolute ones. */
  readonly initialBlock: Dimensions;
  readonly content: Placed[];
}

/** A height in a page or a column. */
interface Spot {
  readonly region: Region;
  readonly y: number;
}

/** Each copy of a fixed box is a containing block of its own, so it costs more than a plain repeat. */
const PLACING_COST = 3;

const isFixedToPage = ({ placeholder, scope }: Waiting): boolean =>
  placeholder.node.style.position === 'fixed' && !scope.fixed;

const homeOf = ({ placeholder, scope }: Waiting): Piece =>
  (placeholder.node.style.position === 'fixed' && scope.fixed) || scope.absolute;

/** A copy shows only the boxes that it contains. The others belong to the original. */
const escapesCopy = (waiting: Waiting): boolean => {
  let owner: Ancestor | undefined = homeOf(waiting).owner;
  const copy = waiting.scope.repeated?.owner;
  while (copy && owner && owner !== copy) owner = owner.parent ?? owner.pieces[0].region.column?.holder.owner;
  return copy !== undefined && (!owner || isFixedToPage(waiting));
};

/** Whether what reaches above a region is cut off by an ancestor, and was not meant for the region before. */
const isClippedAbove = (owner: Ancestor, region: Region): boolean =>
  lastRegionOf(owner) < Infinity && owner.pieces[0].region.index >= region.index;

class PositionedLayout {
  readonly #context: LayoutContext;
  readonly #canvases: Canvas[] = [];
  readonly #addPage: (() => Canvas) | undefined;
  readonly #pages: Strip;
  readonly #ancestors: Scope['ancestors'] = new Map();
  readonly #finder = new PlaceholderFinder();

  constructor(context: LayoutContext, addPage: (() => Canvas) | undefined) {
    this.#context = context;
    this.#addPage = addPage;
    this.#pages = { regions: [], root: newAncestor(undefined, context.tree.root.style.direction, !addPage) };
  }

  addPage(canvas: Canvas): void {
    const children = canvas.content;
    const piece = addRegion(
      this.#pages,
      { page: this.#canvases.push(canvas) - 1, x: 0, y: 0, children },
      canvas.height,
    );
    const scope: Scope = {
      nearest: piece,
      absolute: piece,
      fixed: undefined,
      repeated: undefined,
      ancestors: this.#ancestors,
    };
    for (const [index, { x, y, fragment }] of children.entries()) {
      children[index] = { x, y, fragment: this.#finder.visit(fragment, x, y, scope) };
    }
  }

  /** Fixed boxes come last, as absolute ones can add pages. A box that is placed can bring more of either. */
  run(): void {
    const { waiting } = this.#finder;
    const fixed: Waiting[] = [];
    for (let [next, nextFixed] = [0, 0]; next < waiting.length || nextFixed < fixed.length; ) {
      if (next === waiting.length) {
        this.#placeFixed(fixed[nextFixed++]);
        continue;
      }
      const box = waiting[next++];
      if (escapesCopy(box)) continue;
      if (isFixedToPage(box)) fixed.push(box);
      else this.#placeAbsolute(box);
    }
  }

  /** How far down the boxes reach whose containing block lies in the content of the first canvas. */
  bottom(): number {
    let bottom = 0;
    for (const waiting of this.#finder.waiting) {
      const home = homeOf(waiting);
      if (!home.fragment || isFixedToPage(waiting) || lastRegionOf(home.owner) < Infinity) continue;
      const { y, fragment } = this.#layOut(waiting);
      const share = home.region.column?.facts.count ?? 1;
      bottom = Math.max(bottom, home.origin.y + (y + contentBottom(fragment)) / share);
    }
    return bottom;
  }

  #placeFixed(waiting: Waiting): void {
    const { placeholder, parent, index } = waiting;
    const staticPosition = { x: parent.x + parent.children[index].x, y: parent.y + parent.children[index].y };
    const { direction, pieces } = this.#pages.root;
    for (const [page, { initialBlock }] of this.#canvases.entries()) {
      const { width, height } = initialBlock;
      const box = layoutPositioned(placeholder, staticPosition, { width, height, direction }, this.#context);
      const { fragment } = box;
      this.#context.budget.spend(PLACING_COST * stepsToRepeat(fragment));
      const isOwn = page === parent.page;
      const copy = isOwn ? fragment : { ...fragment, details: { ...fragment.details, isRepeated: true } };
      this.#insert(copy, box, waiting, pieces[page], isOwn);
    }
  }

  /** Its place is from the top left of its unbroken containing block. */
  #layOut(waiting: Waiting): PositionedBox {
    const { placeholder, parent, index } = waiting;
    const { owner, origin } = homeOf(waiting);
    const { x, y, width, height } = areaOf(owner, placeholder.node) ?? {
      ...this.#canvases[0].initialBlock,
      x: 0,
      y: 0,
    };
    const own = parent.children[index];
    const staticPosition = { x: parent.x + own.x - origin.x - x, y: parent.y + own.y - origin.y - y };
    const box = layoutPositioned(
      placeholder,
      staticPosition,
      { width, height, direction: owner.direction },
      this.#context,
    );
    return { ...box, x: x + box.x, y: y + box.y };
  }

  #placeAbsolute(waiting: Waiting): void {
    const home = homeOf(waiting);
    const box = this.#layOut(waiting);
    const { region, origin, shift } = pieceAt(home.owner, box.y) ?? home;
    const start = this.#movedToItsRegion({ region, y: origin.y + box.y + shift - region.y }, box.fragment, home.owner);
    this.#flowThroughRegions(box, start, home.owner, (fragment, at) => {
      const target = at.region === home.region ? home : pieceIn(home.owner, at.region);
      this.#insert(
        fragment,
        { x: target.origin.x + box.x, y: at.region.y + at.y - target.shift },
        waiting,
        target,
        target === home,
      );
    });
  }

  #regionAfter(region: Region, lastRegion: number): Region | undefined {
    if (region.index >= lastRegion) return undefined;
    this.#context.budget.spend(1);
    return regionAfter(region, () => this.#addPage && this.addPage(this.#addPage()));
  }

  #movedToItsRegion({ region, y }: Spot, fragment: BoxFragment, owner: Ancestor): Spot {
    const top = breaksFlow(region) ? 0 : translationOf(fragment);
    const lastRegion = lastRegionOf(owner);
    while (y + top <= -1 && region.index > 0 && !isClippedAbove(owner, region)) {
      region = region.strip.regions[region.index - 1];
      y += region.height;
    }
    const isEmpty = fragment.height === 0 && fragment.children.length === 0;
    for (let height = heightOf(region); !isEmpty && y + top >= height; height = heightOf(region)) {
      const next = this.#regionAfter(region, lastRegion);
      if (!next) break;
      [region, y] = [next, y - height];
    }
    return { region, y };
  }

  #flowThroughRegions(
    { constraints, fragment }: PositionedBox,
    start: Spot,
    owner: Ancestor,
    place: (fragment: BoxFragment, spot: Spot) => void,
  ): void {
    const { node } = fragment;
    const lastRegion = lastRegionOf(owner);
    let { region, y } = start;
    if (staysWhole(fragment, heightOf(region) + 1 - y)) {
      place(fragment, start);
      return;
    }
    for (let token: BreakToken | undefined; ; y = 0) {
      const height = heightOf(region);
      const fragmentainer: Fragmentainer = {
        type: region.column ? 'column' : 'page',
        space: height - y,
        height,
        isAtTop: y <= 0,
        cannotGrow: reachesPageEnd(region),
        followsPage: region.page > 0 && !isClippedAbove(owner, region),
      };
      let result = this.#context.layout(node, { ...constraints, fragmentainer }, token);
      // From a short column, an offset can move content over the edge of the page.
      if (
        !fragmentainer.cannotGrow &&
        region.y + y + visibleBottom(result.fragment) > this.#canvases[region.page].height
      )
        result = this.#context.layout(
          node,
          { ...constraints, fragmentainer: { ...fragmentainer, cannotGrow: true } },
          token,
        );
      const waits = !token && prefersToWait(result, fragmentainer);
      const next = waits || result.breakToken ? this.#regionAfter(region, lastRegion) : undefined;
      if (!next) {
        place(result.breakToken ? this.#context.layout(node, constraints, token).fragment : result.fragment, {
          region,
          y,
        });
        return;
      }
      if (!waits) {
        place(result.fragment, { region, y });
        token = result.breakToken;
      }
      region = next;
    }
  }

  /** At home, the box takes the place of its placeholder, and so keeps its turn in painting. */
  #insert(
    box: BoxFragment,
    { x, y }: Point,
    { parent, index, scope }: Waiting,
    target: Piece,
    isAtHome: boolean,
  ): void {
    const fragment = this.#finder.visit(box, x, y, {
      ...scope,
      nearest: target,
      fixed: scope.fixed && this.#beside(scope.fixed, target),
    });
    const slot = isAtHome ? parent : target;
    const placed = { x: x - slot.x, y: y - slot.y, fragment };
    if (isAtHome) parent.children[index] = placed;
    else target.children.push(placed);
  }

  /** The piece of an ancestor that holds another piece. */
  #beside(ancestor: Piece, { region }: Piece): Piece {
    while (region.strip !== ancestor.region.strip && region.column) region = region.column.holder.region;
    return region === ancestor.region || region.strip !== ancestor.region.strip
      ? ancestor
      : pieceIn(ancestor.owner, region);
  }
}

/** Without `addPage`, nothing breaks or moves to another page. */
export function placePositioned(pages: readonly Canvas[], context: LayoutContext, addPage?: () => Canvas): void {
  const layout = new PositionedLayout(context, addPage);
  for (const page of pages) layout.addPage(page);
  layout.run();
}

/** How far down the positioned boxes of a column reach, which count when columns are balanced. */
export function bottomOfPositioned(column: BoxFragment, context: LayoutContext): number {
  if (!context.tree.hasPositionedBoxes) return 0;
  const layout = new PositionedLayout(context, () => canvas);
  const canvas = { width: column.width, height: column.height, initialBlock: column, content: [...column.children] };
  layout.addPage(canvas);
  return layout.bottom();
}
