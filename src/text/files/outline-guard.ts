// fontkit trusts outlines: a few damaged bytes can make it loop for ever, or expand one glyph a billion times. So each
// glyph is checked before fontkit may have it.
import type { Font as FontkitFont } from 'fontkit/core';
import { viewOf } from '../../common/bytes.ts';
import { componentLength, MORE_COMPONENTS } from './components.ts';
import type { Tables } from './sfnt.ts';

const MAX_STEPS = 100_000;
const MAX_DEPTH = 10;
const STEMS = [1, 3, 18, 23];
const HINT_MASKS = [19, 20];
const OPERATOR = { call: 10, return: 11, escape: 12, setRegions: 15, blend: 16, word: 28, callGlobal: 29 };
const FIRST_FLEX = 34;

interface Slice {
  readonly offset: number;
  readonly length: number;
}

/** The parts of fontkit's CFF reader that its types leave out. */
interface CompactFont {
  readonly version: number;
  readonly stream: { readonly buffer: Uint8Array };
  readonly globalSubrIndex?: readonly Slice[];
  readonly topDict: {
    readonly CharStrings: readonly Slice[];
    readonly vstore?: { itemVariationStore: { itemVariationData: readonly { regionIndexCount: number }[] } };
  };
  privateDictForGlyph(glyph: number): { readonly Subrs?: readonly Slice[]; readonly vsindex?: number } | null;
}

const damaged = (): Error => new Error('an outline is damaged');

function subroutine(list: readonly Slice[] = [], number = 0): Slice | undefined {
  return list[number + (list.length < 1240 ? 107 : list.length < 33_900 ? 1131 : 32_768)];
}

/** Follows the stack of a charstring without drawing: https://learn.microsoft.com/typography/opentype/spec/cff2charstr */
function checkCharstring(font: CompactFont, glyph: number): void {
  const view = viewOf(font.stream.buffer);
  const privateDict = font.privateDictForGlyph(glyph);
  const stack: number[] = [];
  let [steps, stems, regionSet] = [0, 0, privateDict?.vsindex ?? 0];

  const blend = (): void => {
    const regions = font.topDict.vstore?.itemVariationStore.itemVariationData[regionSet].regionIndexCount ?? 0;
    const count = stack.pop() ?? -1;
    if (!Number.isInteger(count) || count < 0 || count * (regions + 1) > stack.length) throw damaged();
    // A blended value is not known here, so it may be neither a count nor a subroutine.
    stack.splice(stack.length - count * (regions + 1), Infinity, ...Array<number>(count).fill(Number.NaN));
  };

  const run = (code: Slice | undefined, depth: number): void => {
    if (!code || depth > MAX_DEPTH) throw damaged();
    for (let at = code.offset; at < code.offset + code.length; ) {
      if (++steps > MAX_STEPS) throw damaged();
      const byte = view.getUint8(at++);
      if (byte >= 32 || byte === OPERATOR.word) {
        stack.push(operandAt(view, at - 1));
        at += byte === OPERATOR.word ? 2 : byte === 255 ? 4 : byte >= 247 ? 1 : 0;
      } else if (byte === OPERATOR.call || byte === OPERATOR.callGlobal) {
        run(subroutine(byte === OPERATOR.call ? privateDict?.Subrs : font.globalSubrIndex, stack.pop()), depth + 1);
      } else if (byte === OPERATOR.return && font.version < 2) return;
      else if (byte === OPERATOR.setRegions) regionSet = stack.pop() ?? 0;
      else if (byte === OPERATOR.blend) blend();
      else {
        // Arithmetic could compute a subroutine's number. No current font uses it.
        if (byte === OPERATOR.escape && view.getUint8(at++) < FIRST_FLEX && view.getUint8(at - 1) > 0) throw damaged();
        if (STEMS.includes(byte) || HINT_MASKS.includes(byte)) stems += stack.length >> 1;
        if (HINT_MASKS.includes(byte)) at += (stems + 7) >> 3;
        stack.length = 0;
      }
    }
  };
  run(font.topDict.CharStrings[glyph], 0);
}

function operandAt(view: DataView, at: number): number {
  const byte = view.getUint8(at);
  if (byte === OPERATOR.word) return view.getInt16(at + 1);
  if (byte === 255) return view.getInt32(at + 1) / 0x10000;
  if (byte < 247) return byte - 139;
  const size = ((byte - 247) % 4) * 256 + view.getUint8(at + 1) + 108;
  return byte < 251 ? size : -size;
}

function checkComponents(tables: Tables, root: number): void {
  const [glyf, loca, head] = ['glyf', 'loca', 'head'].map((tag) => viewOf(tables.get(tag) ?? new Uint8Array()));
  const locate = (glyph: number): number =>
    head.getUint16(50) ? loca.getUint32(4 * glyph) : 2 * loca.getUint16(2 * glyph);
  let steps = 0;
  const visit = (glyph: number, depth: number): void => {
    const start = locate(glyph);
    steps += 1 + Math.abs(locate(glyph + 1) - start);
    if (steps > MAX_STEPS || depth > MAX_DEPTH) throw damaged();
    if (start === locate(glyph + 1) || glyf.getInt16(start) >= 0) return;
    for (let at = start + 10, flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; at += 2 + componentLength(flags)) {
      flags = glyf.getUint16(at);
      visit(glyf.getUint16(at + 2), depth + 1);
    }
  };
  visit(root, 0);
}

/** Makes `getGlyph`, through which fontkit reaches every outline, throw on a damaged one. */
export function guardOutlines(file: FontkitFont, tables: Tables): void {
  const checked = new Set<number>();
  const getGlyph = file.getGlyph.bind(file);
  file.getGlyph = (glyph, codePoints) => {
    if (!checked.has(glyph)) {
      const compact = file as unknown as Record<'CFF2' | 'CFF ', CompactFont>;
      if (tables.has('glyf')) checkComponents(tables, glyph);
      else checkCharstring(compact.CFF2 ?? compact['CFF '], glyph);
      checked.add(glyph);
    }
    return getGlyph(glyph, codePoints);
  };
}
