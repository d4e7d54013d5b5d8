// Puts absolute and fixed boxes in the place of their placeholders, once all pages are laid out.
import type { Dimensions } from '../../graphics/geometry.ts';
import { appealInside } from '../breaks.ts';
import { stepsToRepeat } from '../budget.ts';
import type { BreakToken, Fragmentainer, LayoutContext } from '../contract.ts';
import { contentBottom } from '../extent.ts';
import type { BoxFragment, Placed } from '../fragment.ts';
import { areaOf, type ContainingBlock, type Piece, pieceAt } from './containing-block.ts';
import { PlaceholderFinder, type Scope, type Waiting } from './find-placeholders.ts';
import { layoutPositioned, type PositionedBox } from './insets.ts';

/** The area of one page, and what is on it. */
export interface Canvas extends Dimensions {
  /** The containing block of fixed boxes, and on the first page that of absolute ones. */
  readonly initialBlock: Dimensions;
  readonly content: Placed[];
}

interface Spot {
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

/** Each copy of a fixed box is a containing block of its own, so it costs more than a plain repeat. */
const PLACING_COST = 3;

const isFixedToPage = ({ placeholder, scope }: Waiting): boolean =>
  placeholder.node.style.position === 'fixed' && !scope.fixed;

class PositionedLayout {
  readonly #context: LayoutContext;
  readonly #pages: Canvas[] = [];
  readonly #addPage: (() => Canvas) | undefined;
  readonly #initialBlock: ContainingBlock;
  readonly #blocks = new Map<object, ContainingBlock>();
  readonly #finder = new PlaceholderFinder((page) => -this.#initialBlock.pieces[page].origin.y);

  constructor(context: LayoutContext, addPage: (() => Canvas) | undefined) {
    this.#context = context;
    this.#addPage = addPage;
    this.#initialBlock = { pieces: [], direction: context.tree.root.style.direction, clip: undefined };
  }

