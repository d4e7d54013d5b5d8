// Fills one page: with the document's flow, and with the footnotes and page floats that it calls for.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { resolveLength } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { bottomOfAll } from '../box/extent.ts';
import { fits } from '../breaking/fragmentainer.ts';
import type { BreakToken, LayoutContext, LayoutResult } from '../contract.ts';
import type { Fragment, Placed } from '../fragment.ts';
import { type Area, type AreaContent, layoutArea, withBoxes } from './page-areas.ts';

const AREAS = ['top', 'bottom', 'footnote'] as const;
type AreaName = (typeof AREAS)[number];
export type Pending = Readonly<Partial<Record<AreaName, AreaContent>>>;

/** What is carried over leaves this share of the page to the text, so that the text goes on. */
const TEXT_SHARE = 0.2;
const MAXIMUM_ROUNDS = 4;

export interface PageRequest {
  readonly context: LayoutContext;
  readonly width: number;
  readonly height: number;
  readonly footnoteArea: ComputedStyle;
  /** Lays out the flow in this much height. Missing once the flow has ended. */
  readonly layoutFlow: ((space: number) => LayoutResult) | undefined;
  readonly breakToken: BreakToken | undefined;
  /** Left over from earlier pages. */
  readonly pending: Pending;
}

export interface FilledPage {
  readonly content: Placed[];
  /** The height of the flow's content and the areas together. */
  readonly usedHeight: () => number;
  readonly breakToken: BreakToken | undefined;
  readonly pending: Pending;
}

/** A box that asks to be moved, and the line that it stands in. */
interface Call {
  readonly node: RenderNode;
  readonly area: AreaName;
  readonly top: number;
  readonly bottom: number;
}

function findCalls(
  fragment: Fragment,
  y: number,
  line: Pick<Call, 'top' | 'bottom'> | undefined,
  calls: Call[],
): Call[] {
  if (fragment.type === 'text') return calls;
  if (fragment.type === 'placeholder') {
    const { node } = fragment;
    const area = node.placement === 'page' && AREAS.find((name) => name === node.style.float);
    if (area) calls.push({ node, area, ...(line ?? { top: y, bottom: y }) });
    return calls;
  }
  if (fragment.type === 'box' && fragment.details?.isRepeated) return calls;
  const inner = line ?? (fragment.type === 'line' ? { top: y, bottom: y + fragment.height } : undefined);
  for (const child of fragment.children) findCalls(child.fragment, y + child.y, inner, calls);
  return calls;
}

/** The areas of one page, for one layout of its flow. */
class Arrangement {
  readonly areas: Partial<Record<AreaName, Area>> = {};
  /** Above this the flow must end, to take a call along to the next page. */
  cut = Infinity;
  readonly #request: PageRequest;
  readonly #taken: Record<AreaName, RenderNode[]> = { top: [], bottom: [], footnote: [] };
  readonly #deferred: Record<AreaName, RenderNode[]> = { top: [], bottom: [], footnote: [] };

  constructor(request: PageRequest) {
    this.#request = request;
    const limit = request.layoutFlow ? request.height * (1 - TEXT_SHARE) : request.height;
    for (const name of AREAS) {
      if (!request.pending[name] || this.height >= limit) continue;
      // A float has waited for a page of its own size, while a footnote gives way to its text.
      this.areas[name] = this.#layout(name, [], (name === 'footnote' ? limit : request.height) - this.height);
    }
  }

  get height(): number {
    return AREAS.reduce((sum, name) => sum + (this.areas[name]?.height ?? 0), 0);
  }

