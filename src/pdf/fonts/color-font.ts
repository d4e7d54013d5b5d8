// PDF has no font program for colour glyphs. In a Type 3 font each is a small drawing, is stored once, and stays text.
import type { Path } from '../../graphics/display-list.ts';
import { type Rectangle, union } from '../../graphics/geometry.ts';
import { shapeBounds } from '../../graphics/path.ts';
import { decodePng } from '../../images/raster/png.ts';
import type { ColorLayer, FontFace, GlyphBitmap } from '../../text/font.ts';
import { Canvas, toBox } from '../content/canvas.ts';
import { addObject, type Dictionary } from '../objects.ts';
import { describeFont } from './descriptor.ts';
import { EM, type EncodedGlyph, type FontContext, type GlyphPart, outlineOf } from './encoded-glyph.ts';

// Each function that draws into a glyph gives the boxes of its ink.
function drawLayer(canvas: Canvas, outline: Path, color: ColorLayer['color'], { objects }: FontContext): Rectangle[] {
  if (outline.length === 0) return [];
  canvas.save();
  if (color) canvas.setColor('fill', color);
  if (color && color.alpha < 1) canvas.setParameters(addObject(objects, { ca: color.alpha }));
  canvas.trace(outline).operator('f');
  canvas.restore();
  return [shapeBounds(outline)];
}

function drawBitmap(canvas: Canvas, png: GlyphBitmap['png'], area: Rectangle, context: FontContext): Rectangle[] {
  try {
    const image = context.bitmaps.add(decodePng(png, context.limits), true);
    canvas.save();
    canvas.transform([area.width, 0, 0, area.height, area.x, area.y]);
    canvas.paintObject(image);
    canvas.restore();
  } catch {
    context.onDamage();
  }
  return [area];
}

function drawPart(canvas: Canvas, face: FontFace, part: GlyphPart, context: FontContext): Rectangle[] {
  const layers = face.colorLayersOf(part.glyph);
  const bitmap = layers ? undefined : face.bitmapOf(part.glyph);
  if (!bitmap) {
    return (layers ?? [{ glyph: part.glyph, color: undefined }]).flatMap(({ glyph, color }) =>
      drawLayer(canvas, outlineOf(face, [{ ...part, glyph }]), layers && (color ?? context.foreground), context),
    );
  }
  const x = part.x / face.unitsPerEm + bitmap.x;
  const y = part.y / face.unitsPerEm - bitmap.y - bitmap.height;
  return drawBitmap(
    canvas,
    bitmap.png,
    { x: x * EM, y: y * EM, width: bitmap.width * EM, height: bitmap.height * EM },
    context,
  );
}

function drawGlyph(
  canvas: Canvas,
  face: FontFace,
  { design: { parts }, width }: EncodedGlyph,
  context: FontContext,
): Rectangle[] {
  const { operators } = canvas;
  canvas.state.precision = 10;
  operators.number(width).write('0 ');
  if (parts.length === 0 || parts.some(({ glyph }) => face.colorLayersOf(glyph) ?? face.bitmapOf(glyph)))
    operators.operator('d0');
  else {
    // A glyph that declares its box takes the colour of the text.
    for (const edge of toBox(shapeBounds(outlineOf(face, parts)))) operators.number(edge);
    operators.operator('d1');
  }
  return parts.flatMap((part) => drawPart(canvas, face, part, context));
}

export function describeColorFont(face: FontFace, glyphs: readonly EncodedGlyph[], context: FontContext): Dictionary {
  const { objects } = context;
  const resources = { XObject: {}, ExtGState: {} };
  const drawings: Dictionary = {};
  let bounds: Rectangle = { x: 0, y: 0, width: EM, height: EM };
  // Poppler takes the first glyph to be half an em wide, and works out the size of the text from that.
  const all = [{ ...glyphs[0], code: 0, width: EM / 2, design: { parts: [], advance: 0 } }, ...glyphs];
  for (const glyph of all) {
    const canvas = new Canvas();
    bounds = drawGlyph(canvas, face, glyph, context).reduce(union, bounds);
    Object.assign(resources.XObject, canvas.resources.XObject);
    Object.assign(resources.ExtGState, canvas.resources.ExtGState);
    drawings[`g${glyph.code}`] = canvas.toStream(objects);
  }
  return {
    Subtype: 'Type3',
    FontBBox: toBox(bounds),
    FontMatrix: [1 / EM, 0, 0, 1 / EM, 0, 0],
    FontDescriptor: addObject(objects, describeFont(face, glyphs)),
    CharProcs: drawings,
    Encoding: { Type: 'Encoding', Differences: [0, ...Object.keys(drawings)] },
    FirstChar: 0,
    LastChar: glyphs.length,
    Widths: all.map(({ width }) => width),
    Resources: resources,
  };
}
