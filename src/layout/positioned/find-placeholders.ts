import type { RenderNode } from '../../render-tree/render-node.ts';
import { hasColumns } from '../block/formatting-context.ts';
import { relativeOffset } from '../box/box-model.ts';
import { translationOf } from '../box/transforms.ts';
import type { BoxFragment, ContainerFragment, Fragment, Placed, Placeholder } from '../fragment.ts';
import { containsAbsolute, containsFixed } from './containing-styles.ts';
import {
  type Ancestor,
  addPiece,
  addRegion,
  breaksFlow,
  newAncestor,
  type Piece,
  type Slot,
  type Strip,
  seenFrom,
} from './regions.ts';

/** What the ancestors of a fragment mean to a positioned box in it. */
export interface Scope {
  readonly nearest: Piece;
  readonly absolute: Piece;
  /** Missing where it is the page. */
  readonly fixed: Piece | undefined;
  /** The copy of a table head or fixed box that the fragment lies in. */
  readonly repeated: Piece | undefined;
  /** By the id of a node, or for the pieces of an inline box by element. A repeated box starts anew. */
  readonly ancestors: Map<object | number, Ancestor>;
}

/** A positioned box that waits for its place. */
export interface Waiting {
  readonly placeholder: Placeholder;
  readonly parent: Slot;
  readonly index: number;
  readonly scope: Scope;
}

const isPositioned = ({ fragment }: Placed): boolean =>
  fragment.type === 'placeholder' && fragment.node.placement === 'positioned';

const keyOf = (node: RenderNode): object | number =>
  (node.kind === 'inline' && !node.pseudo && node.element) || node.id;

const clipsContent = ({ type, style, details }: BoxFragment): boolean =>
  details?.isRepeated === true ||
  (type === 'box' && (style.overflowY !== 'visible' || style.contain.includes('paint')));

const isAncestor = (fragment: BoxFragment): boolean =>
  clipsContent(fragment) || fragment.style.opacity < 1 || hasColumns(fragment.style);

/** The box whose containing block a fragment is part of. Round a block inside an inline box, that is the inline box. */
function containingNode({ node }: BoxFragment): RenderNode | undefined {
  const inline = node.details?.splitInlines?.findLast(({ style }) => containsAbsolute(style));
  return inline ?? (containsAbsolute(node.style) ? node : undefined);
}

/** Notes placeholders and their ancestors. Fragments are shared, so those that will get new children are copied. */
export class PlaceholderFinder {
  readonly waiting: Waiting[] = [];
  readonly #strips = new Map<Ancestor, Strip>();

  /** `x` and `y` are on the page. */
  visit(fragment: Fragment, x: number, y: number, outer: Scope): Fragment {
    if (fragment.type === 'text' || fragment.type === 'placeholder') return fragment;
    const isBox = fragment.type === 'box' || fragment.type === 'inline';
    const block = isBox ? containingNode(fragment) : undefined;
    const isNoted = isBox ? block !== undefined || isAncestor(fragment) : fragment.type === 'column';
    let children = isNoted || fragment.children.some(isPositioned) ? [...fragment.children] : undefined;
    const slot = children && { page: outer.nearest.page, x, y, children };
    let scope = outer;
    if (isNoted && slot)
      scope = isBox
        ? enterBox(fragment, block, slot, outer)
        : this.#enterColumn(fragment as ContainerFragment, slot, outer);

    for (let index = 0; index < fragment.children.length; index++) {
      const child = fragment.children[index];
      if (slot && child.fragment.type === 'placeholder' && isPositioned(child)) {
        this.waiting.push({ placeholder: child.fragment, parent: slot, index, scope });
        continue;
      }
      const visited = this.visit(child.fragment, x + child.x, y + child.y, scope);
      if (visited === child.fragment) continue;
      children ??= [...fragment.children];
      children[index] = { x: child.x, y: child.y, fragment: visited };
    }
    return children ? { ...fragment, children } : fragment;
  }

  #enterColumn(fragment: ContainerFragment, slot: Slot, scope: Scope): Scope {
    const { column: facts } = fragment;
    const holder = scope.nearest;
    if (!facts) return scope;
    const strip = this.#strips.get(holder.owner) ?? {
      regions: [],
      root: newAncestor(undefined, holder.owner.direction, false),
    };
    this.#strips.set(holder.owner, strip);
    return { ...scope, nearest: addRegion(strip, slot, Math.max(1, facts.space), { fragment, facts, holder }) };
  }
}

function enterBox(fragment: BoxFragment, block: RenderNode | undefined, slot: Slot, outer: Scope): Scope {
  const { style, details } = fragment;
  const node = block ?? fragment.node;
  const { nearest } = outer;
  const { region } = nearest;
  const ancestors = details?.isRepeated ? new Map<object | number, Ancestor>() : outer.ancestors;
  const isOnOnePage = style.position === 'fixed' && !outer.fixed;
  const known = ancestors.get(keyOf(node));
  const owner =
    known?.pieces[0].region.strip === region.strip
      ? known
      : newAncestor(nearest.owner, node.style.direction, clipsContent(fragment) || isOnOnePage);
  if (node.id >= 0) ancestors.set(keyOf(node), owner);

  const [first, last] = [owner.pieces.at(0), owner.pieces.at(-1)];
  // A piece that holds only overflow is no part of the box.
  const isOverflow = details?.isUndecorated && details.isContinuation && fragment.height === 0;
  let origin = { x: slot.x, y: slot.y };
  if (first && (isOverflow || node.kind === 'inline')) origin = seenFrom(region, first.origin, first);
  else if (last?.fragment) origin.y -= last.y - last.origin.y + last.fragment.height;
  const offset = relativeOffset(style, { width: 0, height: undefined, direction: 'ltr' }).y;
  const shift = nearest.shift + (breaksFlow(region) ? -offset : translationOf(fragment));
  const piece: Piece = { ...slot, owner, region, fragment, origin, shift };
  if (first && isOverflow) owner.pieceByRegion.set(region, piece);
  else addPiece(piece);
  return {
    nearest: piece,
    absolute: block ? piece : outer.absolute,
    fixed: block && containsFixed(block.style) ? piece : outer.fixed,
    repeated: details?.isRepeated ? piece : outer.repeated,
    ancestors,
  };
}
