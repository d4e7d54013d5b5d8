import { FONT_MODULES } from 'virtual:font-modules';
import { platform } from '#platform';
import type { Range } from '../../css/at-rules.ts';
import { describeError, PagewrightError } from '../../diagnostics/errors.ts';
import type { Traits } from '../files/description.ts';
import { fontFromFile } from '../files/font-cache.ts';
import type { FontFile } from '../files/font-file.ts';
import { SlicedFont } from '../files/sliced-font.ts';

const MAX_FONT_BYTES = 2 ** 21;
const HOST_THE_FONTS =
  'Copy the folder node_modules/pagewright/fonts to where it can be read, and set the fontsUrl option to it.';

export interface BundledFace {
  readonly fileName: string;
  readonly traits: Traits;
}

export interface BundledFamily {
  /** In lower case. The first is its own, and the rest are those that it answers to. */
  readonly names: readonly string[];
  readonly faces: readonly BundledFace[];
  /** The characters for which it is worth fetching as a fallback. */
  readonly fallbackRange?: readonly Range[];
}

function face(fileName: string): BundledFace {
  const weight = fileName.includes('Bold') ? 700 : 400;
  const style = fileName.includes('Italic') ? 'italic' : 'normal';
  return { fileName, traits: { weight: [weight, weight], stretch: [100, 100], style } };
}

const twoFaces = (stem: string): BundledFace[] => [face(`${stem}-Regular.ttf`), face(`${stem}-Bold.ttf`)];
const fourFaces = (stem: string): BundledFace[] => [
  ...twoFaces(stem),
  face(`${stem}-Italic.ttf`),
  face(`${stem}-BoldItalic.ttf`),
];

/** `0-52f 2000-26ff` */
const ranges = (list: string): Range[] =>
  list.split(' ').map((range) => range.split('-').map((end) => Number.parseInt(end, 16)) as [number, number]);

/** What a browser falls back on when no family of a list is there. */
export const STANDARD_FAMILY: BundledFamily = {
  names: ['liberation serif', 'serif', 'times', 'times new roman', 'tinos'],
  faces: fourFaces('LiberationSerif'),
  fallbackRange: ranges('0-5ff 1d00-26ff 2c60-2e17 a717-a78c fb01-fb4f fe20-fe23 fffc-fffd'),
};

export const SANS_FAMILY: BundledFamily = {
  names: ['liberation sans', 'sans-serif', 'sans', 'system-ui', 'arial', 'helvetica', 'arimo'],
  faces: fourFaces('LiberationSans'),
};

export const EMOJI_FAMILY: BundledFamily = {
  names: ['twemoji', 'emoji'],
  faces: [face('Twemoji.woff2')],
  fallbackRange: ranges('23-39 a9-ae 203c-2b55 3030-3030 303d-303d 3297-3299 1f000-1faff'),
};

const CURRENCY_FAMILY: BundledFamily = {
  names: ['currency signs'],
  faces: twoFaces('CurrencySigns'),
  fallbackRange: ranges(
    '58f-58f 7fe-7ff 9f2-9f3 9fb-9fb af1-af1 bf9-bf9 17db-17db 20b6-20b7 20bb-20bc 20be-20be 20c0-20c1',
  ),
};

/** Full-width signs, for where there is no Chinese or Japanese font to give them. */
export const LAST_RESORT_FAMILY: BundledFamily = {
  ...CURRENCY_FAMILY,
  fallbackRange: ranges('fe69-fe69 ff04-ff04 ffe0-ffe6'),
};

export const FALLBACK_FAMILIES: readonly BundledFamily[] = [
  CURRENCY_FAMILY,
  {
    names: ['noto sans arabic'],
    faces: twoFaces('NotoSansArabic'),
    fallbackRange: ranges('600-6ff 750-77f 870-8ff fb50-fdff fe70-fefc'),
  },
  {
    names: ['noto sans devanagari'],
    faces: twoFaces('NotoSansDevanagari'),
    fallbackRange: ranges('900-97f 1cd0-1cff a830-a839 a8e0-a8ff'),
  },
  { names: ['noto sans thai'], faces: twoFaces('NotoSansThai'), fallbackRange: ranges('e00-e7f') },
  {
    names: ['dejavu sans'],
    faces: [face('DejaVuSans.ttf'), face('DejaVuSans-Bold.ttf')],
    fallbackRange: ranges(
      '0-7ff e3f-edf 10a0-10ff 1400-169f 1d00-2e2e 4dc0-4dff a4d0-a7ff fb00-fe2f fe70-feff fff9-fffd 10300-1032f 1d300-1f643',
    ),
  },
];

const FAMILIES: readonly BundledFamily[] = [
  STANDARD_FAMILY,
  SANS_FAMILY,
  { names: ['liberation mono', 'monospace', 'courier', 'courier new', 'cousine'], faces: fourFaces('LiberationMono') },
  EMOJI_FAMILY,
  ...FALLBACK_FAMILIES,
];

export const bundledFamily = (name: string): BundledFamily | undefined =>
  FAMILIES.find(({ names }) => names.includes(name));

/** The face that `local()` names, such as `Arial Bold` or `LiberationSans-Bold`. */
export function bundledFaceNamed(name: string): BundledFace | undefined {
  const [, stem, bold, italic] =
    /^(.*?)(?:ps)?(?:regular)?(bold)?(italic)?(?:mt)?$/.exec(name.replace(/[ -]/g, '')) ?? [];
  const family = FAMILIES.find(({ names }) => names.some((known) => known.replaceAll(' ', '') === stem));
  return family?.faces.find(
    ({ traits }) => traits.weight[0] > 400 === !!bold && (traits.style === 'italic') === !!italic,
  );
}

function notLoaded(fileName: string, remedy: string, cause: unknown): PagewrightError {
  const message = `The bundled font ${fileName} was not loaded: ${describeError(cause)}. ${remedy}`;
  return new PagewrightError('fonts-not-found', message, { cause });
}

async function readModule(fileName: string, index: number): Promise<Uint8Array> {
  try {
    const load = FONT_MODULES[fileName]?.[index];
    if (!load) throw new Error('PAGEWRIGHT_WITHOUT_FONTS has left it out of the bundle');
    const parts = await Promise.all(load());
    return platform.inflate(platform.decodeBase64(parts.map((part) => part.default).join('')), MAX_FONT_BYTES);
  } catch (cause) {
    throw notLoaded(fileName, `${HOST_THE_FONTS} Or deploy every file of the bundle.`, cause);
  }
}

async function readBundledFont(fileName: string, folder: URL | undefined): Promise<Uint8Array | SlicedFont> {
  const file = await platform.readBundledFont(fileName, folder);
  if (file) return file;
  const first = await readModule(fileName, 0);
  return FONT_MODULES[fileName]?.length === 1 ? first : new SlicedFont(first, (index) => readModule(fileName, index));
}

export async function openBundledFont(fileName: string, fontsUrl: string | URL | undefined): Promise<FontFile> {
  try {
    const folder = fontsUrl === undefined ? undefined : new URL(platform.toUrl(fontsUrl).href.replace(/\/?$/, '/'));
    return await fontFromFile(`${folder ?? ''}${fileName}`, 0, () => readBundledFont(fileName, folder));
  } catch (cause) {
    throw cause instanceof PagewrightError ? cause : notLoaded(fileName, HOST_THE_FONTS, cause);
  }
}
