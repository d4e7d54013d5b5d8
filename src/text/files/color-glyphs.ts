// Glyphs in layers of colour (COLR with CPAL), and as PNG pictures (CBDT with CBLC, and sbix).

import { viewOf } from '../../common/bytes.ts';
import type { ColorLayer, GlyphBitmap } from '../font.ts';
import { findKey, sliceOf, type Tables, tagAt } from './sfnt.ts';

const TEXT_COLOR = 0xffff;
const STRIKE_RECORD_LENGTH = 48;

export function readColorLayers(tables: Tables, glyph: number): ColorLayer[] | undefined {
  const [colr, cpal] = [tables.get('COLR'), tables.get('CPAL')];
  if (!colr || !cpal) return undefined;
  const [view, palettes] = [viewOf(colr), viewOf(cpal)];
  const index = findKey(view, view.getUint32(4), 6, view.getUint16(2), glyph);
  if (index < 0) return undefined;
  const record = view.getUint32(4) + 6 * index;
  const palette = palettes.getUint32(8) + 4 * palettes.getUint16(12);
  return Array.from({ length: view.getUint16(record + 4) }, (_, layer) => {
    const at = view.getUint32(8) + 4 * (view.getUint16(record + 2) + layer);
    const entry = view.getUint16(at + 2);
    if (entry === TEXT_COLOR) return { glyph: view.getUint16(at), color: undefined };
    const [blue, green, red, alpha] = Array.from(sliceOf(cpal, palette + 4 * entry, 4), (byte) => byte / 255);
    return { glyph: view.getUint16(at), color: { red, green, blue, alpha } };
  });
}

/** Whether a glyph is painted only by version 1 of COLR, with gradients and transforms, which is not read. */
export function needsPaintGraph(tables: Tables, glyph: number): boolean {
  const colr = tables.get('COLR');
  const view = colr && viewOf(colr);
  const list = view && view.getUint16(0) > 0 ? view.getUint32(14) : 0;
  if (!view || list === 0 || readColorLayers(tables, glyph)) return false;
  return findKey(view, list + 4, 6, view.getUint32(list), glyph) >= 0;
}

function largestStrike(count: number, offsetOf: (index: number) => number, sizeAt: (offset: number) => number): number {
  let largest = offsetOf(0);
  for (let index = 1; index < count; index++) if (sizeAt(offsetOf(index)) > sizeAt(largest)) largest = offsetOf(index);
  return largest;
}

function readSbixBitmap(sbix: Uint8Array, glyph: number): GlyphBitmap | undefined {
  const view = viewOf(sbix);
  const strike = largestStrike(
    view.getUint32(4),
    (index) => view.getUint32(8 + 4 * index),
    (offset) => view.getUint16(offset),
  );
  const dataOf = (id: number): Uint8Array =>
    sbix.subarray(strike + view.getUint32(strike + 4 + 4 * id), strike + view.getUint32(strike + 8 + 4 * id));
  let data = dataOf(glyph);
  if (data.length >= 10 && tagAt(viewOf(data), 4) === 'dupe') data = dataOf(viewOf(data).getUint16(8));
  const record = viewOf(data);
  if (data.length < 32 || tagAt(record, 4) !== 'png ') return undefined;
  const size = view.getUint16(strike);
  const [width, height] = [record.getUint32(24) / size, record.getUint32(28) / size];
  return { png: data.subarray(8), x: record.getInt16(0) / size, y: -record.getInt16(2) / size - height, width, height };
}

/** Where a glyph starts among the pictures of one index subtable of CBLC. */
function pictureOffset(index: DataView, subtable: number, glyph: number, firstGlyph: number): number | undefined {
  const [format, body] = [index.getUint16(subtable), subtable + 8];
  if (format === 2) return (glyph - firstGlyph) * index.getUint32(body);
  if (format === 4 || format === 5) {
    const [list, stride] = format === 4 ? [body + 4, 4] : [body + 16, 2];
    const place = findKey(index, list, stride, index.getUint32(list - 4), glyph);
    if (place < 0) return undefined;
    return format === 4 ? index.getUint16(list + 4 * place + 2) : place * index.getUint32(body);
  }
  const [start, end] = [glyph - firstGlyph, glyph - firstGlyph + 1].map((place) =>
    format === 1 ? index.getUint32(body + 4 * place) : index.getUint16(body + 2 * place),
  );
  return end > start ? start : undefined;
}

function readCbdtPicture(
  cbdt: Uint8Array,
  start: number,
  index: DataView,
  subtable: number,
  size: number,
): GlyphBitmap {
  const data = viewOf(cbdt);
  const format = index.getUint16(subtable + 2);
  const [metrics, at] = format === 19 ? [index, subtable + 12] : [data, start];
  const lengthAt = start + (format === 17 ? 5 : format === 18 ? 8 : 0);
  return {
    png: sliceOf(cbdt, lengthAt + 4, data.getUint32(lengthAt)),
    x: metrics.getInt8(at + 2) / size,
    y: -metrics.getInt8(at + 3) / size,
    width: metrics.getUint8(at + 1) / size,
    height: metrics.getUint8(at) / size,
  };
}

function readCbdtBitmap(cblc: Uint8Array, cbdt: Uint8Array, glyph: number): GlyphBitmap | undefined {
  const index = viewOf(cblc);
  const sizeAt = (offset: number): number => index.getUint8(offset + 45);
  const strike = largestStrike(index.getUint32(4), (place) => 8 + STRIKE_RECORD_LENGTH * place, sizeAt);
  const list = index.getUint32(strike);
  for (let record = list; record < list + 8 * index.getUint32(strike + 8); record += 8) {
    if (glyph < index.getUint16(record) || glyph > index.getUint16(record + 2)) continue;
    const subtable = list + index.getUint32(record + 4);
    const offset = pictureOffset(index, subtable, glyph, index.getUint16(record));
    if (offset === undefined) return undefined;
    return readCbdtPicture(cbdt, index.getUint32(subtable + 4) + offset, index, subtable, sizeAt(strike));
  }
  return undefined;
}

export function readBitmap(tables: Tables, glyph: number): GlyphBitmap | undefined {
  const [sbix, cblc, cbdt] = [tables.get('sbix'), tables.get('CBLC'), tables.get('CBDT')];
  const bitmap = sbix ? readSbixBitmap(sbix, glyph) : cblc && cbdt && readCbdtBitmap(cblc, cbdt, glyph);
  return bitmap && Number.isFinite(bitmap.width) ? bitmap : undefined;
}
