// What several stages ask of a style.

import type { ComputedStyle } from '../css/computed-style.ts';
import type { Placement } from './render-node.ts';

export function placementOf({ position, float, display }: ComputedStyle): Placement {
  if (position === 'absolute' || position === 'fixed') return 'positioned';
  if (typeof position === 'object') return 'page';
  if (float !== 'none') return float === 'left' || float === 'right' ? 'float' : 'page';
  return display.startsWith('inline') || display.startsWith('ruby') ? 'inline' : 'block';
}

export const hasBackgroundColor = ({ backgroundColor }: ComputedStyle): boolean =>
  backgroundColor === 'currentcolor' || backgroundColor.alpha > 0;

export const hasBackgroundImage = ({ backgroundImage }: ComputedStyle): boolean =>
  backgroundImage.some((image) => image !== 'none');

export const hasBackground = (style: ComputedStyle): boolean => hasBackgroundColor(style) || hasBackgroundImage(style);

/** The breaks of its lines are chosen together, so that their spaces are as even as can be. */
export const breaksWholeParagraphs = ({ textWrapStyle, textAlign }: ComputedStyle): boolean =>
  textWrapStyle === 'pretty' && textAlign === 'justify';