  #layout(name: AreaName, nodes: readonly RenderNode[], space: number): Area {
    const request = this.#request;
    const { context, footnoteArea, pending, height } = request;
    const content = withBoxes(pending[name], nodes, context);
    const { tree } = context;
    if (name !== 'footnote')
      return layoutArea(content, tree.anonymousStyle(tree.root.style, 'flow-root'), request, space);
    const { maxHeight } = footnoteArea;
    const limit = typeof maxHeight === 'string' ? Infinity : resolveLength(maxHeight, height);
    return layoutArea(content, footnoteArea, request, Math.min(space, limit));
  }

  /** Takes a box if there is room with the flow reaching down to `bottom`. A footnote need only start here. */
  add({ node, area: name, top, bottom }: Call, flowBottom = bottom): void {
    const earlier = this.areas[name];
    const isClosed = this.#deferred[name].length > 0 || earlier?.rest || (this.#request.pending[name] && !earlier);
    const room = this.#request.height - Math.max(bottom, flowBottom) - this.height + (earlier?.height ?? 0);
    const nodes = [...this.#taken[name], node];
    this.#request.context.budget.spend(nodes.length);
    const area = isClosed ? undefined : this.#layout(name, nodes, name === 'footnote' ? room : Infinity);
    const rest = area?.rest;
    const hasStarted = !rest || rest.token?.next === rest.boxes.length;
    if (area && hasStarted && fits(area.height, room)) {
      this.#taken[name] = nodes;
      this.areas[name] = area;
      return;
    }
    const isFirstRefusal = !isClosed && this.#request.footnoteArea.maxHeight === 'none';
    if (name === 'footnote' && isFirstRefusal && top > 0) this.cut = Math.min(this.cut, bottom - 1);
    this.#deferred[name].push(node);
  }

  get pending(): Pending {
    const { context, pending } = this.#request;
    const entries = AREAS.flatMap((name) => {
      const rest = this.areas[name] ? this.areas[name].rest : pending[name];
      const deferred = this.#deferred[name];
      return rest || deferred.length > 0 ? [[name, withBoxes(rest, deferred, context)] as const] : [];
    });
    return Object.fromEntries(entries);
  }
}

function arrange(request: PageRequest, flow: LayoutResult | undefined, flowBottom?: number): Arrangement {
  const arrangement = new Arrangement(request);
  if (!flow || !request.context.tree.hasPageFloats) return arrangement;
  for (const call of findCalls(flow.fragment, 0, undefined, [])) arrangement.add(call, flowBottom);
  return arrangement;
}

const heightOf = ({ fragment }: LayoutResult): number => bottomOfAll(fragment.children);

export function fillPage(request: PageRequest): FilledPage {
  const { height, layoutFlow } = request;
  const carriedHeight = new Arrangement(request).height;
  let space = Math.max(1, height - carriedHeight);
  let flow = layoutFlow?.(space);
  // Where what is carried over leaves too little room, the flow waits for the next page.
  if (flow && carriedHeight > 0 && (space < height * TEXT_SHARE - 1 || heightOf(flow) > space + 1)) {
    return fillPage({ ...request, layoutFlow: undefined });
  }
  let arrangement = arrange(request, flow);
  for (let round = 1; flow && layoutFlow; round++) {
    const left = Math.max(1, Math.min(height - arrangement.height, arrangement.cut));
    if (left >= space) break;
    space = left;
    flow = layoutFlow(space);
    // In the last round, or where the flow cannot do with so little, the areas make do with what it leaves.
    const isSqueezed = heightOf(flow) > space + 1;
    if (isSqueezed) {
      space = Math.max(space, height - arrange(request, flow, heightOf(flow)).height);
      flow = layoutFlow(space);
    }
    const isLast = round === MAXIMUM_ROUNDS || isSqueezed;
    arrangement = arrange(request, flow, isLast ? Math.max(space, heightOf(flow)) : undefined);
    if (isLast) break;
  }

  const { top, bottom, footnote } = arrangement.areas;
  const moved = ({ x, y, fragment }: Placed, offset: number): Placed => ({ x, y: y + offset, fragment });
  const content = flow?.fragment.children.map((child) => moved(child, top?.height ?? 0)) ?? [];
  const footnoteTop = height - (footnote?.height ?? 0);
  if (top) content.push(top.placed);
  if (bottom) content.push(moved(bottom.placed, footnoteTop - bottom.height));
  if (footnote) content.push(moved(footnote.placed, footnoteTop));
  const usedHeight = (): number => (flow ? heightOf(flow) : 0) + arrangement.height;
  return { content, usedHeight, breakToken: flow ? flow.breakToken : request.breakToken, pending: arrangement.pending };
}
