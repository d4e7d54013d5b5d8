import { execFileSync } from 'node:child_process';
import { crc32, deflateSync } from 'node:zlib';

const GAP = 12;
const TOLERANCE = 96;

/** Each page as `{ width, height, data }`, with three bytes to a pixel. */
export function drawPages(file) {
  const output = execFileSync('mutool', ['draw', '-q', '-r', '96', '-F', 'ppm', '-o', '-', file], {
    maxBuffer: 2 ** 31 - 1,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const pages = [];
  for (let offset = 0; offset < output.length; ) {
    const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(output.toString('latin1', offset, offset + 40));
    const start = offset + header.length;
    offset = start + width * height * 3;
    pages.push({ width: Number(width), height: Number(height), data: output.subarray(start, offset) });
  }
  return pages;
}

function encodePng(width, height, rows) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function colorAt(page, x, y) {
  if (!page || x >= page.width || y >= page.height) return [255, 255, 255];
  const index = (y * page.width + x) * 3;
  return [page.data[index], page.data[index + 1], page.data[index + 2]];
}

/** Chromium's page, ours, and the difference: red where only Chromium has ink, and blue where only we have. */
export function sideBySide(expected, actual) {
  const width = Math.max(expected?.width ?? 0, actual?.width ?? 0);
  const height = Math.max(expected?.height ?? 0, actual?.height ?? 0);
  const stride = 1 + (3 * width + 2 * GAP) * 3;
  const rows = Buffer.alloc(stride * height, 128);
  let [ink, differing] = [0, 0];
  for (let y = 0; y < height; y++) {
    rows[y * stride] = 0;
    for (let x = 0; x < width; x++) {
      const [left, right] = [colorAt(expected, x, y), colorAt(actual, x, y)];
      const [leftSum, rightSum] = [left, right].map(([red, green, blue]) => red + green + blue);
      const differs = left.some((channel, index) => Math.abs(channel - right[index]) > TOLERANCE);
      if (differs || Math.min(leftSum, rightSum) < 3 * (255 - TOLERANCE)) ink++;
      if (differs) differing++;
      const faint = 204 + leftSum / 15;
      const mark = !differs ? [faint, faint, faint] : leftSum < rightSum ? [220, 0, 0] : [0, 70, 255];
      for (const [panel, color] of [left, right, mark].entries())
        rows.set(color, y * stride + 1 + (panel * (width + GAP) + x) * 3);
    }
  }
  return { png: encodePng(3 * width + 2 * GAP, height, rows), share: differing / Math.max(1, ink) };
}
