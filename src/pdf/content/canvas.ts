import type { Color } from '../../css/values/computed.ts';
import { CURVE, isPath, LINE, MOVE, type Shape } from '../../graphics/display-list.ts';
import { IDENTITY, type Matrix, multiply, type Rectangle } from '../../graphics/geometry.ts';
import type { GlyphEncoder } from '../fonts/font-store.ts';
import { addStream, type Dictionary, type PdfObjects, type Reference, toFinite } from '../objects.ts';
import { Operators } from './operators.ts';

type ResourceKind = 'Font' | 'XObject' | 'ExtGState' | 'Pattern';

/** What is known of the reader's graphics state. `undefined` is unknown, and is set before it is relied on. */
interface GraphicsState {
  matrix: Matrix;
  /** Coordinates are rounded to one part in this, which follows the scale of the matrix. */
  precision: number;
  fill: Color | undefined;
  stroke: Color | undefined;
  alpha: number;
  /** The operators that set the width, caps, joins and dashes. */
  lineStyle: string | undefined;
  font: Reference | undefined;
  fontSize: number;
  /** The encoder that `font` belongs to. */
  encoder: GlyphEncoder | undefined;
}

/** Where the current line of text starts, and the slant of its matrix. */
interface TextLine {
  x: number;
  y: number;
  readonly slant: number;
}

const MATRIX_PRECISION = 1e8;
const COLOR_PRECISION = 1e4;

/** Alpha is set apart from the colour. */
const hasSameChannels = (a: Color | undefined, b: Color): boolean =>
  a === b || (a !== undefined && a.red === b.red && a.green === b.green && a.blue === b.blue);

export const toBox = ({ x, y, width, height }: Rectangle): number[] => [x, y, x + width, y + height].map(toFinite);

/** One content stream with its resources. It leaves out the operators that would change nothing. */
export class Canvas {
  readonly operators = new Operators();
  readonly resources: Partial<Record<ResourceKind, Dictionary>> = {};
  state: GraphicsState = {
    matrix: IDENTITY,
    precision: 1000,
    fill: undefined,
    stroke: undefined,
    alpha: 1,
    lineStyle: undefined,
    font: undefined,
    fontSize: 0,
    encoder: undefined,
  };
  readonly #saved: GraphicsState[] = [];
  #line: TextLine | undefined;

  /** A stream that is drawn inside another takes over its precision. */
  constructor(parent?: Canvas) {
    if (parent) this.state.precision = parent.state.precision;
  }

  /** How many states are saved. */
  get depth(): number {
    return this.#saved.length;
  }

  /** Lists an object among the resources, and gives its name. */
  use(kind: ResourceKind, reference: Reference): string {
    const name = `${kind[0]}${reference.id}`;
    this.resources[kind] ??= {};
    this.resources[kind][name] = reference;
    return `/${name} `;
  }

  save(): void {
    this.endText().operator('q');
    this.#saved.push(this.state);
    this.state = { ...this.state };
  }

  restore(): void {
    this.endText().operator('Q');
    this.state = this.#saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    const operators = this.endText();
    for (const value of matrix) operators.number(value, MATRIX_PRECISION);
    operators.operator('cm');
    this.state.matrix = multiply(this.state.matrix, matrix);
    this.magnify(matrix);
  }

  /** Keeps more digits from here on, where the matrix enlarges what is drawn. */
  magnify(matrix: Matrix): void {
    const { state } = this;
    const scale = Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
    if (scale > 3) state.precision = Math.min(MATRIX_PRECISION, state.precision * 10 ** Math.round(Math.log10(scale)));
  }

  setColor(target: 'fill' | 'stroke', color: Color): void {
    if (hasSameChannels(this.state[target], color)) return;
    this.state[target] = color;
    const { operators } = this;
    operators.number(color.red, COLOR_PRECISION).number(color.green, COLOR_PRECISION);
    operators.number(color.blue, COLOR_PRECISION).operator(target === 'fill' ? 'rg' : 'RG');
  }

  setParameters(parameters: Reference): void {
    this.operators.write(this.use('ExtGState', parameters)).operator('gs');
  }

  trace(shape: Shape): Operators {
    const operators = this.endText();
    const { precision } = this.state;
    if (!isPath(shape)) {
      operators.number(shape.x, precision).number(shape.y, precision);
      return operators.number(shape.width, precision).number(shape.height, precision).write('re ');
    }
    for (let index = 0; index < shape.length; ) {
      const verb = shape[index++];
      const end = index + (verb === CURVE ? 6 : verb === MOVE || verb === LINE ? 2 : 0);
      while (index < end) operators.number(shape[index++], precision);
      operators.write(verb === CURVE ? 'c ' : verb === LINE ? 'l ' : verb === MOVE ? 'm ' : 'h ');
    }
    return operators;
  }

  /** Starts a line of upright glyphs in a space whose y points down. Lines that follow one another share a text object. */
  moveText(exactX: number, exactY: number, slant: number): void {
    const { operators } = this;
    const { precision } = this.state;
    const x = Math.round(toFinite(exactX) * precision) / precision;
    const y = Math.round(toFinite(exactY) * precision) / precision;
    const line = this.#line;
    if (line?.slant === 0 && slant === 0) {
      operators.number(x - line.x, precision).number(line.y - y, precision);
      operators.write('Td ');
      line.x = x;
      line.y = y;
      return;
    }
    operators.write(line ? '1 0 ' : 'BT 1 0 ').number(slant);
    operators.write('-1 ').number(x, precision).number(y, precision).write('Tm ');
    this.#line = { x, y, slant };
  }

  endText(): Operators {
    if (this.#line) this.operators.operator('ET');
    this.#line = undefined;
    return this.operators;
  }

  paintObject(reference: Reference): void {
    this.endText().write(this.use('XObject', reference)).operator('Do');
  }

  toStream(objects: PdfObjects, data: Dictionary = {}): Reference {
    return addStream(objects, data, this.endText().bytes);
  }

  toForm(objects: PdfObjects, bounds: Rectangle, data: Dictionary = {}): Reference {
    const form = { Type: 'XObject', Subtype: 'Form', BBox: toBox(bounds), Resources: this.resources };
    return this.toStream(objects, { ...form, ...data });
  }
}
