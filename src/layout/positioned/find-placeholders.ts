import type { RenderNode } from '../../render-tree/render-node.ts';
import { containsAbsolute, containsFixed } from '../containing-blocks.ts';
import type { BoxFragment, Fragment, Placed, Placeholder } from '../fragment.ts';
import type { Clip, ContainingBlock, Piece, Slot } from './containing-block.ts';

/** What the ancestors of a fragment mean to a positioned box in it. */
export interface Scope {
  readonly page: number;
  readonly absolute: Piece;
  /** Missing where it is the page. */
  readonly fixed: Piece | undefined;
  readonly clip: Clip | undefined;
  readonly isRepeated: boolean;
  /** By node, or for the pieces of an inline box by element. A repeated box starts anew. */
  readonly blocks: Map<object, ContainingBlock>;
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

const keyOf = (node: RenderNode): object => (node.kind === 'inline' && !node.pseudo && node.element) || node;

/** Notes placeholders and containing blocks. Fragments are shared, so those that will get new children are copied. */
export class PlaceholderFinder {
  readonly waiting: Waiting[] = [];
  readonly #clips = new Map<RenderNode, Clip>();
  readonly #pageOffset: (page: number) => number;

  constructor(pageOffset: (page: number) => number) {
    this.#pageOffset = pageOffset;
  }

  /** `x` and `y` are on the page. */
  visit(fragment: Fragment, x: number, y: number, outer: Scope): Fragment {
    if (fragment.type === 'text' || fragment.type === 'placeholder') return fragment;
    const isBox = fragment.type === 'box' || fragment.type === 'inline';
    const owner = isBox ? containingNode(fragment) : undefined;
    let children = owner || fragment.children.some(isPositioned) ? [...fragment.children] : undefined;
    const slot = children && { page: outer.page, x, y, children };
    let scope = isBox ? this.#enter(fragment, outer) : outer;
    if (isBox && owner && slot) scope = this.#enterContainingBlock(owner, fragment, slot, scope);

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

  #enter({ node, style, details, type }: BoxFragment, scope: Scope): Scope {
    const { page } = scope;
    if (details?.isRepeated) return { ...scope, isRepeated: true, blocks: new Map(), clip: { lastPage: page } };
    if (type === 'inline' || (style.overflowY === 'visible' && !style.contain.includes('paint'))) return scope;
    const clip = (details?.isContinuation && this.#clips.get(node)) || { lastPage: page };
    clip.lastPage = page;
    this.#clips.set(node, clip);
    return { ...scope, clip };
  }

  #enterContainingBlock(node: RenderNode, fragment: BoxFragment, slot: Slot, scope: Scope): Scope {
    const isInline = node.kind === 'inline';
    const known = isInline || fragment.details?.isContinuation ? scope.blocks.get(keyOf(node)) : undefined;
    const block = known ?? { pieces: [], direction: node.style.direction, clip: scope.clip };
    scope.blocks.set(keyOf(node), block);
    const [first, last] = [block.pieces[0], block.pieces.at(-1)];
    let origin = { x: slot.x, y: slot.y };
    if (isInline && first) {
      origin = { x: first.x, y: first.y + this.#pageOffset(first.page) - this.#pageOffset(slot.page) };
    } else if (last?.fragment) origin.y -= last.y - last.origin.y + last.fragment.height;
    const piece: Piece = { ...slot, block, fragment, origin };
    block.pieces.push(piece);
    return { ...scope, absolute: piece, fixed: containsFixed(node.style) ? piece : scope.fixed };
  }
}

/** The box whose containing block a fragment is part of. Round a block inside an inline box, that is the inline box. */
function containingNode({ node }: BoxFragment): RenderNode | undefined {
  const inline = node.details?.splitInlines?.findLast(({ style }) => containsAbsolute(style));
  return inline ?? (containsAbsolute(node.style) ? node : undefined);
}
