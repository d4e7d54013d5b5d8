// Stacks block-level children.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf } from '../box/box-model.ts';
import { bottomEdgeAfter } from '../box/frame.ts';
import { fillFragmentainer } from '../breaking/breaker.ts';
import { fits } from '../breaking/fragmentainer.ts';
import { endsInScaledPicture, keptWith, mostRoomForCaption } from '../breaking/too-tall.ts';
import { type Trial, trialOf, type Unit, type Units } from '../breaking/units.ts';
import type { BreakToken, Fragmentainer } from '../contract.ts';
import { placeholder } from '../fragment.ts';
import { type Attempt, commitChildBlock, layoutChildBlock } from './child-block.ts';
import { clearsPastBreak } from './exclusions.ts';
import { placeFloat } from './floats.ts';
import type { Checkpoint, Flow, FlowStop } from './flow.ts';
import { collapsedMargin, makesLine } from './margins.ts';

interface Child extends Unit {
  readonly node: RenderNode;
  readonly index: number;
  readonly isEmpty: boolean;
  readonly token: BreakToken | undefined;
  readonly checkpoint: Checkpoint;
}

interface ChildTrial extends Trial {
  readonly attempt: Attempt;
}

function addOutOfFlow(flow: Flow, child: RenderNode): void {
  const { cursor, frame } = flow;
  const y = cursor.y + collapsedMargin(cursor.margin);
  if (child.placement === 'float') {
    placeFloat(flow, child, y);
    return;
  }
  // A box that was inline stands where a line would have put it.
  const isInline = child.style.originalDisplay.startsWith('inline');
  const { left, right } = isInline ? flow.band(y, 0) : { left: 0, right: frame.width };
  const isRightToLeft = frame.direction === 'rtl';
  const align = isInline ? frame.node.style.textAlign.replace('-webkit-', '') : 'start';
  const isAtRight = align === 'right' || (align !== 'left' && (align === 'end') !== isRightToLeft);
  const x = align === 'center' ? (left + right) / 2 : isAtRight ? right : left;
  flow.children.push({ x: frame.left + x, y, fragment: placeholder(child, isRightToLeft ? 'end' : 'start') });
}

/** Such as what is left of an inline box on either side of a block in it. */
const isEmptyParagraph = (node: RenderNode): boolean =>
  !node.element && node.hasInlineContent && !node.children.some(makesLine);

class BlockChildren implements Units<Child, ChildTrial> {
  readonly hasPageNames = true;
  readonly #flow: Flow;
  readonly #fragmentainer: Fragmentainer;
  #index: number;
  #resumed: BreakToken | undefined;
  #hasContent = false;

  constructor(flow: Flow, fragmentainer: Fragmentainer, next: number, resumed: BreakToken | undefined) {
    this.#flow = flow;
    this.#fragmentainer = fragmentainer;
    this.#index = resumed ? next - 1 : next;
    this.#resumed = resumed;
  }

  next(): Child | undefined {
    const flow = this.#flow;
    const { children } = flow.frame.node;
    const token = this.#resumed;
    this.#resumed = undefined;
    for (; token || this.#index < children.length; ) {
      const index = this.#index++;
      const node = token?.node ?? children[index];
      const isEmpty = !token && isEmptyParagraph(node);
      if (node.placement !== 'block') addOutOfFlow(flow, node);
      else if (isEmpty && !this.#endsInline(index)) commitChildBlock(flow, layoutChildBlock(flow, node));
      else {
        const boxes = [node];
        const waits = !token && clearsPastBreak(flow.cursor.exclusions, node.style.clear);
        const [starts, ends] = isEmpty ? [[], [children[index - 1]]] : [boxes, boxes];
        this.#hasContent = true;
        return { starts, ends, isResumed: !!token, isEmpty, waits, node, index, token, checkpoint: flow.save() };
      }
    }
    return undefined;
  }

  /** As in Chromium, the end of an inline box stays with the last block in it, below that block's margin. */
  #endsInline(index: number): boolean {
    const { children } = this.#flow.frame.node;
    return (
      this.#hasContent && children[index - 1].details?.splitInlines !== undefined && !children[index - 1].hasForcedBreak
    );
  }

