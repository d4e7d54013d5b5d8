// What lies behind the element on the screen becomes the background of the paper.
import type { ComputedStyle } from '../css/computed-style.ts';
import { type Color, usedColor } from '../css/values/computed.ts';
import { luminance, rgb } from '../graphics/colors.ts';
import { hasBackgroundImage } from '../render-tree/style-questions.ts';

export interface Backdrop {
  /** The background properties for the page. Missing where it stays as it is. */
  readonly background: Partial<ComputedStyle> | undefined;
  /** For headers, footers and contents. */
  readonly textColor: Color;
}

const [WHITE, BLACK, DARK_CANVAS] = [rgb(0xffffff), rgb(0), rgb(0x121212)];
/** Between two luminances. */
const LEAST_CONTRAST = 0.3;

const colorOf = (style: ComputedStyle): Color =>
  style.backgroundClip.includes('text') ? rgb(0, 0) : usedColor(style.backgroundColor, style);
const contrast = (first: Color, second: Color): number => Math.abs(luminance(first) - luminance(second));

function over(below: Color, { red, green, blue, alpha }: Color): Color {
  const mix = (top: number, bottom: number): number => top * alpha + bottom * (1 - alpha);
  return { red: mix(red, below.red), green: mix(green, below.green), blue: mix(blue, below.blue), alpha: 1 };
}

/** A picture that stands once, such as a logo, is somewhere else than behind the element. */
const isCoveredByImage = (style: ComputedStyle): boolean =>
  hasBackgroundImage(style) &&
  !style.backgroundClip.includes('text') &&
  (style.backgroundSize.includes('cover') ||
    style.backgroundRepeat[0].y !== 'no-repeat' ||
    (style.backgroundImage.every((image) => image === 'none' || image.type !== 'url') &&
      typeof style.backgroundSize[0] === 'object' &&
      style.backgroundSize[0].x === 'auto'));

function imageLayersOf(style: ComputedStyle): Partial<ComputedStyle> {
  const { backgroundImage, backgroundSize, backgroundRepeat, backgroundPositionX, backgroundPositionY } = style;
  // A gradient that ended at the page's margins would start again in them.
  const backgroundAttachment = ['fixed'] as const;
  return {
    backgroundImage,
    backgroundSize,
    backgroundRepeat,
    backgroundPositionX,
    backgroundPositionY,
    backgroundAttachment,
  };
}

/** A scrim, such as the one under a dialog, is no part of the document. */
export const hidesWhatIsBelow = (style: ComputedStyle): boolean =>
  colorOf(style).alpha === 1 || isCoveredByImage(style);

/** `stack` is the ancestors, from the root down, with the boxes that lie on each. */
export function findBackdrop(
  ancestors: readonly ComputedStyle[],
  stack: readonly ComputedStyle[],
  target: ComputedStyle,
  isSeen: boolean,
): Backdrop {
  const canvas = ancestors[0].colorScheme === 'dark' ? DARK_CANVAS : WHITE;
  const lastOpaque = stack.findLastIndex((style) => colorOf(style).alpha === 1);
  const layers = stack.slice(Math.max(0, lastOpaque));
  const behind = layers.map(colorOf).reduce(over, canvas);
  const pictured = layers.findLast(isCoveredByImage);
  // An element that nobody sees was not designed for what it happens to lie on.
  const shows = colorOf(target).alpha < 1 && (isSeen || contrast(target.color, behind) > contrast(target.color, WHITE));
  const color = shows ? behind : WHITE;
  const inherited = ancestors[ancestors.length - 1].color;
  const candidates = [ancestors[1]?.color ?? inherited, inherited, BLACK];
  const textColor = candidates.find((candidate) => contrast(candidate, color) > LEAST_CONTRAST) ?? WHITE;
  if (shows && pictured)
    return { background: { ...imageLayersOf(pictured), backgroundColor: color }, textColor: inherited };
  return {
    background: canvas === WHITE && contrast(color, WHITE) < 0.001 ? undefined : { backgroundColor: color },
    textColor,
  };
}
