// A line that no page can hold, or whose inline blocks overflow the page. The boxes in it break side by side.
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { BreakToken, Constraints, Fragmentainer } from '../contract.ts';
import type { BoxFragment, ContainerFragment, Placed } from '../fragment.ts';
import { prefersToWait } from './appeal.ts';
import { fits, fragmentainerAt } from './fragmentainer.ts';
import { staysWhole } from './too-tall.ts';

/** What is left of a line. */
export interface LineRest {
  /** It holds only what has not ended. */
  readonly line: ContainerFragment;
  /** How much of its height lies on earlier pages. */
  readonly offset: number;
  readonly tokens: ReadonlyMap<RenderNode, BreakToken>;
  /** The line has ended, and only the overflow of its boxes goes on. */
  readonly hasEnded: boolean;
}

/** The block container, as the boxes in its lines see it. */
export type Container = Pick<Constraints, 'context' | 'containingWidth' | 'containingHeight'>;

interface Parts {
  readonly here: Placed[];
  readonly later: Placed[];
}

export const wholeLine = (line: ContainerFragment, hasEnded: boolean): LineRest => ({
  line,
  offset: 0,
  tokens: new Map(),
  hasEnded,
});

class LineDivider {
  readonly tokens = new Map<RenderNode, BreakToken>();
  bottom = 0;
  /** Of the highest piece that has to wait. */
  waitingTop = Infinity;
  readonly #rest: LineRest;
  readonly #container: Container;
  readonly #fragmentainer: Fragmentainer;

  constructor(rest: LineRest, container: Container, fragmentainer: Fragmentainer) {
    this.#rest = rest;
    this.#container = container;
    this.#fragmentainer = fragmentainer;
  }

  /** From the top of this part of the line, their parent began at `top`, and now stands at `origin`. */
  divide(children: readonly Placed[], top: number, origin = top): Parts {
    const parts: Parts = { here: [], later: [] };
    for (const child of children) {
      if (child.fragment.type === 'inline') this.#addInline(child, child.fragment, top, origin, parts);
      else this.#addPiece(child, top, origin, parts);
    }
    return parts;
  }

  #addInline({ x, y }: Placed, inline: BoxFragment, top: number, origin: number, parts: Parts): void {
    const { here, later } = this.divide(inline.children, top + y);
    const isHere = here.length > 0 || later.length === 0;
    if (isHere) parts.here.push({ x, y: top + y - origin, fragment: { ...inline, children: here } });
    const details = isHere ? { ...inline.details, isContinuation: true } : inline.details;
    if (later.length > 0) parts.later.push({ x, y, fragment: { ...inline, children: later, details } });
  }

  #addPiece(child: Placed, parentTop: number, origin: number, parts: Parts): void {
    const { offset, hasEnded } = this.#rest;
    const started = child.fragment.type === 'box' ? this.#rest.tokens.get(child.fragment.node) : undefined;
    const natural = parentTop + child.y;
    const top = started ? 0 : offset > 0 ? Math.max(0, natural) : natural;
    const room = fragmentainerAt({ ...this.#fragmentainer, isAtTop: true }, top, top <= 0 || hasEnded);
    let { fragment } = child;
    let waits = !room.isAtTop && !fits(fragment.height, room.space);
    if (fragment.type === 'box' && (started || !staysWhole(fragment, room.space))) {
      const { node, width } = fragment;
      const result = this.#container.context.layout(node, { ...this.#container, width, fragmentainer: room }, started);
      waits = !started && prefersToWait(result, room);
      if (!waits && result.breakToken) {
        this.tokens.set(node, result.breakToken);
        parts.later.push(child);
      }
      fragment = result.fragment;
    }
    if (waits) {
      parts.later.push(child);
      this.waitingTop = Math.min(this.waitingTop, top);
      return;
    }
    parts.here.push({ x: child.x, y: top - origin, fragment });
    this.bottom = Math.max(this.bottom, top + fragment.height);
  }
}

/** `fragmentainer` is measured from the top of the line. */
export function divideLine(
  rest: LineRest,
  container: Container,
  fragmentainer: Fragmentainer,
): { readonly fragment: ContainerFragment; readonly rest: LineRest | undefined } {
  const { line, offset } = rest;
  const divider = new LineDivider(rest, container, fragmentainer);
  const { here, later } = divider.divide(line.children, -offset, 0);
  const { tokens, waitingTop, bottom } = divider;
  const breaksBox = [...tokens.values()].some((token) => !token.hasEnded);
  const hasEnded = (rest.hasEnded && offset > 0) || !(breaksBox || waitingTop < Infinity);
  const { space } = fragmentainer;
  let height = hasEnded ? bottom : Math.max(bottom, space);
  if (rest.hasEnded && hasEnded) height = offset > 0 ? 0 : Math.max(line.height, bottom);
  const fragment = { ...line, height, baseline: line.baseline - offset, children: here };
  if (later.length === 0) return { fragment, rest: undefined };
  // Text on the baseline keeps its place beside a box that goes on.
  const consumed = Math.max(1, tokens.size > 0 ? Math.min(space, waitingTop) : waitingTop);
  return { fragment, rest: { line: { ...line, children: later }, offset: offset + consumed, tokens, hasEnded } };
}
