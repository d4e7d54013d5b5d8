export const POINTS_PER_PIXEL = 0.75;

export const toPoints = (pixels: number): number => pixels * POINTS_PER_PIXEL;

/** Chromium holds lengths in 1/64 px, and cuts off the rest. The nudge keeps float error from costing a step. */
export const snap = (pixels: number): number => Math.trunc(pixels * 64 + (pixels < 0 ? -1e-4 : 1e-4)) / 64 + 0;

/** For the widths of text, which must never come out too small. */
export const snapUp = (pixels: number): number => Math.ceil(pixels * 64 - 1e-4) / 64 + 0;
