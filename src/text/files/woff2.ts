// https://www.w3.org/TR/WOFF2/
import { platform } from '#platform';
import { viewOf } from '../../common/bytes.ts';
import { ByteStream } from './byte-stream.ts';
import type { Tables } from './sfnt.ts';
import { rebuildGlyphs } from './woff2-glyphs.ts';

const HEADER_LENGTH = 48;
const KNOWN_TAGS = (
  'cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT,' +
  'VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,bsln,cvar,' +
  'fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill'
).split(',');

interface Entry {
  readonly tag: string;
  readonly isTransformed: boolean;
  readonly offset: number;
  readonly length: number;
}

function readEntries(stream: ByteStream, count: number): Entry[] {
  const entries: Entry[] = [];
  for (let offset = 0; entries.length < count; ) {
    const flags = stream.uint8();
    const tag = KNOWN_TAGS[flags & 63] ?? String.fromCharCode(...stream.bytes(4));
    const isTransformed = (flags >> 6 === 0) === (tag === 'glyf' || tag === 'loca');
    const originalLength = stream.base128();
    const length = isTransformed ? stream.base128() : originalLength;
    entries.push({ tag, isTransformed, offset, length });
    offset += length;
  }
  return entries;
}

/** Reads the directory of a collection, and gives the tables of its first font. */
function readFirstFont(stream: ByteStream, entries: readonly Entry[]): Entry[] {
  stream.uint32();
  const fonts = Array.from({ length: stream.packedUint16() }, () => {
    const length = stream.packedUint16();
    stream.uint32();
    return Array.from({ length }, () => entries[stream.packedUint16()]);
  });
  return fonts[0];
}

/** A side bearing that is left out equals the left edge of the glyph. */
function rebuildMetrics(table: Uint8Array, advanceCount: number, leftEdges: Int16Array): Uint8Array {
  const stream = new ByteStream(table);
  const flags = stream.uint8();
  const metrics = new Uint8Array(2 * (advanceCount + leftEdges.length));
  const view = viewOf(metrics);
  for (let glyph = 0; glyph < advanceCount; glyph++) view.setUint16(4 * glyph, stream.uint16());
  leftEdges.forEach((edge, glyph) => {
    const hasAdvance = glyph < advanceCount;
    const bearing = flags & (hasAdvance ? 1 : 2) ? edge : stream.uint16();
    view.setUint16(hasAdvance ? 4 * glyph + 2 : 2 * (advanceCount + glyph), bearing);
  });
  return metrics;
}

function undoTransforms(tables: Tables, entries: readonly Entry[]): void {
  const transformed = (name: string): Uint8Array | undefined =>
    entries.some(({ tag, isTransformed }) => tag === name && isTransformed) ? tables.get(name) : undefined;
  const [glyf, hmtx, head, hhea] = [transformed('glyf'), transformed('hmtx'), tables.get('head'), tables.get('hhea')];
  if (!glyf || !head || !hhea) return;
  const { glyphs, locations, leftEdges } = rebuildGlyphs(glyf);
  tables.set('glyf', glyphs).set('loca', locations);
  // The locations are always written in the long format.
  viewOf(head).setUint16(50, 1);
  if (hmtx) tables.set('hmtx', rebuildMetrics(hmtx, viewOf(hhea).getUint16(34), leftEdges));
}

export async function unpackWoff2(bytes: Uint8Array, maxLength: number): Promise<Tables> {
  const header = viewOf(bytes);
  const stream = new ByteStream(bytes);
  stream.offset = HEADER_LENGTH;
  const all = readEntries(stream, header.getUint16(12));
  const entries = header.getUint32(4) === 0x74746366 ? readFirstFont(stream, all) : all;
  const total = all.reduce((sum, { length }) => sum + length, 0);
  if (total > maxLength) throw new Error(`it expands to more than ${maxLength} bytes. Raise limits.resourceBytes`);
  const data = await platform.decompressBrotli(stream.bytes(header.getUint32(20)), total);
  if (data.length < total) throw new Error('it is cut off');
  const tables: Tables = new Map();
  for (const { tag, offset, length } of entries)
    if (length > 0) tables.set(tag, data.subarray(offset, offset + length));
  undoTransforms(tables, entries);
  return tables;
}
