import { commandBounds } from '../../graphics/command-bounds.ts';
import { isColor, type Paint, type Stroke, type TextCommand } from '../../graphics/display-list.ts';
import { outset, type Rectangle } from '../../graphics/geometry.ts';
import { runOutline } from '../../graphics/glyph-outlines.ts';
import type { Font } from '../../text/font.ts';
import { type CopiedText, copiedTextOf } from '../fonts/copied-text.ts';
import type { EncodedGlyph } from '../fonts/encoded-glyph.ts';
import { toUtf16Hex } from '../objects.ts';
import type { Canvas } from './canvas.ts';
import { setLineStyle, setPaint } from './paints.ts';
import type { Surface } from './surface.ts';

const FILL = 0;
const FILL_AND_STROKE = 2;
const INVISIBLE = 3;
const SYNTHETIC_SLANT = 0.25;
/** How far in px a glyph may stand from its place. Widths are whole thousandths of an em, so there is always a drift. */
const TOLERANCE = 0.02;

export const textBounds = (command: TextCommand): Rectangle =>
  outset(commandBounds(command), command.run.font.size + 2 * (command.stroke?.width ?? 0));

/** Skia thickens by 1/24 em up to 9 px, and by 1/32 em from 36 px. */
function syntheticBoldWidth({ size }: Font): number {
  const progress = Math.min(Math.max((size - 9) / 27, 0), 1);
  return size * (1 / 24 + progress * (1 / 32 - 1 / 24));
}

export function drawText(surface: Surface, command: TextCommand): void {
  const { run, fill, stroke } = command;
  if (run.glyphs.length === 0 || !(run.font.size > 0)) return;
  const { canvas } = surface;
  surface.marker?.mark(command.owner);
  const needsOwnState = fill !== undefined && (!isColor(fill) || run.font.syntheticBold);
  if (needsOwnState) canvas.save();
  if (fill) setFill(surface, command, fill);
  const mode = fill ? (run.font.syntheticBold ? FILL_AND_STROKE : FILL) : INVISIBLE;
  if (mode !== FILL) canvas.operators.write(`${mode} Tr `);
  showGlyphs(surface, command);
  if (mode !== FILL) canvas.operators.operator(`${FILL} Tr`);
  if (needsOwnState) canvas.restore();
  if (stroke && stroke.width > 0) strokeOutline(surface, command, stroke);
}

function setFill(surface: Surface, command: TextCommand, fill: Paint): void {
  const { font } = command.run;
  const bounds = (): Rectangle => textBounds(command);
  setPaint(surface, 'fill', fill, bounds);
  if (!font.syntheticBold) return;
  setPaint(surface, 'stroke', fill, bounds);
  setLineStyle(surface.canvas, { paint: fill, width: syntheticBoldWidth(font) });
}

/** As a path, so that it has a paint and an alpha of its own, and the text is not copied twice. */
function strokeOutline(surface: Surface, command: TextCommand, stroke: Stroke): void {
  const { canvas } = surface;
  const outline = runOutline(command.run, command);
  if (outline.length === 0) return;
  canvas.save();
  setPaint(surface, 'stroke', stroke.paint, () => textBounds(command));
  setLineStyle(canvas, stroke);
  canvas.trace(outline).operator('S');
  canvas.restore();
}

function showGlyphs({ canvas, shared }: Surface, command: TextCommand): void {
  const { run } = command;
  const { glyphs, advances, offsets, font } = run;
  const encoder = shared.fonts.encoderOf(font.face);
  const copied = copiedTextOf(run);
  const line = new GlyphLine(canvas, font);
  canvas.moveText(command.x, command.y, font.syntheticItalic ? SYNTHETIC_SLANT : 0);
  let x = 0;
  for (let index = 0; index < glyphs.length; index++) {
    if (copied) markActualText(line, copied, index);
    const glyph = encoder.encode(glyphs[index], copied ? copied.texts[index] : run.text[index]);
    line.show(glyph, offsets ? x + offsets[2 * index] : x, offsets ? offsets[2 * index + 1] : 0);
    x += advances[index];
  }
  if (copied) markActualText(line, copied, glyphs.length);
  line.end();
}

function markActualText(line: GlyphLine, { spanStarts, spanEnds }: CopiedText, index: number): void {
  if (spanEnds.has(index)) line.operator('EMC');
  const text = spanStarts.get(index);
  if (text !== undefined) line.operator(`/Span<</ActualText<feff${toUtf16Hex(text)}>>>BDC`);
}

/** Writes glyphs as `TJ` arrays, with a number only where a glyph does not follow from the one before. */
class GlyphLine {
  readonly #canvas: Canvas;
  readonly #font: Font;
  /** The size as it is written. */
  readonly #size: number;
  /** Where the reader will put the next glyph, from the start of the run. */
  #pen = 0;
  #rise = 0;
  #isOpen = false;

  constructor(canvas: Canvas, font: Font) {
    const { precision } = canvas.state;
    this.#canvas = canvas;
    this.#font = font;
    this.#size = Math.max(1, Math.round(font.size * precision)) / precision;
  }

  show({ font, code, codeLength, width }: EncodedGlyph, x: number, y: number): void {
    const { operators, state } = this.#canvas;
    const size = this.#size;
    if (state.font !== font || state.fontSize !== size) {
      this.#close();
      operators.write(this.#canvas.use('Font', font)).number(size, state.precision).write('Tf ');
      state.font = font;
      state.fontSize = size;
    }
    if (y !== this.#rise) this.#setRise(y);
    // A rise goes through the slant of the text matrix.
    const drift = this.#pen - (this.#font.syntheticItalic ? x + y * SYNTHETIC_SLANT : x);
    const adjustment = Math.abs(drift) * state.precision > TOLERANCE * 1000 ? Math.round((drift * 1000) / size) : 0;
    if (adjustment !== 0) {
      operators.write(this.#isOpen ? ')' : '[').number(adjustment, 1);
      operators.write('(');
    } else if (!this.#isOpen) operators.write('[(');
    this.#isOpen = true;
    if (codeLength === 2) operators.stringByte(code >> 8);
    operators.stringByte(code & 0xff);
    this.#pen += ((width - adjustment) * size) / 1000;
  }

  operator(text: string): void {
    this.#close();
    this.#canvas.operators.operator(text);
  }

  end(): void {
    this.#close();
    if (this.#rise !== 0) this.#setRise(0);
  }

  #setRise(y: number): void {
    this.#close();
    this.#canvas.operators.number(-y, this.#canvas.state.precision).write('Ts ');
    this.#rise = y;
  }

  #close(): void {
    if (this.#isOpen) this.#canvas.operators.operator(')]TJ');
    this.#isOpen = false;
  }
}
