// A child that fitted is laid out again in less room, to make it break at its last break point.
import type { BreakToken, LayoutResult } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { hasColumns } from './formatting-context.ts';

/** Whether a break is between lines or boxes, and does not merely cut through the height of one. */
export function leavesContent({ node, next, children }: BreakToken): boolean {
  if (children.length > 0) return children.some(leavesContent);
  return next !== Infinity && (node.kind === 'block' || node.children.length > 0);
}

function stretch(fragment: BoxFragment, token: BreakToken, extra: number): [BoxFragment, BreakToken] {
  const { node, style } = fragment;
  const isPlain = node.kind === 'block' && !hasColumns(style) && style.height === 'auto' && style.maxHeight === 'none';
  if (!isPlain || token.hasEnded || token.next < 0) return [fragment, token];
  const tokens = [...token.children];
  const children = fragment.children.map((child) => {
    if (child.fragment.type !== 'box') return child;
    const own = child.fragment;
    const index = tokens.findIndex((candidate) => candidate.node === own.node);
    if (index < 0) return child;
    const [stretched, next] = stretch(own, tokens[index], extra);
    tokens[index] = next;
    return { ...child, fragment: stretched };
  });
  return [
    { ...fragment, height: fragment.height + extra, children },
    { ...token, consumedHeight: token.consumedHeight + extra, children: tokens },
  ];
}

/** Gives back the room that was withheld, as blocks that go on reach to the end of the fragmentainer. */
export function withRoomRestored(result: LayoutResult, extra: number): LayoutResult {
  if (!result.breakToken || extra <= 0) return result;
  const [fragment, breakToken] = stretch(result.fragment, result.breakToken, extra);
  return { ...result, fragment, breakToken };
}
