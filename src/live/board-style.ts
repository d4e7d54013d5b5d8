// A positioned box that a page break pushes down lands on the next one. So a board becomes a grid, whose rows make way.
import { oncePer } from '../common/remember.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { Alignment, GridLine, GridTemplate, LengthPercentage } from '../css/values/computed.ts';
import type { Board, Slot } from './capture/boards.ts';

const START: Alignment = { keyword: 'start' };

const templateOf = (sizes: readonly LengthPercentage[]): GridTemplate => ({
  subgrid: false,
  items: sizes.map((size) => ({ type: 'track', size: { min: size, max: size } })),
});

/** The number of the grid line at each height where a child starts or ends. */
const linesOf = oncePer((board: Board) => {
  const edges = new Set([0, ...[...board.values()].flatMap(({ top, bottom }) => [top, bottom])]);
  return new Map([...edges].sort((first, second) => first - second).map((edge, index) => [edge, index + 1]));
});

export function boardStyle(style: ComputedStyle, board: Board, height: number): ComputedStyle {
  const edges = [...linesOf(board).keys()];
  return deriveStyle(style, {
    display: 'grid',
    gridTemplateColumns: templateOf([{ percent: 100, px: 0 }]),
    gridTemplateRows: templateOf(edges.slice(1).map((edge, index) => edge - edges[index])),
    alignContent: START,
    rowGap: 0,
    // Its children were placed without regard to its padding.
    paddingTop: 0,
    paddingRight: 0,
    paddingBottom: 0,
    paddingLeft: 0,
    boxSizing: 'border-box',
    height: 'auto',
    minHeight: height,
    maxHeight: 'none',
  });
}

export function slotStyle(style: ComputedStyle, { top, bottom, shift }: Slot, board: Board): ComputedStyle {
  const line = (edge: number): GridLine => ({ span: false, number: linesOf(board).get(edge) });
  const { left, right } = style;
  const isStretched = left !== 'auto' && right !== 'auto' && style.width === 'auto';
  const isAtRight = right !== 'auto' && (left === 'auto' || style.direction === 'rtl');
  const side = isAtRight ? 'right' : left === 'auto' ? 'start' : 'left';
  return deriveStyle(style, {
    position: 'relative',
    top: 'auto',
    bottom: 'auto',
    ...(isStretched && { left: 'auto', right: 'auto', marginLeft: left, marginRight: right }),
    marginTop: 0,
    marginBottom: 0,
    transform: [{ type: 'translate', x: shift, y: 0 }],
    gridColumnStart: line(0),
    gridRowStart: line(top),
    gridRowEnd: line(bottom),
    justifySelf: { ...START, keyword: isStretched ? 'stretch' : side },
    height: typeof style.height === 'number' ? style.height : 'auto',
    breakInside: 'avoid',
  });
}