  addPage(canvas: Canvas): void {
    const { pieces } = this.#initialBlock;
    const page = this.#pages.push(canvas) - 1;
    const origin = { x: 0, y: page === 0 ? 0 : pieces[page - 1].origin.y - this.#pages[page - 1].height };
    const children = canvas.content;
    const absolute: Piece = { page, x: 0, y: 0, children, block: this.#initialBlock, fragment: undefined, origin };
    pieces.push(absolute);
    const clip = this.#addPage ? undefined : { lastPage: page };
    const scope: Scope = { page, absolute, fixed: undefined, clip, isRepeated: false, blocks: this.#blocks };
    for (const [index, { x, y, fragment }] of children.entries()) {
      children[index] = { x, y, fragment: this.#finder.visit(fragment, x, y, scope) };
    }
  }

  /** Fixed boxes come last, as absolute ones can add pages. A box that is placed can bring more of either. */
  run(): void {
    const { waiting } = this.#finder;
    const fixed: Waiting[] = [];
    for (let [next, nextFixed] = [0, 0]; next < waiting.length || nextFixed < fixed.length; ) {
      const box = waiting[next];
      if (!box) this.#placeFixed(fixed[nextFixed++]);
      else if (!isFixedToPage(box)) this.#placeAbsolute(box);
      else if (!box.scope.isRepeated) fixed.push(box);
      if (box) next++;
    }
  }

  #placeFixed(waiting: Waiting): void {
    const { placeholder, parent, index } = waiting;
    const staticPosition = { x: parent.x + parent.children[index].x, y: parent.y + parent.children[index].y };
    const { direction } = this.#initialBlock;
    for (const [page, { initialBlock }] of this.#pages.entries()) {
      const { width, height } = initialBlock;
      const { x, y, fragment } = layoutPositioned(
        placeholder,
        staticPosition,
        { width, height, direction },
        this.#context,
      );
      this.#context.budget.spend(PLACING_COST * stepsToRepeat(fragment));
      const isOwn = page === parent.page;
      const copy = isOwn ? fragment : { ...fragment, details: { ...fragment.details, isRepeated: true } };
      const scope = { ...waiting.scope, clip: { lastPage: page } };
      this.#insert(copy, { page, x, y }, { ...waiting, scope }, isOwn ? undefined : this.#initialBlock.pieces[page]);
    }
  }

  #placeAbsolute(waiting: Waiting): void {
    const { placeholder, parent, index, scope } = waiting;
    const home = (placeholder.node.style.position === 'fixed' && scope.fixed) || scope.absolute;
    const { block } = home;
    const {
      x: left,
      y: top,
      width,
      height,
    } = areaOf(block, placeholder.node) ?? { ...this.#pages[0].initialBlock, x: 0, y: 0 };
    const staticPosition = {
      x: parent.x + parent.children[index].x - home.origin.x - left,
      y: parent.y + parent.children[index].y - home.origin.y - top,
    };
    const box = layoutPositioned(
      placeholder,
      staticPosition,
      { width, height, direction: block.direction },
      this.#context,
    );
    const piece = pieceAt(block, top + box.y) ?? home;
    const spot = { page: piece.page, x: piece.origin.x + left + box.x, y: piece.origin.y + top + box.y };
    const lastPage = this.#addPage ? (block.clip?.lastPage ?? Infinity) : spot.page;
    this.#flowAcrossPages(box, this.#movedToItsPage(spot, box.fragment, lastPage), lastPage, (fragment, at) => {
      const pages = this.#initialBlock.pieces;
      const target =
        at.page === piece.page ? piece : (block.pieces.find(({ page }) => page === at.page) ?? pages[at.page]);
      const isHome = at.page === parent.page && (target === home || target.fragment?.type === 'inline');
      this.#insert(fragment, at, { ...waiting, scope: { ...scope, clip: block.clip } }, isHome ? undefined : target);
    });
  }

  #pageAt(index: number): Canvas {
    while (index >= this.#pages.length && this.#addPage) this.addPage(this.#addPage());
    return this.#pages[index];
  }

  #movedToItsPage({ page, x, y }: Spot, fragment: BoxFragment, lastPage: number): Spot {
    while (y + fragment.height <= 0 && y < 0 && page > 0) y += this.#pageAt(--page).height;
    const isEmpty = fragment.height === 0 && fragment.children.length === 0;
    while (!isEmpty && page < lastPage && y >= this.#pageAt(page).height) y -= this.#pageAt(page++).height;
    return { page, x, y };
  }

  #flowAcrossPages(
    { constraints, fragment }: PositionedBox,
    start: Spot,
    lastPage: number,
    place: (fragment: BoxFragment, spot: Spot) => void,
  ): void {
    const { node } = fragment;
    let { page, y } = start;
    const isWithinPage = y + contentBottom(fragment) < this.#pageAt(page).height + 1;
    if (page >= lastPage || (isWithinPage && !node.hasForcedBreak)) {
      place(fragment, start);
      return;
    }
    let token: BreakToken | undefined;
    for (; ; page++, y = 0) {
      const { height } = this.#pageAt(page);
      const fragmentainer: Fragmentainer = {
        type: 'page',
        space: height - y,
        height,
        isAtTop: y <= 0,
        cannotGrow: true,
      };
      const isLast = page >= lastPage;
      const result = this.#context.layout(node, isLast ? constraints : { ...constraints, fragmentainer }, token);
      if (!token && y > 0 && appealInside(result, fragmentainer) === undefined) continue;
      place(result.fragment, { page, x: start.x, y });
      token = result.breakToken;
      if (!token || isLast) return;
    }
  }

  /** Without a `target`, the box takes the place of its placeholder, and so keeps its turn in painting. */
  #insert(box: BoxFragment, { page, x, y }: Spot, { parent, index, scope }: Waiting, target: Piece | undefined): void {
    const fragment = this.#finder.visit(box, x, y, { ...scope, page });
    const slot = target ?? parent;
    const placed = { x: x - slot.x, y: y - slot.y, fragment };
    if (target) target.children.push(placed);
    else parent.children[index] = placed;
  }
}

/** Without `addPage`, nothing breaks or moves to another page. */
export function placePositioned(pages: readonly Canvas[], context: LayoutContext, addPage?: () => Canvas): void {
  const layout = new PositionedLayout(context, addPage);
  for (const page of pages) layout.addPage(page);
  layout.run();
}
