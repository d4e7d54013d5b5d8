import { firstIndex } from '../../common/numbers.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Ancestor, Piece } from './regions.ts';

/** https://drafts.csswg.org/css2/#containing-block-details, relative to the pieces' origins. */
export function areaOf({ pieces, direction }: Ancestor, positioned: RenderNode): Rectangle | undefined {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  if (!first?.fragment || !last.fragment) return undefined;
  const { border, width, details, type } = first.fragment;
  const height = Math.max(0, last.y - last.origin.y + last.fragment.height - border.top - last.fragment.border.bottom);
  if (details?.containingBlockOf) return details.containingBlockOf(positioned, height);
  if (type === 'box') return { x: border.left, y: border.top, width: width - border.left - border.right, height };

  const leftOf = ({ x, origin, fragment }: Piece): number => x - origin.x + (fragment?.border.left ?? 0);
  const rightOf = ({ x, origin, fragment }: Piece): number =>
    x - origin.x + (fragment ? fragment.width - fragment.border.right : 0);
  const [left, right] = direction === 'ltr' ? [leftOf(first), rightOf(last)] : [leftOf(last), rightOf(first)];
  const x = direction === 'ltr' ? left : Math.min(left, right);
  return { x, y: border.top, width: Math.max(0, right - left), height };
}

/** The piece that holds a height within the unbroken box. */
export function pieceAt({ pieces }: Ancestor, y: number): Piece | undefined {
  if (pieces[0]?.fragment?.type === 'inline') return pieces[0];
  const next = firstIndex(pieces.length, (index) => pieces[index].y - pieces[index].origin.y > y);
  return pieces[Math.max(0, next - 1)];
}
