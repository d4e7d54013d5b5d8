// A `FontFace` tells neither its bytes nor its address. Its file is looked for among those that the page has fetched,
// and known by the measures of its glyphs.
import { once, remember } from '../../common/remember.ts';
import type { Job } from '../../options/job.ts';
import type { Loader } from '../../resources/resource.ts';
import type { Face } from '../../text/files/face.ts';
import { fontFromBytes } from '../../text/files/font-cache.ts';
import { screenStyleOf } from './screen-style.ts';

export interface LoadedFont {
  readonly family: string;
  readonly face: FontFace;
  readonly page: Document;
  /** Whether a displayed element names its family. */
  readonly isUsed: () => boolean;
}

const FONT_ADDRESS = /\.(?:woff2?|ttf|otf)(?:$|[?#])/i;
const SIZE = 1000;
const SAMPLES = 24;
/** A font may swap its small letters when they stand alone. */
const LEAST_LIKENESS = 0.5;
/** Advances are rounded to px where text is hinted, and outlines are bounded by whole px. */
const [ADVANCE_TOLERANCE, EXTENT_TOLERANCE] = [1, 20];

const unquoted = (family: string): string => family.trim().replace(/^["']|["']$/g, '');

export function findLoadedFonts(page: Document, displayed: readonly Element[]): LoadedFont[] {
  const used = once(() => {
    const lists = new Set(displayed.map((element) => screenStyleOf(element)?.fontFamily ?? ''));
    return new Set([...lists].flatMap((list) => list.toLowerCase().split(',').map(unquoted)));
  });
  const faces: FontFace[] = [];
  // Firefox cannot iterate over the set in a frame.
  page.fonts.forEach((face) => void faces.push(face));
  return faces
    .filter(({ status }) => status === 'loaded' || status === 'loading')
    .map((face) => {
      const family = unquoted(face.family);
      return { family, face, page, isUsed: () => used().has(family.toLowerCase()) };
    });
}

function samplesOf(file: Face, { unicodeRange }: FontFace): number[] {
  const ranges = Array.from(unicodeRange.matchAll(/U\+([\dA-F]+)(?:-([\dA-F]+))?/gi), ([, first, last = first]) =>
    [first, last].map((digits) => Number.parseInt(digits, 16)),
  );
  // Marks, and letters that take their form from their neighbours, do not measure as their plain glyph does.
  const codes = file.file.characterSet.filter(
    (code) =>
      ranges.some(([first, last]) => code >= first && code <= last) &&
      /[\p{Lu}\p{Ll}\p{Nd}\p{Co}\p{Ideographic}]/u.test(String.fromCodePoint(code)) &&
      file.glyphOf(code) !== 0,
  );
  const step = Math.ceil(Math.min(codes.length, 4 * SAMPLES) / SAMPLES);
  return codes.slice(0, 4 * SAMPLES).filter((_, index) => index % step === 0);
}

/** The share of the samples that measure in the browser as they do in the file. */
function likeness(file: Face, { family, face, page }: LoadedFont): number {
  const context = page.createElement('canvas').getContext('2d');
  const samples = samplesOf(file, face);
  if (!context || samples.length === 0) return 0;
  // A variable font is compared at the weight that its file has by default.
  const weight = face.weight.includes(' ') ? (file.file.variationAxes.wght?.default ?? 400) : face.weight;
  context.font = `${face.style.split(' ')[0]} ${weight} ${SIZE}px ${JSON.stringify(family)}`;
  const scale = SIZE / file.unitsPerEm;
  const alike = samples.filter((code) => {
    const glyph = file.glyphOf(code);
    const { width, actualBoundingBoxRight } = context.measureText(String.fromCodePoint(code));
    return (
      Math.abs(width - file.advanceOf(glyph) * scale) <= ADVANCE_TOLERANCE &&
      Math.abs(actualBoundingBoxRight - file.extentOf(glyph).right * scale) <= EXTENT_TOLERANCE
    );
  });
  return alike.length / samples.length;
}

function ruleFor({ family, face }: LoadedFont, url: string): string {
  const { weight, style, stretch, unicodeRange, featureSettings } = face;
  return `@font-face { font-family: ${JSON.stringify(family)}; src: url(${JSON.stringify(url)}); font-weight: ${weight};
    font-style: ${style}; font-stretch: ${stretch}; unicode-range: ${unicodeRange}; font-feature-settings: ${featureSettings} }`;
}

function waitFor(face: FontFace, time: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.min(time, 2 ** 31 - 1));
    const end = (): void => resolve(clearTimeout(timer));
    face.loaded.then(end, end);
  });
}

/** `@font-face` rules for the fonts that the element uses, and that neither a stylesheet nor an option declares. */
export async function rulesForScriptedFonts(
  { fonts, loader, lacksStylesheet }: { fonts: readonly LoadedFont[]; loader: Loader; lacksStylesheet: boolean },
  declared: readonly { family: string }[],
  job: Job,
): Promise<string[]> {
  const known = new Set([...declared, ...(job.options.fonts ?? [])].map(({ family }) => family.toLowerCase()));
  const unknown = fonts.filter(({ family, isUsed }) => !known.has(family.toLowerCase()) && isUsed());
  const files = new Map<string, Promise<Face | undefined>>();
  const open = async (url: string): Promise<Face | undefined> => {
    const resource = await loader.load(url, { kind: 'font', warn: () => undefined });
    const file = resource && (await fontFromBytes(resource.bytes, '', job.limits.resourceBytes).catch(() => undefined));
    return file?.face;
  };
  const find = async (font: LoadedFont): Promise<string[]> => {
    await waitFor(font.face, job.limits.resourceTime);
    let best = { url: '', likeness: LEAST_LIKENESS };
    const entries = font.page.defaultView?.performance.getEntriesByType('resource') ?? [];
    for (const { name: url } of entries.filter(({ name }) => FONT_ADDRESS.test(name))) {
      const file = await remember(files, url, () => open(url));
      const found = { url, likeness: file ? likeness(file, font) : 0 };
      if (found.likeness > best.likeness) best = found;
      if (best.likeness === 1) break;
    }
    if (best.url) return [ruleFor(font, best.url)];
    if (!lacksStylesheet && !job.options.resolveFont)
      job.warn(
        'broken-font',
        `The font ${font.family} was made by a script, and its file was not found. Give it in the fonts option.`,
      );
    return [];
  };
  return (await Promise.all(unknown.map(find))).flat();
}
