// What a font says of itself, read from a few small tables.

import { viewOf } from '../../common/bytes.ts';
import type { Range } from '../../css/at-rules.ts';
import { tagAt } from './sfnt.ts';

export type ReadTable = (tag: string) => Uint8Array | undefined;

export interface Axis {
  readonly range: Range;
  readonly initial: number;
}

/** What font matching looks at. */
export interface Traits {
  readonly weight: Range;
  readonly stretch: Range;
  readonly style: 'normal' | 'italic' | 'oblique';
}

export interface FontNames {
  /** In lower case, and in every language that the font has. */
  readonly families: readonly string[];
  /** The full and PostScript names, which `local()` takes. In lower case. */
  readonly faces: readonly string[];
}

const STRETCH_OF_WIDTH_CLASS = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const FAMILY_NAME_IDS = [1, 16];
const FACE_NAME_IDS = [4, 6];
const MACINTOSH = 1;

export function readAxes(table: ReadTable): Map<string, Axis> {
  const axes = new Map<string, Axis>();
  const fvar = table('fvar');
  if (!fvar) return axes;
  const view = viewOf(fvar);
  for (let index = 0; index < view.getUint16(8); index++) {
    const record = view.getUint16(4) + index * view.getUint16(10);
    const [minimum, initial, maximum] = [4, 8, 12].map((at) => view.getInt32(record + at) / 0x10000);
    axes.set(tagAt(view, record), { range: [minimum, maximum], initial });
  }
  return axes;
}

export function readTraits(table: ReadTable): Traits {
  const axes = readAxes(table);
  const [os2, head] = [table('OS/2'), table('head')];
  const macStyle = head?.[45] ?? 0;
  const view = os2 && os2.length >= 64 ? viewOf(os2) : undefined;
  const weight = view?.getUint16(4) || (macStyle & 1 ? 700 : 400);
  const stretch = STRETCH_OF_WIDTH_CLASS[view?.getUint16(6) ?? 0] ?? 100;
  const isItalic = view ? view.getUint16(62) & 0x201 : macStyle & 2;
  return {
    weight: axes.get('wght')?.range ?? [weight, weight],
    stretch: axes.get('wdth')?.range ?? [stretch, stretch],
    style: isItalic ? 'italic' : 'normal',
  };
}

export function readNames(table: ReadTable): FontNames {
  const [families, faces] = [new Set<string>(), new Set<string>()];
  const view = viewOf(table('name') ?? new Uint8Array(6));
  for (let record = 6; record < 6 + 12 * view.getUint16(2); record += 12) {
    const id = view.getUint16(record + 6);
    const names = FAMILY_NAME_IDS.includes(id) ? families : FACE_NAME_IDS.includes(id) ? faces : undefined;
    if (!names) continue;
    const start = view.getUint16(4) + view.getUint16(record + 10);
    const step = view.getUint16(record) === MACINTOSH ? 1 : 2;
    let name = '';
    for (let at = start; at < start + Math.min(view.getUint16(record + 8), 256); at += step) {
      name += String.fromCharCode(step === 1 ? view.getUint8(at) : view.getUint16(at));
    }
    names.add(name.toLowerCase());
  }
  return { families: [...families], faces: [...faces] };
}
