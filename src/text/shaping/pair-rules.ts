// Most text needs only a glyph for each character and kerning for each pair. This reads both straight from the
// tables, and tells where a font asks for more.

import { viewOf } from '../../common/bytes.ts';
import { firstIndex } from '../../common/numbers.ts';
import type { Face } from '../files/face.ts';
import { findKey } from '../files/sfnt.ts';
import type { Features } from './features.ts';
import {
  classOf,
  coverageIndex,
  follow,
  followAll,
  type Lookup,
  mayMatchChain,
  mayMatchContext,
  readFeatures,
  readLookups,
} from './layout-table.ts';

/** In place of a kerning value: only a full shaper can tell what happens here. */
export const NEEDS_SHAPER = 0x7fff;
/** In place of a glyph: the text ends. */
export const NO_GLYPH = 0xffff;

const DEFAULT_FEATURES = 'rvrn ltra ltrm ccmp locl rlig calt clig liga rclt curs kern dist'.split(' ');
const SUBSTITUTION = { single: 1, ligature: 4, context: 5, chain: 6, extension: 7 };
const POSITIONING = { pair: 2, firstMark: 4, lastMark: 6, context: 7, chain: 8, extension: 9 };
const IGNORES_BASES = 0x2;
const X_ADVANCE = 0x4;
const DEVICE_FIELDS = 0xf0;
const EMPTY_TABLE = new Uint8Array(10);

function valueLength(format: number): number {
  let length = 0;
  for (let bits = format; bits; bits >>= 1) length += 2 * (bits & 1);
  return length;
}

export class PairRules {
  readonly #isVaried: boolean;
  readonly #gsub: DataView;
  readonly #gpos: DataView;
  readonly #substitutions: readonly Lookup[];
  readonly #positionings: readonly Lookup[];
  /** The old `kern` table, where it is the one that counts. */
  readonly #kern: DataView | undefined;
  readonly #needsShaper: boolean;

  constructor({ tables, isVaried }: Face, script: string, { settings, language }: Features) {
    this.#isVaried = isVaried;
    this.#gsub = viewOf(tables.get('GSUB') ?? EMPTY_TABLE);
    this.#gpos = viewOf(tables.get('GPOS') ?? EMPTY_TABLE);
    const [substituting, positioning] = [this.#gsub, this.#gpos].map((view) => readFeatures(view, script, language));
    const active = (features: Map<string, number>): number[] =>
      [...features].filter(([tag]) => settings[tag] ?? DEFAULT_FEATURES.includes(tag)).map(([, list]) => list);
    this.#substitutions = readLookups(this.#gsub, active(substituting), SUBSTITUTION.extension);
    this.#positionings = readLookups(this.#gpos, active(positioning), POSITIONING.extension).filter(
      ({ type, flags }) => (type < POSITIONING.firstMark || type > POSITIONING.lastMark) && !(flags & IGNORES_BASES),
    );
    const kern = settings.kern === 0 || positioning.has('kern') ? undefined : tables.get('kern');
    this.#kern = kern && viewOf(kern);
    const hasVariedFeatures = this.#gsub.getUint16(2) > 0 && this.#gsub.getUint32(10) > 0;
    this.#needsShaper = hasVariedFeatures || tables.has('morx');
  }

  /** The glyph after the substitutions that need no context. */
  substitute(glyph: number): number {
    return this.#substitutions.reduce((current, lookup) => this.#substituteOne(lookup, current), glyph);
  }

