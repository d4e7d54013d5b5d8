// The faces of `@font-face` rules and of the `fonts` option.

import { platform } from '#platform';
import type { FontFaceRule, FontSource } from '../../css/at-rules.ts';
import { STANDARD_CONTEXT } from '../../css/declaration.ts';
import { parseFontFaceRule } from '../../css/properties/descriptors.ts';
import type { DeclarationSyntax } from '../../css/syntax/parse-rules.ts';
import { describeError } from '../../diagnostics/errors.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import { invalidOption } from '../../options/checks.ts';
import type { Job } from '../../options/job.ts';
import type { FontOptions } from '../../options/options.ts';
import { describeAddress, resolveUrl } from '../../resources/addresses.ts';
import type { Loader, ResourceRequest } from '../../resources/resource.ts';
import type { Traits } from '../files/description.ts';
import { fontFromBytes } from '../files/font-cache.ts';
import type { FontFile } from '../files/font-file.ts';
import { bundledFaceNamed, openBundledFont } from './bundled-fonts.ts';
import { type Descriptors, type FaceSource, FileSource } from './face-source.ts';

export interface DeclaredFace {
  readonly traits: Traits;
  readonly source: FaceSource;
}

const UNREADABLE_FORMAT = /^(embedded-opentype|svg)$/i;
const NORMAL: Traits = { weight: [400, 400], stretch: [100, 100], style: 'normal' };

const traitsOf = ({ weight, stretch, style }: Descriptors, own: Traits): Traits => ({
  weight: weight ?? own.weight,
  stretch: stretch ?? own.stretch,
  style: style ?? own.style,
});

/** `label` completes "The font …". `name` picks from a collection. */
export async function openOrWarn(
  bytes: Uint8Array,
  name: string,
  label: string,
  { limits, warn }: Pick<Job, 'limits' | 'warn'>,
): Promise<FontFile | undefined> {
  try {
    const file = await fontFromBytes(bytes, name, limits.resourceBytes);
    if (file.face.hasPaintGraphs) {
      const effect = 'They print in one colour, or from the next font. Use its COLRv0 or bitmap build.';
      warn('broken-font', `The font ${label} has COLRv1 glyphs, which are not supported. ${effect}`);
    }
    return file;
  } catch (error) {
    warn('broken-font', `The font ${label} cannot be used: ${describeError(error)}. The next font takes its place.`);
    return undefined;
  }
}

/** The option takes its values as a rule would. */
function descriptorsOf({ weight, style, unicodeRange }: FontOptions, index: number): Descriptors {
  const values = { 'font-family': 'a', src: 'local(a)', 'font-weight': weight, 'unicode-range': unicodeRange };
  const declarations = Object.entries(values).map(
    ([name, value]): DeclarationSyntax => ({
      type: 'declaration',
      name,
      text: String(value ?? ''),
      isImportant: false,
      offset: 0,
    }),
  );
  const rule = parseFontFaceRule(declarations, STANDARD_CONTEXT);
  if (weight !== undefined && !rule?.weight) {
    throw invalidOption(`fonts[${index}].weight`, weight, "a number up to 1000, 'bold' or a range such as '100 900'");
  }
  if (unicodeRange !== undefined && !rule?.unicodeRange) {
    throw invalidOption(`fonts[${index}].unicodeRange`, unicodeRange, "ranges as in CSS, such as 'U+4E00-9FFF'");
  }
  return { weight: rule?.weight, style, unicodeRange: rule?.unicodeRange };
}

export class DeclaredFonts {
  /** The families of the `fonts` option, in its order. */
  readonly optionFamilies = new Set<string>();
  readonly #loader: Loader;
  readonly #job: Job;
  /** By family in lower case. */
  readonly #families = new Map<string, (() => Promise<DeclaredFace>)[]>();

