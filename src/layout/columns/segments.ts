// Cuts the content of a multi-column container at the boxes that span all columns.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { isFormattingContextRoot } from '../block/formatting-context.ts';
import { containsFixed } from '../containing-blocks.ts';
import type { LayoutContext } from '../contract.ts';
import { syntheticBlock } from '../synthetic-block.ts';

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

/** One piece of a block that a spanner inside it cuts apart. */
function pieceOf(node: RenderNode, children: RenderNode[], isFirst: boolean, isLast: boolean): RenderNode {
  const style = deriveStyle(node.style, { ...(isFirst ? {} : NO_TOP), ...(isLast ? {} : NO_BOTTOM) });
  return { ...node, style, children, details: isFirst ? node.details : undefined };
}

function partsOf(node: RenderNode): Parts {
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
    const inner = mayHoldSpanner ? partsOf(child) : undefined;
    if (!inner?.spanners.length) {
      runs[runs.length - 1].push(child);
      continue;
    }
    for (const [index, run] of inner.runs.entries()) {
      const isLast = index === inner.spanners.length;
      runs[runs.length - 1].push(pieceOf(child, run, index === 0, isLast));
      if (isLast) break;
      spanners.push(inner.spanners[index]);
      runs.push([]);
    }
  }
  return parts;
}

export function segmentsOf(container: RenderNode, { tree }: LayoutContext): readonly Segment[] {
  const style = tree.anonymousStyle(container.style, 'flow-root');
  const { runs, spanners } = partsOf(container);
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
