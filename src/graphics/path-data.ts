import { arcSegments } from './arc.ts';
import { CLOSE, CURVE, LINE, MOVE, type Path } from './display-list.ts';
import type { Point } from './geometry.ts';

/** The arguments of each command: an x, a y, a plain number or a flag. */
const SIGNATURES: Readonly<Record<string, string>> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
};

const COMMAND = /\s*([MLHVCSQTAZ])/iy;
const NUMBER = /\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*,?/iy;
const FLAG = /\s*([01])\s*,?/y;

/**
 * Reads SVG path data. An error ends the path after the last whole segment.
 * `segmentEnds` gets the length of the path after each command.
 * https://www.w3.org/TR/SVG2/paths.html#PathDataBNF
 */
export function parsePathData(data: string, segmentEnds?: number[]): Path {
  const pen = new Pen();
  let position = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(data);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };

  let letter = read(COMMAND);
  if (letter !== 'M' && letter !== 'm') return [];
  while (letter) {
    const command = letter.toUpperCase();
    const values: number[] = [];
    for (const kind of SIGNATURES[command]) {
      const value = Number(read(kind === 'f' ? FLAG : NUMBER));
      if (!Number.isFinite(value)) return pen.path;
      const isRelative = letter !== command && (kind === 'x' || kind === 'y');
      values.push(isRelative ? pen.current[kind] + value : value);
    }
    pen.draw(command, values);
    segmentEnds?.push(pen.path.length);
    letter = read(COMMAND) ?? impliedAfter(letter);
  }
  return pen.path;
}

/** The command that further numbers belong to. */
function impliedAfter(letter: string): string | undefined {
  if (letter === 'Z' || letter === 'z') return undefined;
  return letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter;
}

/** Turns commands with absolute coordinates into moves, lines and cubic curves. */
class Pen {
  readonly path: number[] = [];
  current: Point = { x: 0, y: 0 };
  #subpathStart = this.current;
  #lastControl = this.current;
  #lastCommand = 'M';

  draw(command: string, values: readonly number[]): void {
    const point = (index: number): Point => ({ x: values[index], y: values[index + 1] });
    const from = this.current;
    let to = point(values.length - 2);
    if (command === 'H') to = { x: values[0], y: from.y };
    else if (command === 'V') to = { x: from.x, y: values[0] };
    else if (command === 'Z') to = this.#subpathStart;

    if (this.#lastCommand === 'Z' && command !== 'M') this.path.push(MOVE, from.x, from.y);
    switch (command) {
      case 'M':
        this.path.push(MOVE, to.x, to.y);
        this.#subpathStart = to;
        break;
      case 'Z':
        this.path.push(CLOSE);
        break;
      case 'C':
        this.#cubic(point(0), point(2), to);
        break;
      case 'S':
        this.#cubic(this.#reflectedControl('CS'), point(0), to);
        break;
      case 'Q':
        this.#quadratic(point(0), to);
        break;
      case 'T':
        this.#quadratic(this.#reflectedControl('QT'), to);
        break;
      case 'A': {
        const [radiusX, radiusY, rotation, large, sweep] = values;
        this.path.push(
          ...arcSegments({ from, to, radiusX, radiusY, rotation, isLarge: large > 0, isClockwise: sweep > 0 }),
        );
        break;
      }
      default:
        this.path.push(LINE, to.x, to.y);
    }
    this.current = to;
    this.#lastCommand = command;
  }

  #reflectedControl(smoothAfter: string): Point {
    if (!smoothAfter.includes(this.#lastCommand)) return this.current;
    return { x: 2 * this.current.x - this.#lastControl.x, y: 2 * this.current.y - this.#lastControl.y };
  }

  #cubic(first: Point, second: Point, to: Point): void {
    this.path.push(CURVE, first.x, first.y, second.x, second.y, to.x, to.y);
    this.#lastControl = second;
  }

  #quadratic(control: Point, to: Point): void {
    const towardsControl = ({ x, y }: Point): Point => ({ x: (x + 2 * control.x) / 3, y: (y + 2 * control.y) / 3 });
    this.#cubic(towardsControl(this.current), towardsControl(to), to);
    this.#lastControl = control;
  }
}
