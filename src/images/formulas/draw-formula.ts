// Draws MathJax's SVG, which needs no cascade. Its transforms are multiplied out, so that glyphs print as plain text.
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { parseColor } from '../../css/properties/standalone.ts';
import type { Color } from '../../css/values/computed.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import {
  compose,
  type Dimensions,
  IDENTITY,
  type Matrix,
  multiply,
  scaling,
  transformBounds,
  translation,
} from '../../graphics/geometry.ts';
import { runOutline } from '../../graphics/glyph-outlines.ts';
import { transformPath } from '../../graphics/path.ts';
import { parseTransform } from '../svg/scene/attributes.ts';
import { createViewport } from '../svg/scene/viewports.ts';
import { drawRule } from './rules.ts';
import { BorrowedText, isGlyph, type TexGlyphs } from './symbols.ts';
import type { Extent, Typeset } from './typeset.ts';

/** MathJax's units in an em. */
const EM = 1000;
const ORIGIN = { x: 0, y: 0 };

export interface Formula {
  readonly typeset: Typeset;
  readonly color: Color;
  readonly glyphs: TexGlyphs;
  readonly borrowed: BorrowedText;
}

/** What an element takes from its parent. */
interface State {
  readonly matrix: Matrix;
  readonly color: Color;
  readonly commands: DrawCommand[];
  /** Inside a symbol that is put together from parts. */
  readonly isPart: boolean;
}

function colorOf({ kind, attributes }: LiteElement): Color | undefined {
  const text = /(?:^|;)\s*color:([^;]+)/.exec(attributes.style ?? '')?.[1] ?? (kind === 'g' && attributes.fill);
  return text ? parseColor(text) : undefined;
}

class Drawing {
  readonly #formula: Formula;
  readonly #extent: Extent;
  /** What a nested `<svg>` with no size of its own fills. */
  readonly #viewport: Dimensions;

  constructor(formula: Formula, extent: Extent, viewport: Dimensions) {
    this.#formula = formula;
    this.#extent = extent;
    this.#viewport = viewport;
  }

  addChildren({ children }: LiteElement, state: State): void {
    for (const child of children) if ('children' in child) this.#add(child, state);
  }

  #add(element: LiteElement, parent: State): void {
    const { whole, pieceOf, assemblies } = this.#formula.typeset;
    if (this.#extent !== whole && (pieceOf.get(element) ?? this.#extent) !== this.#extent) return;
    const matrix = multiply(parent.matrix, parseTransform(element.attributes.transform) ?? IDENTITY);
    const state = { ...parent, matrix, color: colorOf(element) ?? parent.color };
    const assembled = assemblies.get(element);
    if (assembled !== undefined) this.#addAssembly(element, assembled, state);
    else if (isGlyph(element)) this.#addGlyph(element, state);
    else if (element.kind === 'text') this.#addBorrowedText(element, state);
    else if (element.kind === 'svg') this.#addViewport(element, state);
    else if (element.children.length > 0) this.addChildren(element, state);
    else state.commands.push(...drawRule(element, matrix, state.color));
  }

  #addGlyph(element: LiteElement, { matrix, color, commands, isPart }: State): void {
    const [scale, , , , x, y] = matrix;
    const run = this.#formula.glyphs.runOf(element, isPart ? EM : EM * scale);
    if (!run) return;
    if (!isPart) commands.push({ type: 'text', x, y, run, fill: color });
    else {
      const shape = transformPath(runOutline(run, ORIGIN), multiply(matrix, scaling(1, -1)));
      commands.push({ type: 'fill', shape, paint: color });
    }
  }

  /** Readers place glyphs and shapes with different rounding, so all parts are shapes, over one invisible character. */
  #addAssembly(element: LiteElement, text: string, state: State): void {
    this.addChildren(element, { ...state, isPart: true });
    const [scale, , , , x, y] = state.matrix;
    const part = firstGlyph(element);
    const run = part && this.#formula.glyphs.runOf(part, EM * scale, text);
    if (run) state.commands.push({ type: 'text', x, y, run, fill: undefined });
  }

  #addBorrowedText(element: LiteElement, { matrix, color, commands }: State): void {
    let x = 0;
    const children = this.#formula.borrowed.runsOf(element).map((run): DrawCommand => {
      x += run.width;
      return { type: 'text', x: x - run.width, y: 0, run, fill: color };
    });
    const transform = multiply(matrix, scaling(EM / BorrowedText.size));
    if (children.length > 0) commands.push({ type: 'group', transform, children });
  }

  /** One that stretches a part cuts it to length. The others align a table and its tags. */
  #addViewport(element: LiteElement, state: State): void {
    const { x = 0, y = 0, width = this.#viewport.width, height = this.#viewport.height } = element.attributes;
    const area = { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
    const viewport = createViewport(area, (name) => element.attributes[name]);
    if (!viewport) return;
    const commands = state.isPart ? [] : state.commands;
    this.addChildren(element, { ...state, commands, matrix: multiply(state.matrix, viewport.transform) });
    if (state.isPart)
      state.commands.push({ type: 'group', clip: { shape: transformBounds(state.matrix, area) }, children: commands });
  }
}

function firstGlyph(element: LiteElement): LiteElement | undefined {
  if (isGlyph(element)) return element;
  return element.children.map((child) => ('children' in child ? firstGlyph(child) : undefined)).find(Boolean);
}

/** Draws the whole formula or a piece at a scale, from (0, 0). Only a formula that spreads goes by the width. */
export function drawFormula(formula: Formula, extent: Extent, scale: number, width: number): DrawCommand[] {
  const { svg, spreads, fontSize } = formula.typeset;
  const { left, ascent, depth } = extent;
  // The SVG of a formula that spreads is in px from its top, and any other in MathJax's units from its baseline.
  const matrix = spreads ? scaling(scale) : compose(scaling(scale), translation(-left, ascent), scaling(fontSize / EM));
  const commands: DrawCommand[] = [];
  const drawing = new Drawing(formula, extent, { width: width / scale, height: ascent + depth });
  drawing.addChildren(svg, { matrix, color: formula.color, commands, isPart: false });
  return commands;
}
