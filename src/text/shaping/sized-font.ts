import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Face } from '../files/face.ts';
import type { Font } from '../font.ts';
import { SPACE } from '../line-breaking/characters.ts';
import type { LoadedFace } from '../matching/face-source.ts';
import { type FaceStyle, instantiate } from '../matching/instantiate.ts';
import type { ComplexShaping } from './complex/complex-shaping.ts';
import { capsSettings, type Features, hasFeature, resolveFeatures } from './features.ts';
import { isComplexScript } from './scripts.ts';
import { type Shaper, shaperFor } from './shaper.ts';

type Caps = ComputedStyle['fontVariantCaps'];

export interface SizedFont extends Font {
  readonly face: Face;
  /** From font units to the px of advances and offsets. */
  readonly advanceScale: number;
}

const SMALL_CAPS_SCALE = 0.7;
const MAX_FONT_SIZE = 10_000;

export function createFont(loaded: LoadedFace, style: FaceStyle, requestedSize: number): SizedFont {
  const { ascentOverride, descentOverride, lineGapOverride, sizeAdjust = 1 } = loaded.descriptors;
  // Chromium keeps fonts by their size in hundredths of a px.
  const size = Math.floor(Math.fround(Math.fround(Math.min(requestedSize * sizeAdjust, MAX_FONT_SIZE)) * 100)) / 100;
  const { face, syntheticBold, syntheticItalic } = instantiate(loaded, style, size);
  const { metrics, unitsPerEm } = face;
  const scale = size / unitsPerEm;
  // FreeType holds a size in 1/64 px, which decides where Chromium's long lines break.
  const advanceScale = Math.floor(size * 64) / 64 / unitsPerEm;
  const metric = (override: number | undefined, units: number): number =>
    override === undefined ? units * scale : override * size;
  return {
    face,
    size,
    advanceScale,
    syntheticBold,
    syntheticItalic,
    ascent: Math.round(metric(ascentOverride, metrics.ascent)),
    descent: Math.round(metric(descentOverride, metrics.descent)),
    lineGap: Math.round(metric(lineGapOverride, metrics.lineGap)),
    xHeight: metrics.xHeight * scale,
    capHeight: metrics.capHeight * scale,
    spaceWidth: face.advanceOf(face.glyphOf(SPACE)) * advanceScale,
    underlinePosition: metrics.underlinePosition * scale,
    underlineThickness: metrics.underlineThickness * scale,
  };
}

const hasCaps = (face: Face, caps: Caps): boolean =>
  Object.keys(capsSettings(caps)).every((tag) => hasFeature(face, 'GSUB', tag));

/** The variant of capitals that a face has, among the one asked for and its stand-in. */
function availableCaps(face: Face, caps: Caps): Caps | undefined {
  if (caps === 'normal' || caps === 'titling-caps') return caps;
  return [caps, caps.replace('petite', 'small') as Caps].find((variant) => hasCaps(face, variant));
}

/** A font with the features that a style asks of it. */
export class StyledFont {
  readonly font: SizedFont;
  readonly family: string;
  /** Where the face has no small capitals: the smaller font whose capitals stand in. */
  readonly smallCaps: StyledFont | undefined;
  readonly #features: Features;
  readonly #shapers = new Map<string, Shaper>();

  constructor(loaded: LoadedFace, style: ComputedStyle, isSmallCaps = false) {
    this.font = createFont(loaded, style, isSmallCaps ? Math.round(style.fontSize * SMALL_CAPS_SCALE) : style.fontSize);
    this.family = loaded.family;
    const caps = availableCaps(this.font.face, style.fontVariantCaps);
    this.#features = resolveFeatures(style, loaded.descriptors.featureSettings, caps ?? 'normal');
    this.smallCaps = caps || isSmallCaps ? undefined : new StyledFont(loaded, style, true);
  }

  shaper(script: string, complex: ComplexShaping): Shaper {
    let shaper = this.#shapers.get(script);
    if (!shaper) {
      const { face } = this.font;
      shaper = shaperFor(face, script, this.#features, isComplexScript(script) ? complex.shaperOf(face) : undefined);
      this.#shapers.set(script, shaper);
    }
    return shaper;
  }
}
