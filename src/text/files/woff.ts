// https://www.w3.org/TR/WOFF/
import { platform } from '#platform';
import { viewOf } from '../../common/bytes.ts';
import { sliceOf, type Tables, tagAt } from './sfnt.ts';

const HEADER_LENGTH = 44;
const RECORD_LENGTH = 20;

export function unpackWoff(bytes: Uint8Array, maxLength: number): Tables {
  const view = viewOf(bytes);
  const tables: Tables = new Map();
  let total = 0;
  for (let index = 0; index < view.getUint16(12); index++) {
    const record = HEADER_LENGTH + index * RECORD_LENGTH;
    const stored = sliceOf(bytes, view.getUint32(record + 4), view.getUint32(record + 8));
    const length = view.getUint32(record + 12);
    total += Math.max(length, stored.length);
    if (total > maxLength) throw new Error(`it expands to more than ${maxLength} bytes. Raise limits.resourceBytes`);
    if (length > 0) tables.set(tagAt(view, record), stored.length < length ? platform.inflate(stored, length) : stored);
  }
  return tables;
}
