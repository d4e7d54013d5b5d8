import { platform } from '#platform';
import { once, remember } from '../../common/remember.ts';
import type { FontFaceRule } from '../../css/at-rules.ts';
import type { FontDescription } from '../../css/compute-environment.ts';
import { INITIAL_STYLE } from '../../css/properties/compute-style.ts';
import type { FontFamily } from '../../css/values/computed.ts';
import type { Job } from '../../options/job.ts';
import type { Loader } from '../../resources/resource.ts';
import { prefersEmoji } from '../shaping/characters.ts';
import { HAN_REGIONS, languageTag } from '../shaping/features.ts';
import {
  type BundledFamily,
  bundledFamily,
  EMOJI_FAMILY,
  FALLBACK_FAMILIES,
  LAST_RESORT_FAMILY,
  openBundledFont,
  SANS_FAMILY,
  STANDARD_FAMILY,
} from './bundled-fonts.ts';
import { DeclaredFonts } from './declared-fonts.ts';
import { ANY_CHARACTER, type FaceSource, FileSource, isInRanges, SourceList } from './face-source.ts';
import { LOOK_ALIKES, listFontPackages, packageOf } from './font-packages.ts';
import type { FaceStyle } from './instantiate.ts';
import { matchFaces, type Wanted } from './match-faces.ts';

const REGULAR: Wanted = { fontWeight: 400, fontStyle: 'normal', fontStretch: 100 };

/** Chromium on Linux passes over these generic names, so they count only after the rest of a list. */
const LATE_GENERICS: Readonly<Record<string, string>> = {
  'ui-sans-serif': 'sans-serif',
  'ui-rounded': 'sans-serif',
  'ui-monospace': 'monospace',
};

const installedFamily = (family: string, wanted: Wanted): FaceSource =>
  new SourceList(async () => (await import('./installed-fonts.ts')).installedFamily(family, wanted));

/** What a private character means depends on its font, so no other font may stand in. */
const isPublic = (cluster: string): boolean => !/^\p{Co}/u.test(cluster);

const limitedTo = (source: FaceSource, isWanted: (cluster: string) => boolean): FaceSource => ({
  find: (cluster) => (isWanted(cluster) ? source.find(cluster) : undefined),
  load: () => source.load(),
});

/** Every font that one document can use. */
export class FontLibrary {
  /** A font whose glyph 0 is a box. */
  readonly boxSource: FaceSource;
  readonly #job: Job;
  readonly #declared: DeclaredFonts;
  readonly #sources = new Map<string, FaceSource>();
  readonly #packages = once(listFontPackages);
  readonly #packaged = once(async () => new (await import('./packaged-fonts.ts')).PackagedFonts(this.#job.warn));

  constructor(rules: readonly FontFaceRule[], loader: Loader, job: Job) {
    this.#job = job;
    this.#declared = new DeclaredFonts(rules, loader, job);
    this.boxSource = this.#bundled(SANS_FAMILY, REGULAR);
  }

