export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const SPACE = 0x20;
export const NO_BREAK_SPACE = 0xa0;
export const SOFT_HYPHEN = 0xad;
export const IDEOGRAPHIC_SPACE = 0x3000;
/** Stands for an atomic inline in the text of a paragraph. */
export const OBJECT_REPLACEMENT = 0xfffc;

export const isBreakableSpace = (code: number): boolean => code === SPACE || code === TAB || code === LINE_FEED;
