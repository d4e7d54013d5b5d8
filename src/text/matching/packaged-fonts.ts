// The faces of a Fontsource package, as its own stylesheets declare them.
import { platform } from '#platform';
import { BoundedCache } from '../../common/bounded-cache.ts';
import { once, remember } from '../../common/remember.ts';
import type { FontFaceRule } from '../../css/at-rules.ts';
import { STANDARD_CONTEXT } from '../../css/declaration.ts';
import { parseFontFaceRule } from '../../css/properties/descriptors.ts';
import { isDeclaration, parseRules } from '../../css/syntax/parse-rules.ts';
import { describeError } from '../../diagnostics/errors.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import type { Traits } from '../files/description.ts';
import { fontFromFile } from '../files/font-cache.ts';
import type { FontFile } from '../files/font-file.ts';
import { type FaceSource, FileSource, SourceList } from './face-source.ts';
import type { FontPackage } from './font-packages.ts';
import { rankFamily } from './installed-fonts.ts';
import { matchFaces, type Wanted } from './match-faces.ts';

const MAX_CACHED_CHARACTERS = 4_000_000;
const rulesOfSheet = new BoundedCache<string, readonly FontFaceRule[]>(MAX_CACHED_CHARACTERS);

/** A static package has a sheet for each face, such as `700-italic.css`. */
function staticSheet(names: readonly string[], wanted: Wanted): string | undefined {
  const sheets = names.flatMap((name) => {
    const [, weight, italic] = /^(\d{3})(-italic)?\.css$/.exec(name) ?? [];
    const traits: Traits = { weight: [+weight, +weight], stretch: [100, 100], style: italic ? 'italic' : 'normal' };
    return weight ? { name, traits } : [];
  });
  return matchFaces(sheets, wanted)[0]?.name;
}

/** A variable package has one for each set of axes. That of the weight alone is its default, and has the smallest files. */
function variableSheet(names: readonly string[], { fontStretch, fontStyle }: Wanted): string | undefined {
  const axes = fontStretch === 100 ? ['wght'] : ['standard', 'wdth', 'wght'];
  const slanted = fontStyle === 'normal' ? [] : [...axes.map((axis) => `${axis}-italic`), 'standard-italic', 'slnt'];
  return [...slanted, ...axes].map((stem) => `${stem}.css`).find((name) => names.includes(name));
}

function readRules(url: URL): readonly FontFaceRule[] {
  const known = rulesOfSheet.get(url.href);
  if (known) return known;
  const text = new TextDecoder().decode(platform.files?.inspect(url, ({ read, size }) => read(0, size)));
  const context = { ...STANDARD_CONTEXT, baseUrl: url.href };
  const rules = parseRules(text, 1).rules.flatMap(
    ({ name, contents = [] }) =>
      (name === 'font-face' && parseFontFaceRule(contents.filter(isDeclaration), context)) || [],
  );
  if (rules.length === 0) throw new Error('its stylesheet declares no font');
  rulesOfSheet.set(url.href, rules, text.length);
  return rules;
}

/** The packaged fonts of one document. */
export class PackagedFonts {
  readonly #warn: Warn;
  /** By the address of their stylesheet. */
  readonly #faces = new Map<string, FaceSource>();

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** Nothing of the package is read until a character gets this far. */
  family(fontPackage: FontPackage, wanted: Wanted): FaceSource {
    const face = once(() => {
      const { folder, isVariable } = fontPackage;
      const sheet = (isVariable ? variableSheet : staticSheet)(platform.files?.list(folder) ?? [], wanted);
      const url = new URL(sheet ?? 'index.css', folder);
      return remember(this.#faces, url.href, () => new SourceList(this.#subsets(fontPackage, url)));
    });
    return { find: (cluster) => face().find(cluster), load: () => face().load() };
  }

  /** Every package, for characters that the document's own families lack. */
  fallbacks(packages: readonly FontPackage[], wanted: Wanted, language: string): FaceSource[] {
    const rank = ({ id }: FontPackage): number => rankFamily(id.replaceAll('-', ' '), language);
    return packages.toSorted((first, second) => rank(first) - rank(second)).map((each) => this.family(each, wanted));
  }

  /** The one declared last comes first. */
  #subsets(fontPackage: FontPackage, sheet: URL): FaceSource[] {
    try {
      return readRules(sheet)
        .map((rule) => new FileSource(rule.family, rule, () => this.#open(fontPackage, rule)))
        .reverse();
    } catch (error) {
      this.#report(fontPackage, error);
      return [];
    }
  }

  async #open(fontPackage: FontPackage, { sources }: FontFaceRule): Promise<FontFile | undefined> {
    const { files } = platform;
    try {
      const url = sources.map((source) => (source.type === 'url' ? source.url : '')).find(Boolean);
      if (!url?.startsWith(fontPackage.folder.href)) throw new Error('its stylesheet names a file outside it');
      const file = files && (await fontFromFile(url, 0, () => files.read(new URL(url))));
      // Many lists end in Noto Color Emoji, whose pictures we cannot draw. The bundled emoji do better.
      return file?.face.hasPaintGraphs || file?.face.tables.has('SVG ') ? undefined : file;
    } catch (error) {
      this.#report(fontPackage, error);
      return undefined;
    }
  }

  #report({ id, isVariable }: FontPackage, error: unknown): void {
    const name = `@fontsource${isVariable ? '-variable' : ''}/${id}`;
    const remedy = 'The next font takes its place. Install the package again.';
    this.#warn('broken-font', `The font of ${name} cannot be used: ${describeError(error)}. ${remedy}`);
  }
}
