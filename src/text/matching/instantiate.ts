// https://drafts.csswg.org/css-fonts/#font-feature-variation-resolution

import { clamp } from '../../common/numbers.ts';
import type { Range } from '../../css/at-rules.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Face } from '../files/face.ts';
import type { LoadedFace } from './face-source.ts';
import type { Wanted } from './match-faces.ts';

export type FaceStyle = Wanted &
  Partial<Pick<ComputedStyle, 'fontVariationSettings' | 'fontSynthesisWeight' | 'fontSynthesisStyle'>>;

export interface Instance {
  readonly face: Face;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
}

const BOLD = 600;
const OBLIQUE_ANGLE = 14;

const within = (value: number, range: Range | undefined): number => (range ? clamp(value, ...range) : value);

function varyFace({ file, descriptors }: LoadedFace, style: FaceStyle, size: number): Face {
  const isSlanted = style.fontStyle !== 'normal';
  try {
    return file.instance({
      wght: within(style.fontWeight, descriptors.weight),
      wdth: within(style.fontStretch, descriptors.stretch),
      opsz: size,
      ...(isSlanted && (file.axes.has('ital') ? { ital: 1 } : { slnt: -OBLIQUE_ANGLE })),
      ...descriptors.variationSettings,
      ...style.fontVariationSettings,
    });
  } catch {
    // The variation tables are damaged, but the default outlines do not depend on them.
    return file.face;
  }
}

/** Sets the axes of a variable font, and finds what is left to fake. */
export function instantiate(loaded: LoadedFace, style: FaceStyle, size: number): Instance {
  const { file, descriptors } = loaded;
  const { traits, axes } = file;
  const face = axes.size > 0 ? varyFace(loaded, style, size) : file.face;
  const declaredWeight = descriptors.weight?.[1] ?? traits.weight[1];
  const isBold = declaredWeight >= BOLD || (!axes.has('wght') && traits.weight[1] >= BOLD);
  const isSlanted =
    (descriptors.style ?? 'normal') !== 'normal' || traits.style !== 'normal' || axes.has('ital') || axes.has('slnt');
  return {
    face,
    syntheticBold: style.fontWeight >= BOLD && !isBold && !face.hasColorGlyphs && style.fontSynthesisWeight !== 'none',
    syntheticItalic: style.fontStyle !== 'normal' && !isSlanted && style.fontSynthesisStyle !== 'none',
  };
}
