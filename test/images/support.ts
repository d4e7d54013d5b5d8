import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { pixels } from '../support/pdf.ts';

export const [RED, LIME, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** Made with Pillow. All but `noise.gif` are 32 × 16: red and lime over blue and black, or over blue and nothing. */
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The type is wrong on purpose: only the bytes may count. */
export const dataUrl = (bytes) => `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;

/** Rounds off what lossy compression and smoothing leave. */
export const coarse = (color) => color.map((channel) => (channel < 60 ? 0 : channel > 195 ? 255 : 128));

/** The colours of a picture's four quarters, on white. */
export async function quarters(bytes) {
  const page = await pixels(
    `<img src="${dataUrl(bytes)}" style="display: block; width: 80px; height: 80px; image-rendering: pixelated">`,
  );
  return [page.at(20, 20), page.at(60, 20), page.at(20, 60), page.at(60, 60)].map(coarse);
}

const field = (write, length) => (value) => {
  const bytes = Buffer.alloc(length);
  bytes[write](value, 0, length);
  return [...bytes];
};
const [big32, little16, little32] = [
  field('writeIntBE', 4),
  field('writeUIntLE', 2),
  (value) => field('writeIntLE', 4)(value | 0),
];

/** `rows` hold their filter bytes. Like a browser, the decoder does not look at checksums. */
export function png({ width = 2, height = 2, depth = 8, type, interlace = 0, rows, ...chunks }) {
  const all = {
    IHDR: [...big32(width), ...big32(height), depth, type, 0, 0, interlace],
    ...chunks,
    IDAT: [...deflateSync(Buffer.from(rows.flat()))],
    IEND: [],
  };
  const body = Object.entries(all).flatMap(([name, data]) => [
    ...big32(data.length),
    ...Buffer.from(name),
    ...data,
    0,
    0,
    0,
    0,
  ]);
  return Buffer.from([...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...body]);
}

export function bmp({ width = 2, height = 2, depth, compression = 0, length = 40, masks = [], palette = [], data }) {
  const core = [...little16(width), ...little16(Math.abs(height)), 1, 0, ...little16(depth)];
  const info = [...little32(width), ...little32(height), 1, 0, ...little16(depth), ...little32(compression)];
  const header = [
    ...little32(length),
    ...(length === 12 ? core : [...info, ...Array(20).fill(0), ...masks.flatMap(little32)]),
  ];
  while (header.length < length) header.push(0);
  const colors = palette.flatMap(([red, green, blue]) => [blue, green, red, 0].slice(0, length === 12 ? 3 : 4));
  const offset = 14 + header.length + colors.length;
  return Buffer.from([0x42, 0x4d, ...Array(8).fill(0), ...little32(offset), ...header, ...colors, ...data.flat()]);
}

/** EXIF data that holds only an orientation. */
const exif = (orientation) => [...Buffer.from('MM\0*\0\0\0\b\0\x01\x01\x12\0\x03\0\0\0\x01\0'), orientation, 0, 0];

export function orientedJpeg(orientation) {
  const data = [...Buffer.from('Exif\0\0'), ...exif(orientation)];
  return Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, data.length + 2, ...data, ...fixture('baseline.jpg').subarray(2)]);
}

const palette = [RED, LIME, BLUE, BLACK];
const OPAQUE = [RED, LIME, BLUE, BLACK];
const CLEAR = [RED, LIME, BLUE, WHITE];
const doubled = (bytes) => bytes.flatMap((byte) => [byte, byte]);

/** For each format, `[name, bytes, the colours of the quarters]`. */
// biome-ignore format: one picture to a line
export const SAMPLES = {
  PNG: [
    ['RGB', png({ type: 2, rows: [[0, ...RED, ...LIME], [0, ...BLUE, ...BLACK]] }), OPAQUE],
    ['16 bits', png({ type: 2, depth: 16, rows: [[0, ...doubled([...RED, ...LIME])], [0, ...doubled([...BLUE, ...BLACK])]] }), OPAQUE],
    ['filtered RGBA', png({ type: 6, rows: [[1, ...RED, 255, 1, 255, 0, 0], [4, 1, 0, 255, 0, 0, 1, 1, 1]] }), CLEAR],
    ['a transparent colour', png({ type: 2, tRNS: [0, 0, 0, 0, 0, 0], rows: [[0, ...RED, ...LIME], [0, ...BLUE, ...BLACK]] }), CLEAR],
    ['a palette with opacities', png({ type: 3, depth: 2, PLTE: palette.flat(), tRNS: [255, 255, 255, 0], rows: [[0, 0x10], [0, 0xb0]] }), CLEAR],
    ['interlaced', png({ type: 3, depth: 4, interlace: 1, PLTE: palette.flat(), rows: [[0, 0], [0, 0x10], [0, 0x23]] }), OPAQUE],
    ['1 bit of gray', png({ type: 0, depth: 1, rows: [[0, 0x40], [0, 0x80]] }), [BLACK, WHITE, WHITE, BLACK]],
    ['gray and alpha', png({ type: 4, rows: [[0, 0, 255, 0, 128], [0, 0, 0, 128, 255]] }), [BLACK, [128, 128, 128], WHITE, [128, 128, 128]]],
    ['turned by EXIF', png({ type: 2, eXIf: exif(3), rows: [[0, ...BLACK, ...BLUE], [0, ...LIME, ...RED]] }), OPAQUE],
  ],
  JPEG: [
    ['baseline', fixture('baseline.jpg'), OPAQUE],
    ['progressive', fixture('progressive.jpg'), OPAQUE],
    ['CMYK', fixture('cmyk.jpg'), OPAQUE],
    ['turned by EXIF', orientedJpeg(3), [BLACK, BLUE, LIME, RED]],
  ],
  GIF: [
    ['plain', fixture('plain.gif'), OPAQUE],
    ['interlaced', fixture('interlaced.gif'), OPAQUE],
    ['transparent', fixture('transparent.gif'), CLEAR],
    ['animated', fixture('animated.gif'), OPAQUE],
  ],
  WebP: [
    ['lossy', fixture('lossy.webp'), OPAQUE],
    ['lossless', fixture('lossless.webp'), OPAQUE],
    ['lossy with alpha', fixture('lossy-alpha.webp'), CLEAR],
    ['lossless with alpha', fixture('lossless-alpha.webp'), CLEAR],
    ['animated', fixture('animated.webp'), CLEAR],
  ],
  BMP: [
    ['24 bits', bmp({ depth: 24, data: [[...RED, ...BLACK, 0, 0], [...BLUE, ...LIME, 0, 0]] }), OPAQUE],
    ['top down', bmp({ depth: 8, height: -2, palette, data: [[0, 1, 0, 0], [2, 3, 0, 0]] }), OPAQUE],
    ['OS/2', bmp({ depth: 4, length: 12, palette, data: [[0x23, 0, 0, 0], [0x01, 0, 0, 0]] }), OPAQUE],
    ['16 bits with masks', bmp({ depth: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f], data: [[0x1f, 0, 0, 0], [0, 0xf8, 0xe0, 7]] }), OPAQUE],
    ['alpha', bmp({ depth: 32, compression: 3, length: 108, masks: [0xff, 0xff00, 0xff0000, 0xff000000], data: [[...BLUE, 255, 0, 0, 0, 0], [...RED, 255, ...LIME, 255]] }), CLEAR],
    ['an unused alpha byte', bmp({ depth: 32, data: [[...RED, 0, ...BLACK, 0], [...BLUE, 0, ...LIME, 0]] }), OPAQUE],
    ['runs of bytes', bmp({ depth: 8, compression: 1, palette, data: [[1, 2, 0, 0], [1, 0, 1, 1, 0, 1]] }), CLEAR],
    ['runs of nibbles', bmp({ width: 4, depth: 4, compression: 2, palette, data: [[2, 0x22, 2, 0x33, 0, 0], [0, 4, 0x00, 0x11, 0, 1]] }), OPAQUE],
  ],
};