  constructor(rules: readonly FontFaceRule[], loader: Loader, job: Job) {
    this.#loader = loader;
    this.#job = job;
    for (const rule of rules) {
      const source = new FileSource(rule.family, rule, () => this.#openRule(rule));
      this.#add(rule.family, async () => ({ traits: traitsOf(rule, NORMAL), source }));
    }
    for (const [index, font] of (job.options.fonts ?? []).entries()) this.#addOption(font, descriptorsOf(font, index));
  }

  has(family: string): boolean {
    return this.#families.has(family);
  }

  /** The one declared last comes first. */
  async facesOf(family: string): Promise<DeclaredFace[]> {
    return (await Promise.all((this.#families.get(family) ?? []).map((describe) => describe()))).reverse();
  }

  #add(family: string, describe: () => Promise<DeclaredFace>): void {
    const name = family.toLowerCase();
    if (!this.#families.get(name)?.push(describe)) this.#families.set(name, [describe]);
  }

  #addOption(font: FontOptions, descriptors: Descriptors): void {
    let file: Promise<FontFile | undefined> | undefined;
    const open = (): Promise<FontFile | undefined> => {
      file ??= this.#openOption(font);
      return file;
    };
    const source = new FileSource(font.family, descriptors, open);
    const family = font.family.toLowerCase();
    this.optionFamilies.add(family);
    this.#add(family, async () => {
      // A file is read for its weight and style only where there is a choice to make.
      const isDescribed = descriptors.weight || descriptors.unicodeRange || this.#families.get(family)?.length === 1;
      const isInMemory = typeof font.src !== 'string' && 'byteLength' in font.src;
      const own = isDescribed && !isInMemory ? undefined : (await open())?.traits;
      return { traits: traitsOf(descriptors, own ?? NORMAL), source };
    });
  }

  #openOption({ family, src }: FontOptions): Promise<FontFile | undefined> {
    if (typeof src !== 'string' && 'byteLength' in src) {
      return openOrWarn(ArrayBuffer.isView(src) ? src : new Uint8Array(src), family, `"${family}"`, this.#job);
    }
    const { baseUrl } = this.#loader;
    const isPath = platform.files !== undefined && !baseUrl;
    const url = isPath ? platform.toUrl(src).href : resolveUrl(String(src), baseUrl);
    return this.#openUrl(url, family, { kind: 'font', isFromCaller: true, warn: this.#job.warn });
  }

  async #openUrl(
    url: string,
    family: string,
    request: ResourceRequest & { warn: Warn },
  ): Promise<FontFile | undefined> {
    const resource = await this.#loader.load(url, request);
    const name = /#([^#]+)$/.exec(url)?.[1] ?? family;
    const job = { limits: this.#job.limits, warn: request.warn };
    return resource && openOrWarn(resource.bytes, name, `"${family}" from ${describeAddress(url)}`, job);
  }

  async #openLocal(name: string): Promise<FontFile | undefined> {
    const { systemFonts, fontsUrl } = this.#job.options;
    const installed = systemFonts === true && (await (await import('./installed-fonts.ts')).openFaceNamed(name));
    const bundled = bundledFaceNamed(name);
    return installed || (bundled && openBundledFont(bundled.fileName, fontsUrl));
  }

  #openSource(source: FontSource, family: string, warn: Warn): Promise<FontFile | undefined> | undefined {
    if (source.type === 'local') return this.#openLocal(source.name.toLowerCase());
    if (UNREADABLE_FORMAT.test(source.format ?? '')) return undefined;
    return this.#openUrl(source.url, family, { kind: 'font', referrer: source.referrer, warn });
  }

  /** A failure counts only if no later source makes up for it. */
  async #openRule({ family, sources }: FontFaceRule): Promise<FontFile | undefined> {
    let failure: Parameters<Warn> | undefined;
    for (const source of sources) {
      const warnings: Parameters<Warn>[] = [];
      const file = await this.#openSource(source, family, (...warning) => warnings.push(warning));
      failure ??= warnings[0];
      if (!file) continue;
      for (const warning of warnings) this.#job.warn(...warning);
      return file;
    }
    if (failure) this.#job.warn(...failure);
    return undefined;
  }
}
