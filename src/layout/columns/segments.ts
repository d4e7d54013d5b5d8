// Cuts the content of a multi-column container at the boxes that span all columns.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { isFormattingContextRoot } from '../block/formatting-context.ts';
import { syntheticBlock } from '../box/synthetic-block.ts';
import type { LayoutContext } from '../contract.ts';
import { containsFixed } from '../positioned/containing-styles.ts';

export interface Segment {
  readonly isSpanner: boolean;
  /** The spanner, or a block that holds what flows through one row of columns. */
  readonly node: RenderNode;
}

/** Runs of children, with one spanner between each run and the next. */
interface Parts {
  readonly runs: RenderNode[][];
  readonly spanners: RenderNode[];
}

const NO_TOP: Partial<ComputedStyle> = { marginTop: 0, borderTopWidth: 0, paddingTop: 0 };
const NO_BOTTOM: Partial<ComputedStyle> = { marginBottom: 0, borderBottomWidth: 0, paddingBottom: 0, height: 'auto' };

/** The height that a block's content needs in the columns. */
type Measure = (block: RenderNode) => number;

/** The pieces of a block that spanners inside it cut apart. They share its height, from the top. */
function piecesOf(node: RenderNode, runs: readonly RenderNode[][], measure: Measure | undefined): RenderNode[] {
  let left = typeof node.style.height === 'number' && measure ? node.style.height : undefined;
  return runs.map((children, index) => {
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const style = deriveStyle(node.style, { ...(isFirst ? {} : NO_TOP), ...(isLast ? {} : NO_BOTTOM) });
    const piece = { ...node, style, children, details: isFirst ? node.details : undefined };
    if (left === undefined || !measure) return piece;
    const height = isLast ? left : Math.min(left, measure(piece));
    left -= height;
    return { ...piece, style: deriveStyle(style, { height }) };
  });
}

function partsOf(node: RenderNode, measure: Measure | undefined): Parts {
  const parts: Parts = { runs: [[]], spanners: [] };
  const { runs, spanners } = parts;
  for (const child of node.children) {
    const isInFlow = child.placement === 'block';
    if (isInFlow && child.style.columnSpan === 'all') {
      spanners.push(child);
      runs.push([]);
      continue;
    }
    const mayHoldSpanner = isInFlow && !isFormattingContextRoot(child) && !containsFixed(child.style);
    const inner = mayHoldSpanner ? partsOf(child, measure) : undefined;
    if (!inner?.spanners.length) {
      runs[runs.length - 1].push(child);
      continue;
    }
    for (const [index, piece] of piecesOf(child, inner.runs, measure).entries()) {
      runs[runs.length - 1].push(piece);
      if (index === inner.spanners.length) break;
      spanners.push(inner.spanners[index]);
      runs.push([]);
    }
  }
  return parts;
}

function cutIntoSegments(container: RenderNode, { tree }: LayoutContext, measure?: Measure): readonly Segment[] {
  const style = tree.anonymousStyle(container.style, 'flow-root');
  const { runs, spanners } = partsOf(container, measure);
  const firstLineStyle = container.details?.firstLineStyle;
  return runs.flatMap((run, index) => {
    const content = syntheticBlock(style, run, container.hasInlineContent);
    const node = firstLineStyle && index === 0 ? { ...content, details: { firstLineStyle } } : content;
    return [
      ...(run.length > 0 ? [{ isSpanner: false, node }] : []),
      ...(index < spanners.length ? [{ isSpanner: true, node: spanners[index] }] : []),
    ];
  });
}

/** For intrinsic widths, which no height changes. */
export const unsizedSegmentsOf = (container: RenderNode, context: LayoutContext): readonly Segment[] =>
  context.derived(container, cutIntoSegments);

const sizedSegments = (): { segments?: readonly Segment[] } => ({});

/** Tokens name them, so they are the same at every width. */
export function segmentsOf(container: RenderNode, context: LayoutContext, columnWidth: number): readonly Segment[] {
  const known = context.derived(container, sizedSegments);
  known.segments ??= cutIntoSegments(container, context, (block) => {
    const { height, border, padding } = context.layout(block, {
      context,
      width: columnWidth,
      containingWidth: columnWidth,
      containingHeight: undefined,
    }).fragment;
    return block.style.boxSizing === 'border-box' ? height : height - border.top - padding.top;
  });
  return known.segments;
}
