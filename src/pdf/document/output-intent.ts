// PDF/A must say what its RGB means. This builds a version 2 ICC profile of sRGB (ICC.1:2001-04, IEC 61966-2-1).

import { toLinear } from '../../graphics/colors.ts';
import { addStream, type Dictionary, type PdfObjects, textString, toUtf8 } from '../objects.ts';

const NAME = 'sRGB IEC61966-2.1';
const HEADER_LENGTH = 128;
const CURVE_POINTS = 256;
const D50 = [0.9642, 1, 0.82491];

const ascii = (text: string): number[] => [...toUtf8(text)];
const zeros = (count: number): number[] => new Array(count).fill(0);
const short = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
const long = (value: number): number[] => [...short(value >> 16), ...short(value)];
const fixed = (values: readonly number[]): number[] => values.flatMap((value) => long(Math.round(value * 0x10000)));

/** A tag's data: its type, four reserved bytes and the body, padded to a multiple of four. */
const typed = (type: string, body: readonly number[]): number[] => [
  ...ascii(type),
  ...zeros(4),
  ...body,
  ...zeros(-body.length & 3),
];

function toneCurve(): number[] {
  const points = Array.from({ length: CURVE_POINTS }, (_, index) =>
    Math.round(0xffff * toLinear(index / (CURVE_POINTS - 1))),
  );
  return typed('curv', [...long(CURVE_POINTS), ...points.flatMap(short)]);
}

function srgbProfile(): Uint8Array {
  const curve = toneCurve();
  const tags = Object.entries({
    // The zeros are the empty Unicode and Macintosh names.
    desc: typed('desc', [...long(NAME.length + 1), ...ascii(`${NAME}\0`), ...zeros(78)]),
    cprt: typed('text', ascii('No copyright\0')),
    wtpt: typed('XYZ ', fixed(D50)),
    rXYZ: typed('XYZ ', fixed([0.43607, 0.22249, 0.01392])),
    gXYZ: typed('XYZ ', fixed([0.38515, 0.71687, 0.09708])),
    bXYZ: typed('XYZ ', fixed([0.14307, 0.06061, 0.7141])),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let length = HEADER_LENGTH + 4 + 12 * tags.length;
  const table = tags.flatMap(([signature, data]) => {
    length += data.length;
    return [...ascii(signature), ...long(length - data.length), ...long(data.length)];
  });
  const date = [2025, 1, 1, 0, 0, 0].flatMap(short);
  const kind = [...long(0x02100000), ...ascii('mntrRGB XYZ '), ...date, ...ascii('acsp')];
  const header = [...long(length), ...zeros(4), ...kind, ...zeros(28), ...fixed(D50), ...zeros(48)];
  return Uint8Array.from([...header, ...long(tags.length), ...table, ...tags.flatMap(([, data]) => data)]);
}

export function outputIntent(objects: PdfObjects): Dictionary {
  return {
    Type: 'OutputIntent',
    S: 'GTS_PDFA1',
    OutputConditionIdentifier: textString(NAME),
    DestOutputProfile: addStream(objects, { N: 3 }, srgbProfile()),
  };
}
