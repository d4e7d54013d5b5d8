import { concatenate, viewOf } from '../../common/bytes.ts';
import type { Limits } from '../../options/limits.ts';
import { bytesAt, CUT_OFF, hasTextAt } from './bytes.ts';
import { readOrientation, usefulProfile } from './metadata.ts';
import { checkDimensions, type Raster } from './raster.ts';

const QUANTIZATION_TABLES = 0xdb;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const EXIF = 0xe1;
const ICC_PROFILE = 0xe2;
const ADOBE = 0xee;
/** Baseline, extended and progressive. PDF has no lossless, hierarchical or arithmetic coding. */
const FRAMES = [0xc0, 0xc1, 0xc2];
const COLOR_SPACES = [undefined, 'gray', undefined, 'rgb', 'cmyk'] as const;

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

/** The segments before the first scan. */
function readSegments(bytes: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let offset = bytes.indexOf(0xff, 2); offset >= 0; offset = bytes.indexOf(0xff, offset)) {
    const marker = bytes[++offset];
    if (marker === START_OF_SCAN && reachesEnd(bytes, offset)) return segments;
    if (marker === START_OF_SCAN) break;
    if (marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker <= END_OF_IMAGE)) continue;
    const length = viewOf(bytesAt(bytes, offset + 1, 2)).getUint16(0);
    segments.push({ marker, data: bytesAt(bytes, offset + 3, length - 2) });
    offset += 1 + length;
  }
  throw new Error(CUT_OFF);
}

/** Searches backwards, as cameras append data after the end. */
function reachesEnd(bytes: Uint8Array, scan: number): boolean {
  let offset = bytes.lastIndexOf(END_OF_IMAGE);
  while (offset > scan && bytes[offset - 1] !== 0xff) offset = bytes.lastIndexOf(END_OF_IMAGE, offset - 1);
  return offset > scan;
}

/** PDF takes JPEG as it is, so only the headers are read. */
export function readJpeg(bytes: Uint8Array, limits: Limits): Raster {
  const segments = readSegments(bytes);
  const labelled = (wanted: number, label: string): Uint8Array[] =>
    segments
      .filter(({ marker, data }) => marker === wanted && hasTextAt(data, 0, label))
      .map(({ data }) => data.subarray(label.length));

  const frame = segments.find(({ marker }) => FRAMES.includes(marker))?.data;
  if (frame?.[0] !== 8) throw new Error('it is not a baseline or progressive JPEG of 8 bits');
  const colorSpace = COLOR_SPACES[frame[5]];
  if (!colorSpace || labelled(QUANTIZATION_TABLES, '').length === 0) throw new Error('its JPEG header is damaged');
  const size = { width: viewOf(frame).getUint16(3), height: viewOf(frame).getUint16(1) };
  checkDimensions(size, limits);

  const [exif] = labelled(EXIF, 'Exif\0\0');
  const profileParts = labelled(ICC_PROFILE, 'ICC_PROFILE\0').sort((a, b) => a[0] - b[0]);
  return {
    bitmap: {
      ...size,
      colorSpace,
      bitsPerComponent: 8,
      encoding: 'jpeg',
      data: bytes,
      isInverted: colorSpace === 'cmyk' && labelled(ADOBE, 'Adobe').length > 0,
      iccProfile: usefulProfile(concatenate(profileParts.map((part) => part.subarray(2))), colorSpace),
    },
    orientation: exif ? readOrientation(exif) : 1,
  };
}