  layOut({ node, index, token, isEmpty }: Child): ChildTrial {
    const flow = this.#flow;
    let attempt = layoutChildBlock(flow, node, { token });
    if (index + 1 < flow.frame.node.children.length && this.#isScaledToPage(attempt)) {
      attempt = layoutChildBlock(flow, node, { token, reserved: this.#roomForCaption(node, index) });
    }
    const trial = this.#trialOf(attempt);
    if (!isEmpty) return trial;
    return { ...trial, isJoined: true, appeal: fits(attempt.y, this.#fragmentainer.space) ? trial.appeal : undefined };
  }

  #isScaledToPage({ y, result: { fragment, breakToken } }: Attempt): boolean {
    return !breakToken && y + fragment.height > this.#fragmentainer.space - 1 && endsInScaledPicture(fragment);
  }

  #roomForCaption(picture: RenderNode, index: number): number {
    const { frame, context } = this.#flow;
    const { width } = frame;
    const kept = keptWith(frame.node, index, this.#fragmentainer);
    let room = kept.length > 0 ? marginOf(picture.style, width).bottom + (bottomEdgeAfter(frame, 0) ?? 0) : 0;
    for (const node of kept) {
      const { top, right, bottom, left } = marginOf(node.style, width);
      const constraints = { context, width: width - left - right, containingWidth: width, containingHeight: undefined };
      room += top + context.layout(node, constraints).fragment.height + bottom;
    }
    return room <= mostRoomForCaption(this.#fragmentainer) ? room : 0;
  }

  #trialOf(attempt: Attempt): ChildTrial {
    const { top, token } = this.#flow.frame;
    const hasEdges = attempt.y > top || (!token && top > 0);
    const gap = attempt.isPushed ? 'room' : hasEdges ? 'edges' : undefined;
    return Object.assign(trialOf(attempt.result, attempt.fragmentainer ?? this.#fragmentainer, gap), { attempt });
  }

  accept({ token }: Child, { attempt }: ChildTrial): void {
    commitChildBlock(this.#flow, attempt, token);
  }

  dropFrom({ checkpoint }: Child): void {
    this.#flow.restore(checkpoint);
  }

  breakInside({ node, token, checkpoint }: Child, { attempt: { result } }: ChildTrial): ChildTrial | undefined {
    if (result.breakToken) return undefined;
    const flow = this.#flow;
    const { cursor } = flow;
    flow.cursor = checkpoint.cursor;
    const attempt = layoutChildBlock(flow, node, { token, mustBreak: true });
    flow.cursor = cursor;
    return this.#trialOf(attempt);
  }

  bottomEdge(): number | undefined {
    return bottomEdgeAfter(this.#flow.frame, this.#flow.cursor.y);
  }
}

function fillWithChildren(
  flow: Flow,
  fragmentainer: Fragmentainer,
  next: number,
  resumed?: BreakToken,
): FlowStop | undefined {
  const { stop, spaceShortage } = fillFragmentainer(
    new BlockChildren(flow, fragmentainer, next, resumed),
    fragmentainer,
  );
  flow.noteShortage(spaceShortage);
  if (!stop) return undefined;
  const { unit, isInside, appeal, forcedBy } = stop;
  // Floats have left it no room here.
  if (unit.token && !isInside) flow.tokens.push(unit.token);
  return { next: isInside || unit.token ? unit.index + 1 : unit.index, appeal, forcedBy };
}

/** Lays out the children from `next` on, after the in-flow child that `resumed` goes on with. */
export function layoutBlockChildren(flow: Flow, next: number, resumed: BreakToken | undefined): FlowStop | undefined {
  if (flow.fragmentainer) return fillWithChildren(flow, flow.fragmentainer, next, resumed);
  if (resumed) commitChildBlock(flow, layoutChildBlock(flow, resumed.node, { token: resumed }), resumed);
  const { children } = flow.frame.node;
  for (let index = next; index < children.length; index++) {
    const child = children[index];
    if (child.placement === 'block') commitChildBlock(flow, layoutChildBlock(flow, child));
    else addOutOfFlow(flow, child);
  }
  return undefined;
}
