import type { Dimensions } from '../graphics/geometry.ts';
import type { Job } from '../options/job.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import type { RenderTree } from '../render-tree/render-tree.ts';
import type { FontSet } from '../text/font.ts';
import { blockMode } from './block/block-mode.ts';
import { hasColumns } from './block/formatting-context.ts';
import { layoutPiece } from './breaking/layout-piece.ts';
import { type Budget, budgetOf } from './budget.ts';
import { columnsMode } from './columns/columns-mode.ts';
import type { BreakToken, Constraints, ContentWidths, LayoutContext, LayoutMode, LayoutResult } from './contract.ts';
import { flexMode } from './flex/flex-mode.ts';
import { gridMode } from './grid/grid-mode.ts';
import { replacedMode } from './replaced/replaced-mode.ts';
import { tableMode } from './table/table-mode.ts';

/** Enough for a flex or grid item to be measured, flexed and stretched under two widths. */
const REMEMBERED_LAYOUTS = 8;
const NO_WIDTHS: ContentWidths = { min: 0, max: 0 };

/** An answer and what it was the answer to. Most nodes have one, so a chain costs less than an array or a map. */
interface Known<Key, Value> {
  readonly key: Key;
  readonly value: Value;
  earlier: Known<Key, Value> | undefined;
}

/** What is known of one node. */
interface Memory {
  readonly node: RenderNode;
  layouts: Known<Constraints, LayoutResult> | undefined;
  widths: Known<number | undefined, ContentWidths> | undefined;
  derived: Known<unknown, unknown> | undefined;
}

function withLatest<Key, Value>(earlier: Known<Key, Value> | undefined, key: Key, value: Value): Known<Key, Value> {
  let oldest = earlier;
  for (let count = 2; oldest && count < REMEMBERED_LAYOUTS; count++) oldest = oldest.earlier;
  if (oldest) oldest.earlier = undefined;
  return { key, value, earlier };
}

function modeOf({ kind, style }: RenderNode): LayoutMode {
  if (kind === 'flex') return flexMode;
  if (kind === 'grid') return gridMode;
  if (kind === 'table') return tableMode;
  if (kind === 'replaced') return replacedMode;
  return hasColumns(style) ? columnsMode : blockMode;
}

const areAlike = (a: Constraints, b: Constraints): boolean =>
  a.width === b.width &&
  a.height === b.height &&
  a.containingWidth === b.containingWidth &&
  a.containingHeight === b.containingHeight &&
  !a.isHeightIndefinite === !b.isHeightIndefinite &&
  !a.ignoresOwnHeight === !b.ignoresOwnHeight &&
  a.contentOffset === b.contentOffset &&
  a.inherited === b.inherited &&
  a.border?.top === b.border?.top &&
  a.border?.right === b.border?.right &&
  a.border?.bottom === b.border?.bottom &&
  a.border?.left === b.border?.left;

const ignoresContentWidth = ({ style }: RenderNode): boolean =>
  style.containerType !== 'normal' || style.contain.includes('size') || style.contain.includes('inline-size');

export class LayoutPass implements LayoutContext {
  readonly job: Job;
  readonly budget: Budget;
  readonly tree: RenderTree;
  readonly fonts: FontSet;
  readonly viewport: Dimensions;
  /** By the place of a node in its tree, which is faster than a map. */
  readonly #memories: (Memory | undefined)[];
  /** Of the nodes that are made later: copies, synthetic blocks and margin boxes. */
  readonly #otherMemories = new Map<RenderNode, Memory>();

  /** `nodeCount` is given where the whole tree is laid out. */
  constructor(job: Job, tree: RenderTree, fonts: FontSet, viewport: Dimensions, nodeCount = 0) {
    this.#memories = new Array(nodeCount).fill(undefined);
    this.job = job;
    this.budget = budgetOf(job);
    this.tree = tree;
    this.fonts = fonts;
    this.viewport = viewport;
  }

  #memoryOf(node: RenderNode): Memory {
    const index = node.id - this.tree.root.id;
    const isInTree = index >= 0 && index < this.#memories.length;
    const listed = isInTree ? this.#memories[index] : undefined;
    const known = listed?.node === node ? listed : isInTree && !listed ? undefined : this.#otherMemories.get(node);
    if (known) return known;
    const memory = { node, layouts: undefined, widths: undefined, derived: undefined };
    if (isInTree && !listed) this.#memories[index] = memory;
    else this.#otherMemories.set(node, memory);
    return memory;
  }

  #run(node: RenderNode, constraints: Constraints, breakToken?: BreakToken): LayoutResult {
    this.budget.spend(1);
    return layoutPiece(modeOf(node), node, constraints, breakToken);
  }

  layout(node: RenderNode, constraints: Constraints, breakToken?: BreakToken): LayoutResult {
    if (breakToken || constraints.fragmentainer || constraints.flow) return this.#run(node, constraints, breakToken);
    const memory = this.#memoryOf(node);
    for (let known = memory.layouts; known; known = known.earlier)
      if (areAlike(known.key, constraints)) return known.value;
    const result = this.#run(node, constraints);
    memory.layouts = withLatest(memory.layouts, constraints, result);
    return result;
  }

  contentWidths(node: RenderNode, height?: number): ContentWidths {
    if (ignoresContentWidth(node)) return NO_WIDTHS;
    const memory = this.#memoryOf(node);
    for (let known = memory.widths; known; known = known.earlier) if (known.key === height) return known.value;
    const widths = modeOf(node).contentWidths(node, this, height);
    memory.widths = withLatest(memory.widths, height, widths);
    return widths;
  }

  forget(node: RenderNode): void {
    const memory = this.#memoryOf(node);
    memory.layouts = memory.widths = memory.derived = undefined;
  }

  derived<T>(node: RenderNode, derive: (node: RenderNode, context: LayoutContext) => T): T {
    const memory = this.#memoryOf(node);
    for (let known = memory.derived; known; known = known.earlier) if (known.key === derive) return known.value as T;
    const value = derive(node, this);
    memory.derived = { key: derive, value, earlier: memory.derived };
    return value;
  }
}
