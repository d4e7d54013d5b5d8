// The container of TTF and OTF files: https://learn.microsoft.com/typography/opentype/spec/otff

import { viewOf } from '../../common/bytes.ts';
import { firstIndex } from '../../common/numbers.ts';

export type Tables = Map<string, Uint8Array>;
/** Gives fewer bytes where the file ends. */
export type ReadBytes = (offset: number, length: number) => Uint8Array;

export interface TableRecord {
  readonly offset: number;
  readonly length: number;
}

const HEADER_LENGTH = 12;
const RECORD_LENGTH = 16;

export function tagAt(view: DataView, offset: number): string {
  const tag = view.getUint32(offset);
  return String.fromCharCode(tag >>> 24, (tag >>> 16) & 255, (tag >>> 8) & 255, tag & 255);
}

export const padToWord = (length: number): number => Math.ceil(length / 4) * 4;

/** Where each font of a file starts. Only a collection has more than one. */
export function fontOffsets(read: ReadBytes): number[] {
  const header = viewOf(read(0, HEADER_LENGTH));
  if (tagAt(header, 0) !== 'ttcf') return [0];
  const offsets = viewOf(read(HEADER_LENGTH, 4 * Math.min(header.getUint32(8), 1024)));
  return Array.from({ length: offsets.byteLength >> 2 }, (_, index) => offsets.getUint32(4 * index));
}

export function readDirectory(read: ReadBytes, start: number): Map<string, TableRecord> {
  const header = viewOf(read(start, HEADER_LENGTH));
  if (!['\0\x01\0\0', 'OTTO', 'true'].includes(tagAt(header, 0))) {
    throw new Error('it is not a TTF, OTF, TTC, WOFF or WOFF2 file');
  }
  const length = header.getUint16(4) * RECORD_LENGTH;
  const records = viewOf(read(start + HEADER_LENGTH, length));
  const directory = new Map<string, TableRecord>();
  for (let at = 0; at < length; at += RECORD_LENGTH) {
    directory.set(tagAt(records, at), { offset: records.getUint32(at + 8), length: records.getUint32(at + 12) });
  }
  return directory;
}

export function sliceOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  if (offset + length > bytes.length) throw new Error('it is cut off');
  return bytes.subarray(offset, offset + length);
}

export function readTables(bytes: Uint8Array, start: number): Tables {
  const tables: Tables = new Map();
  for (const [tag, { offset, length }] of readDirectory((at, count) => sliceOf(bytes, at, count), start)) {
    if (length > 0) tables.set(tag, sliceOf(bytes, offset, length));
  }
  return tables;
}

/** Checksums stay empty: the file is only read again by fontkit and HarfBuzz, which ignore them. */
export function writeTables(tables: Tables): Uint8Array {
  let offset = HEADER_LENGTH + RECORD_LENGTH * tables.size;
  const bytes = new Uint8Array([...tables.values()].reduce((sum, table) => sum + padToWord(table.length), offset));
  const view = viewOf(bytes);
  view.setUint32(0, tables.has('glyf') ? 0x10000 : 0x4f54544f);
  view.setUint16(4, tables.size);
  let record = HEADER_LENGTH;
  for (const [tag, table] of tables) {
    for (let index = 0; index < 4; index++) bytes[record + index] = tag.charCodeAt(index);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, table.length);
    bytes.set(table, offset);
    offset += padToWord(table.length);
    record += RECORD_LENGTH;
  }
  return bytes;
}

/** The index of the first of `count` sorted 16-bit keys that is not below `key`. It is `count` if there is none. */
export function lowerBound(view: DataView, start: number, stride: number, count: number, key: number): number {
  return firstIndex(count, (index) => view.getUint16(start + index * stride) >= key);
}

/** The index of a key among `count` sorted 16-bit keys, or -1. */
export function findKey(view: DataView, start: number, stride: number, count: number, key: number): number {
  const index = lowerBound(view, start, stride, count, key);
  return index < count && view.getUint16(start + index * stride) === key ? index : -1;
}
