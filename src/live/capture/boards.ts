// A board is a box on which a script places each child itself, as the rows of a data grid or the cards of a dashboard.
import type { Element as Copy } from '../../html/dom.ts';
import { type ScreenBox, TALLEST_UNBROKEN } from './measure.ts';
import { screenStyleOf } from './screen-style.ts';

/** In px from the top of the board. */
export interface Slot {
  readonly top: number;
  readonly bottom: number;
  /** How far a transform moves it across. */
  readonly shift: number;
}

export type Board = ReadonlyMap<Copy, Slot>;

/** Missing unless it is positioned absolutely, wholly on the board, and no more than moved by its transform. */
function slotOf(child: HTMLElement, board: Element): Slot | undefined {
  const style = child.hasAttribute('style') ? screenStyleOf(child) : undefined;
  if (style?.position !== 'absolute' || child.offsetParent !== board || style.translate !== 'none') return undefined;
  const { a, b, c, d, e: shift, f: drop } = new DOMMatrix(style.transform);
  const top = Math.round(child.offsetTop + drop);
  const bottom = top + child.offsetHeight;
  const isOnBoard = top >= 0 && bottom > top && bottom <= board.clientHeight + 1;
  return isOnBoard && a === 1 && b === 0 && c === 0 && d === 1 ? { top, bottom, shift } : undefined;
}

function readBoard(element: Element, displayed: ReadonlyMap<Element, Copy>): Board | undefined {
  const board = new Map<Copy, Slot>();
  for (const child of element.children) {
    if (child.getClientRects().length === 0) continue;
    const [copy, slot] = [displayed.get(child), slotOf(child as HTMLElement, element)];
    if (!copy || !slot) return undefined;
    board.set(copy, slot);
  }
  // Layers that lie on each other are no rows.
  const [first, ...others] = board.values();
  return others.some(({ top, bottom }) => top >= first.bottom || bottom <= first.top) ? board : undefined;
}

export function findBoards(
  displayed: ReadonlyMap<Element, Copy>,
  boxes: ReadonlyMap<Copy, ScreenBox>,
): Map<Copy, Board> {
  const boards = new Map<Copy, Board>();
  for (const [element, copy] of displayed) {
    const board = (boxes.get(copy)?.height ?? 0) > TALLEST_UNBROKEN && readBoard(element, displayed);
    if (board) boards.set(copy, board);
  }
  return boards;
}