  /** What is added to the advance of a glyph before another, or `NEEDS_SHAPER`. Both are as `cmap` gives them. */
  kerning(glyph: number, next: number): number {
    if (this.#needsShaper) return NEEDS_SHAPER;
    let [first, second] = [glyph, next];
    for (const lookup of this.#substitutions) {
      if (lookup.subtables.some((subtable) => this.#maySubstitute(lookup.type, subtable, first, second))) {
        return NEEDS_SHAPER;
      }
      [first, second] = [this.#substituteOne(lookup, first), this.#substituteOne(lookup, second)];
    }
    let total = this.#kern ? legacyKerning(this.#kern, first, second) : 0;
    for (const lookup of this.#positionings) total += this.#position(lookup, first, second);
    return Math.abs(total) < NEEDS_SHAPER ? total : NEEDS_SHAPER;
  }

  #substituteOne({ type, subtables }: Lookup, glyph: number): number {
    if (type !== SUBSTITUTION.single) return glyph;
    const view = this.#gsub;
    for (const subtable of subtables) {
      const index = coverageIndex(view, follow(view, subtable, 2), glyph);
      if (index < 0) continue;
      if (view.getUint16(subtable) === 1) return (glyph + view.getInt16(subtable + 4)) & 0xffff;
      return view.getUint16(subtable + 6 + 2 * index);
    }
    return glyph;
  }

  #maySubstitute(type: number, subtable: number, glyph: number, next: number): boolean {
    const view = this.#gsub;
    if (type === SUBSTITUTION.single) return false;
    if (type === SUBSTITUTION.chain) return mayMatchChain(view, subtable, glyph, next);
    if (type === SUBSTITUTION.context) return mayMatchContext(view, subtable, glyph);
    const index = coverageIndex(view, follow(view, subtable, 2), glyph);
    if (index < 0 || type !== SUBSTITUTION.ligature) return index >= 0;
    const ligatures = followAll(view, follow(view, subtable, 6 + 2 * index), 0);
    return ligatures.some((ligature) => view.getUint16(ligature + 2) < 2 || view.getUint16(ligature + 4) === next);
  }

  /** Infinite where the lookup may do more than kern. */
  #position({ type, subtables }: Lookup, glyph: number, next: number): number {
    const view = this.#gpos;
    for (const subtable of subtables) {
      if (type === POSITIONING.pair) {
        const record = next === NO_GLYPH ? -1 : findPair(view, subtable, glyph, next);
        if (record >= 0) return this.#advanceOf(subtable, record);
      } else if (type === POSITIONING.chain) {
        if (mayMatchChain(view, subtable, glyph, next)) return Infinity;
      } else if (mayMatchContext(view, subtable, glyph)) return Infinity;
    }
    return 0;
  }

  #advanceOf(subtable: number, record: number): number {
    const view = this.#gpos;
    const formats = view.getUint16(subtable + 4) | (view.getUint16(subtable + 6) << 8);
    let [advance, at] = [0, record];
    for (let bit = 0; bit < 16; bit++) {
      if (!(formats & (1 << bit))) continue;
      const value = view.getInt16(at);
      at += 2;
      if (1 << bit === X_ADVANCE) advance = value;
      else if (value !== 0 && (this.#isVaried || !((1 << (bit % 8)) & DEVICE_FIELDS))) return Infinity;
    }
    return advance;
  }
}

/** The offset of the values for a pair, or -1. */
function findPair(view: DataView, subtable: number, glyph: number, next: number): number {
  const covered = coverageIndex(view, follow(view, subtable, 2), glyph);
  if (covered < 0) return -1;
  const length = valueLength(view.getUint16(subtable + 4)) + valueLength(view.getUint16(subtable + 6));
  if (view.getUint16(subtable) === 1) {
    const set = follow(view, subtable, 10 + 2 * covered);
    const index = findKey(view, set + 2, length + 2, view.getUint16(set), next);
    return index < 0 ? -1 : set + 4 + index * (length + 2);
  }
  const row = classOf(view, follow(view, subtable, 8), glyph);
  const column = classOf(view, follow(view, subtable, 10), next);
  return subtable + 16 + (row * view.getUint16(subtable + 14) + column) * length;
}

/** Reads the usual `kern` table, with one list of horizontal pairs. Infinite for any other. */
function legacyKerning(view: DataView, glyph: number, next: number): number {
  if (view.getUint32(0) !== 1 || view.getUint16(8) !== 1) return Infinity;
  const key = glyph * 0x10000 + next;
  const count = view.getUint16(10);
  const index = firstIndex(count, (pair) => view.getUint32(18 + 6 * pair) >= key);
  return index < count && view.getUint32(18 + 6 * index) === key ? view.getInt16(22 + 6 * index) : 0;
}
