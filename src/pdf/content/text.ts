import { commandBounds } from '../../graphics/command-bounds.ts';
import { isColor, type Paint, type Stroke, type TextCommand } from '../../graphics/display-list.ts';
import { outset, type Rectangle } from '../../graphics/geometry.ts';
import { runOutline, SYNTHETIC_SLANT } from '../../graphics/glyph-outlines.ts';
import type { Font } from '../../text/font.ts';
import { EM, type EncodedGlyph } from '../fonts/encoded-glyph.ts';
import type { GlyphSink } from '../fonts/font-store.ts';
import type { Canvas } from './canvas.ts';
import { setLineStyle, setPaint } from './paints.ts';
import type { Surface } from './surface.ts';

const FILL = 0;
const FILL_AND_STROKE = 2;
const INVISIBLE = 3;

/** How far a glyph may stand from its place, in thousandths of a px. Widths are whole thousandths of an em, so there is always a drift. */
const TOLERANCE = 50;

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

function showGlyphs({ canvas, shared }: Surface, { run, x, y, fill }: TextCommand): void {
  const { font } = run;
  const line = new GlyphLine(canvas, font.size);
  const { encoder: previous, fontSize } = canvas.state;
  canvas.moveText(x, y, font.syntheticItalic ? SYNTHETIC_SLANT : 0);
  // Readers part the text wherever the font changes, so a space between words of a fallback font is written in that font.
  if (run.text === ' ' && previous && fontSize === line.size && font.face.outlineOf(run.glyphs[0]).length === 0) {
    const advance = Math.round((font.face.advanceOf(run.glyphs[0]) * previous.face.unitsPerEm) / font.face.unitsPerEm);
    line.show(previous.encodeDesign({ parts: [], advance }, ' '));
  } else {
    const encoder = shared.fonts.encoderOf(run, fill);
    canvas.state.encoder = font.face.hasColorGlyphs ? undefined : encoder;
    encoder.encode(run, line);
  }
  line.end();
}

/** Writes glyphs as `TJ` arrays, with a number only where a glyph does not follow from the one before. */
class GlyphLine implements GlyphSink {
  /** The font size as it is written. */
  readonly size: number;
  readonly #canvas: Canvas;
  /** Where the reader will put the next glyph, from the start of the run. */
  #pen = 0;
  #adjustment = 0;
  #isOpen = false;

  constructor(canvas: Canvas, size: number) {
    const { precision } = canvas.state;
    this.#canvas = canvas;
    this.size = Math.max(1, Math.round(size * precision)) / precision;
  }

  moveTo(x: number): void {
    const drift = this.#pen - x;
    if (Math.abs(drift) * this.#canvas.state.precision > TOLERANCE)
      this.#adjustment = Math.round((drift * EM) / this.size);
  }

  show({ font, code, codeLength, width }: EncodedGlyph): void {
    const { operators, state } = this.#canvas;
    const { size } = this;
    if (state.font !== font || state.fontSize !== size) {
      this.end();
      operators.write(this.#canvas.use('Font', font)).number(size, state.precision).write('Tf ');
      state.font = font;
      state.fontSize = size;
    }
    if (this.#adjustment !== 0) {
      operators.write(this.#isOpen ? ')' : '[').number(this.#adjustment, 1);
      operators.write('(');
    } else if (!this.#isOpen) operators.write('[(');
    operators.code(code, codeLength);
    this.#pen += ((width - this.#adjustment) * size) / EM;
    this.#adjustment = 0;
    this.#isOpen = true;
  }

  end(): void {
    if (this.#isOpen) this.#canvas.operators.operator(')]TJ');
    this.#isOpen = false;
  }
}
