import type { Dimensions } from '../graphics/geometry.ts';
import type { Job } from '../options/job.ts';
import type { RenderNode, RenderTree } from '../render-tree/render-node.ts';
import type { FontSet } from '../text/font.ts';
import { blockMode } from './block/block-mode.ts';
import { hasColumns } from './block/formatting-context.ts';
import { type Budget, budgetOf } from './budget.ts';
import { columnsMode } from './columns/columns-mode.ts';
import type { BreakToken, Constraints, ContentWidths, LayoutContext, LayoutMode, LayoutResult } from './contract.ts';
import { flexMode } from './flex/flex-mode.ts';
import { gridMode } from './grid/grid-mode.ts';
import { replacedMode } from './replaced-mode.ts';
import { tableMode } from './table/table-mode.ts';

/** Enough for a flex or grid item to be measured, flexed and stretched under two widths. */
const REMEMBERED_LAYOUTS = 8;
const NO_WIDTHS: ContentWidths = { min: 0, max: 0 };

/** What is known of one node. */
interface Memory {
  readonly node: RenderNode;
  layouts: { readonly constraints: Constraints; readonly result: LayoutResult }[] | undefined;
  widths: { readonly height: number | undefined; readonly widths: ContentWidths }[] | undefined;
  derived: unknown[] | undefined;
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
    return modeOf(node).layout(node, constraints, breakToken);
  }

  layout(node: RenderNode, constraints: Constraints, breakToken?: BreakToken): LayoutResult {
    if (breakToken || constraints.fragmentainer || constraints.flow) return this.#run(node, constraints, breakToken);
    const memory = this.#memoryOf(node);
    if (memory.layouts)
      for (const known of memory.layouts) if (areAlike(known.constraints, constraints)) return known.result;
    const result = this.#run(node, constraints);
    if (!memory.layouts) memory.layouts = [{ constraints, result }];
    else if (memory.layouts.push({ constraints, result }) > REMEMBERED_LAYOUTS) memory.layouts.shift();
    return result;
  }

  contentWidths(node: RenderNode, height?: number): ContentWidths {
    if (ignoresContentWidth(node)) return NO_WIDTHS;
    const memory = this.#memoryOf(node);
    if (memory.widths) for (const known of memory.widths) if (known.height === height) return known.widths;
    const widths = modeOf(node).contentWidths(node, this, height);
    if (!memory.widths) memory.widths = [{ height, widths }];
    else if (memory.widths.push({ height, widths }) > REMEMBERED_LAYOUTS) memory.widths.shift();
    return widths;
  }

  forget(node: RenderNode): void {
    const memory = this.#memoryOf(node);
    memory.layouts = memory.widths = memory.derived = undefined;
  }

  derived<T>(node: RenderNode, derive: (node: RenderNode, context: LayoutContext) => T): T {
    const memory = this.#memoryOf(node);
    // Keys and values alternate, as a node has one or two and a map would cost more than they do.
    const index = memory.derived?.indexOf(derive) ?? -1;
    if (memory.derived && index >= 0) return memory.derived[index + 1] as T;
    const value = derive(node, this);
    if (memory.derived) memory.derived.push(derive, value);
    else memory.derived = [derive, value];
    return value;
  }
}
