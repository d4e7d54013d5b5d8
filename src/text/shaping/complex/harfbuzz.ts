// Full shaping, by HarfBuzz.
import { clusterEnd } from '../characters.ts';
import { OTHER_SCRIPT } from '../scripts.ts';
import type { WordShaper } from '../shape-word.ts';
import { compileHarfBuzz } from './harfbuzz-binary.ts';
import { HarfBuzzInstance, type PlacedGlyph, type ShapingRequest } from './harfbuzz-instance.ts';

/** The memory of an instance never shrinks, and holds each font that it has seen. */
const MAX_INSTANCE_BYTES = 128 * 2 ** 20;
/** They show nothing, but HarfBuzz would look for their glyphs. */
const CONTROL = /[\p{Cc}\u2028\u2029\ufffc]/u;

let module: WebAssembly.Module | undefined;
let instance: HarfBuzzInstance | undefined;

function placeGlyphs(request: ShapingRequest): { glyphs: PlacedGlyph[]; isDamaged: boolean } {
  const current = instance ?? new HarfBuzzInstance(module as WebAssembly.Module);
  // One that throws is in an unknown state, and is not used again.
  instance = undefined;
  const glyphs = current.shape(request);
  if (current.byteLength <= MAX_INSTANCE_BYTES) instance = current;
  return { glyphs, isDamaged: current.isDamaged(request.face) };
}

const codePointsOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) ?? 0);

const shapeWithHarfBuzz: WordShaper = ({ text, before, after, script, isRightToLeft }, face, { settings, locale }) => {
  const codePoints = codePointsOf(before);
  const start = codePoints.length;
  const sources: number[] = [];
  for (let cluster = 0, end = 0; cluster < text.length; cluster = end) {
    end = clusterEnd(text, cluster);
    for (const character of text.slice(cluster, end)) {
      if (!CONTROL.test(character)) sources[codePoints.push(character.codePointAt(0) ?? 0) - 1] = cluster;
    }
  }
  const { glyphs, isDamaged } = placeGlyphs({
    face,
    codePoints: [...codePoints, ...codePointsOf(after)],
    start,
    end: codePoints.length,
    script: script === OTHER_SCRIPT ? undefined : script,
    language: locale,
    features: settings,
    isRightToLeft,
  });
  if (isRightToLeft) glyphs.reverse();
  const offsets = glyphs.flatMap(({ x, y }) => [x, y]);
  return {
    ids: glyphs.map(({ id }) => (id < face.file.numGlyphs ? id : 0)),
    advances: glyphs.map(({ advance }) => advance),
    clusters: glyphs.map(({ cluster }) => sources[cluster]),
    offsets: offsets.some(Boolean) ? offsets : [],
    isDamaged,
  };
};

/** Throws where WebAssembly cannot be used. */
export async function loadHarfBuzz(): Promise<WordShaper> {
  module ??= await compileHarfBuzz();
  instance ??= new HarfBuzzInstance(module);
  return shapeWithHarfBuzz;
}
