import { oncePer } from '../common/remember.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { type CornerRadius, usedColor } from '../css/values/computed.ts';
import { containsFixed } from '../layout/positioned/containing-styles.ts';
import { hasBackgroundImage } from '../render-tree/style-questions.ts';

/** What a style asks of painting. Most boxes ask nothing, and many share a style, so this is found once for each. */
export interface StyleTraits {
  readonly isVisible: boolean;
  readonly hasBackground: boolean;
  readonly hasBackgroundImage: boolean;
  /** A background, a border or a shadow. */
  readonly isDecorated: boolean;
  readonly hasOutline: boolean;
  /** Clockwise from the top left. Missing where all corners are square. */
  readonly radii: readonly CornerRadius[] | undefined;
  readonly isPositioned: boolean;
  /** Whatever makes a box contain fixed boxes also makes it a stacking context. */
  readonly containsFixed: boolean;
  /** The box and all in it are composited as a group. */
  readonly hasGroupEffect: boolean;
  readonly clipsOverflow: boolean;
  readonly decoratesText: boolean;
}

export const traitsOf: (style: ComputedStyle) => StyleTraits = oncePer(findTraits);

function findTraits(style: ComputedStyle): StyleTraits {
  const hasBackground = hasBackgroundImage(style) || usedColor(style.backgroundColor, style).alpha > 0;
  const hasBorder =
    style.borderTopWidth + style.borderRightWidth + style.borderBottomWidth + style.borderLeftWidth > 0 ||
    style.borderImageSource !== 'none';
  const radii = [
    style.borderTopLeftRadius,
    style.borderTopRightRadius,
    style.borderBottomRightRadius,
    style.borderBottomLeftRadius,
  ];
  return {
    isVisible: style.visibility === 'visible',
    hasBackground,
    hasBackgroundImage: hasBackgroundImage(style),
    isDecorated: hasBackground || hasBorder || style.boxShadow.length > 0,
    hasOutline: style.outlineStyle !== 'none' && style.outlineWidth > 0,
    radii: radii.some(({ x, y }) => x !== 0 && y !== 0) ? radii : undefined,
    isPositioned: style.position !== 'static' && typeof style.position === 'string',
    containsFixed: containsFixed(style),
    hasGroupEffect:
      style.opacity < 1 ||
      style.mixBlendMode !== 'normal' ||
      style.isolation === 'isolate' ||
      style.clipPath !== 'none' ||
      style.filter.length > 0 ||
      style.maskImage.some((image) => image !== 'none'),
    clipsOverflow: style.overflowX !== 'visible' || style.overflowY !== 'visible' || style.contain.includes('paint'),
    decoratesText: style.textDecorationLine.length > 0,
  };
}