  /** All the places to look for a character, in order. */
  sourcesFor(font: FaceStyle & FontDescription, language: string): FaceSource {
    const { fallbackFonts = [], systemFonts = 'fallback' } = this.#job.options;
    const hasInstalled = systemFonts !== false && platform.files !== undefined;
    const named = (name: string): FaceSource[] => this.#family({ name, isGeneric: false }, font);
    const late = font.fontFamily.flatMap(({ name, isGeneric }) => (isGeneric && LATE_GENERICS[name]) || []);
    // In these languages, Chromium's default font and its `sans-serif` are the Noto Sans CJK of a region.
    const region = HAN_REGIONS[languageTag(language) ?? ''];
    const hasOwnFonts = this.#declared.optionFamilies.size > 0 || fallbackFonts.length > 0;
    const ofLanguage = hasInstalled && region && !hasOwnFonts ? [installedFamily(`noto sans cjk ${region}`, font)] : [];
    const listed = font.fontFamily.flatMap((family) => {
      const isDefault =
        font.fontFamily === INITIAL_STYLE.fontFamily || (family.isGeneric && family.name === 'sans-serif');
      return [...(isDefault ? ofLanguage : []), ...this.#family(family, font)];
    });
    // A bold face may lack characters that its regular one has.
    const weights = [font, REGULAR];
    const installed = async (): Promise<FaceSource[]> =>
      (await import('./installed-fonts.ts')).installedFallbacks(font, language);
    const packaged = async (): Promise<FaceSource[]> =>
      this.#packages().length > 0 ? (await this.#packaged()).fallbacks(this.#packages(), font, language) : [];
    return new SourceList([
      ...listed,
      ...late.flatMap(named),
      ...fallbackFonts.flatMap(named),
      ...ofLanguage,
      limitedTo(this.#fallback(EMOJI_FAMILY, font), prefersEmoji),
      this.#fallback(STANDARD_FAMILY, font),
      ...weights.flatMap((wanted) => FALLBACK_FAMILIES.map((family) => this.#fallback(family, wanted))),
      this.#fallback(EMOJI_FAMILY, font),
      ...[...this.#declared.optionFamilies].flatMap(named),
      limitedTo(new SourceList(packaged), isPublic),
      ...(hasInstalled ? [limitedTo(new SourceList(installed), isPublic)] : []),
      this.#fallback(LAST_RESORT_FAMILY, font),
    ]);
  }

  /** Whether the first family of a list is nowhere to be had. It is known once the list's first font has loaded. */
  lacksFirstFamily(font: FontDescription): boolean {
    const [first] = font.fontFamily;
    const family = first.name.toLowerCase();
    if (first.isGeneric || bundledFamily(family) || this.#declared.has(family)) return false;
    return !packageOf(family, this.#packages()) && !this.#family(first, font).some((each) => each.find(ANY_CHARACTER));
  }

  #family({ name, isGeneric }: FontFamily, wanted: Wanted): FaceSource[] {
    const { resolveFont, systemFonts } = this.#job.options;
    const family = name.toLowerCase();
    // The caller may redefine a generic family, which a document may not.
    if (isGeneric ? this.#declared.optionFamilies.has(family) : this.#declared.has(family)) {
      const match = async (): Promise<FaceSource[]> =>
        matchFaces(await this.#declared.facesOf(family), wanted).map(({ source }) => source);
      return [new SourceList(match)];
    }
    const sources: FaceSource[] = [];
    if (resolveFont) {
      const request = { family: name, weight: wanted.fontWeight, style: wanted.fontStyle };
      const open = async (): Promise<FaceSource[]> => [
        new (await import('./resolved-font.ts')).ResolvedFont(request, this.#job),
      ];
      sources.push(this.#shared(JSON.stringify(request), () => new SourceList(open)));
    }
    const bundled = bundledFamily(family);
    const key = `${family} ${wanted.fontWeight} ${wanted.fontStyle} ${wanted.fontStretch}`;
    const installed = (own: string): FaceSource => this.#shared(`${own} ${key}`, () => installedFamily(own, wanted));
    const hasInstalled = systemFonts === true && platform.files !== undefined && !isGeneric;
    const lookAlike = LOOK_ALIKES.get(family);
    // The real font is better than one with its widths.
    if (hasInstalled) sources.push(installed(family));
    const isAlias = isGeneric || (bundled && bundled.names[0] !== family);
    const fontPackage = isAlias ? undefined : packageOf(family, this.#packages());
    if (fontPackage) sources.push(new SourceList(async () => [(await this.#packaged()).family(fontPackage, wanted)]));
    if (hasInstalled && lookAlike) sources.push(installed(lookAlike));
    if (bundled)
      sources.push(
        bundled === EMOJI_FAMILY
          ? limitedTo(this.#bundled(bundled, wanted), prefersEmoji)
          : this.#bundled(bundled, wanted),
      );
    return sources;
  }

  #bundled({ names, faces }: BundledFamily, wanted: Wanted): FaceSource {
    const [{ fileName }] = matchFaces(faces, wanted);
    const { fontsUrl } = this.#job.options;
    return this.#shared(fileName, () => new FileSource(names[0], {}, () => openBundledFont(fileName, fontsUrl)));
  }

  #fallback(family: BundledFamily, wanted: Wanted): FaceSource {
    const { fallbackRange = [] } = family;
    return limitedTo(this.#bundled(family, wanted), (cluster) =>
      isInRanges(fallbackRange, cluster.codePointAt(0) ?? 0x20),
    );
  }

  #shared(key: string, create: () => FaceSource): FaceSource {
    return remember(this.#sources, key, create);
  }
}
