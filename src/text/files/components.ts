// The parts of a composite TrueType glyph: https://learn.microsoft.com/typography/opentype/spec/glyf

export const ARGUMENTS_ARE_WORDS = 0x1;
export const ARGUMENTS_ARE_OFFSETS = 0x2;
const HAS_SCALE = 0x8;
export const MORE_COMPONENTS = 0x20;
const HAS_TWO_SCALES = 0x40;
const HAS_MATRIX = 0x80;
export const HAS_INSTRUCTIONS = 0x100;
export const USE_MY_METRICS = 0x200;

/** The bytes of a component after its flags. */
export function componentLength(flags: number): number {
  const transformLength = flags & HAS_SCALE ? 2 : flags & HAS_TWO_SCALES ? 4 : flags & HAS_MATRIX ? 8 : 0;
  return (flags & ARGUMENTS_ARE_WORDS ? 6 : 4) + transformLength;
}
