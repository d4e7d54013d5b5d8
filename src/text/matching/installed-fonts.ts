// The fonts of the machine, in Node. Only a few small tables of each are read, once for the process.
import { platform } from '#platform';
import type { OpenFile } from '../../platform/platform.ts';
import { type Coverage, readCoverage } from '../files/coverage.ts';
import { type FontNames, type ReadTable, readNames, readTraits, type Traits } from '../files/description.ts';
import { fontFromFile } from '../files/font-cache.ts';
import type { FontFile } from '../files/font-file.ts';
import { fontOffsets, readDirectory, type TableRecord } from '../files/sfnt.ts';
import { languageTag } from '../shaping/features.ts';
import { type FaceSource, FileSource, type Found, visibleCodePoints } from './face-source.ts';
import { matchFaces, type Wanted } from './match-faces.ts';

interface InstalledFace {
  readonly url: URL;
  /** Its place in a collection. */
  readonly member: number;
  readonly names: FontNames;
  readonly traits: Traits;
  readonly cmap: TableRecord;
  coverage?: Coverage;
}

/** How the families for each form of Han characters are named, on Linux, macOS and Windows. */
const HAN_FAMILIES: Readonly<Record<string, RegExp>> = {
  'JAN ': /\bjp\b|hiragino (?!sans gb)|yu gothic|meiryo|ms p?gothic|ipa/,
  'KOR ': /\bkr\b|malgun|sd gothic|nanum/,
  'ZHS ': /\bsc\b|\bcn\b|\bgb\b|yahei|simsun/,
  'ZHT ': /\btc\b|\btw\b|jhenghei|mingliu/,
  'ZHH ': /\bhk\b/,
};

let installed: Promise<InstalledFace[]> | undefined;

function describeFaces(url: URL, { read }: OpenFile): InstalledFace[] {
  return fontOffsets(read).flatMap((start, member) => {
    const directory = readDirectory(read, start);
    const table: ReadTable = (tag) => {
      const record = directory.get(tag);
      return record && read(record.offset, record.length);
    };
    const cmap = directory.get('cmap');
    const names = readNames(table);
    // macOS has a font with a placeholder for every character.
    if (!cmap || names.families.some((name) => name.includes('lastresort'))) return [];
    return { url, member, names, traits: readTraits(table), cmap };
  });
}

/** A file that cannot be read is not the document's fault, so it is passed over. */
function inspect<T>(url: URL, reader: (file: OpenFile) => T): T | undefined {
  try {
    return platform.files?.inspect(url, reader);
  } catch {
    return undefined;
  }
}

function installedFaces(): Promise<InstalledFace[]> {
  const scan = async (): Promise<InstalledFace[]> =>
    ((await platform.files?.installedFonts()) ?? []).flatMap(
      (url) => inspect(url, (file) => describeFaces(url, file)) ?? [],
    );
  installed ??= scan();
  return installed;
}

function covers(face: InstalledFace, codePoints: readonly number[]): boolean {
  const { offset, length } = face.cmap;
  face.coverage ??= inspect(face.url, ({ read }) => readCoverage(read(offset, length))) ?? (() => false);
  return codePoints.every(face.coverage);
}

async function open({ url, member }: InstalledFace): Promise<FontFile | undefined> {
  const { files } = platform;
  return files && fontFromFile(url.href, member, () => files.read(url)).catch(() => undefined);
}

const sourceOf = (face: InstalledFace): FaceSource =>
  new FileSource(face.names.families[0] ?? '', {}, () => open(face));

export async function openFaceNamed(name: string): Promise<FontFile | undefined> {
  const face = (await installedFaces()).find(({ names }) => names.faces.includes(name));
  return face && open(face);
}

export async function installedFamily(family: string, wanted: Wanted): Promise<FaceSource[]> {
  const faces = (await installedFaces()).filter(({ names }) => names.families.includes(family));
  return matchFaces(faces, wanted).slice(0, 1).map(sourceOf);
}

/** Lower for a family that suits running text in a language better. */
export function rankFamily(family: string, language: string): number {
  const han = HAN_FAMILIES[languageTag(language) ?? ''] ?? HAN_FAMILIES['ZHS '];
  const faults = [!han.test(family), /mono|\bui\b/.test(family), !family.startsWith('noto'), !family.includes('sans')];
  return faults.reduce((total, isFault) => 2 * total + Number(isFault), 0);
}

/** The best face of every installed family. Each is opened only for characters that its character map lists. */
export async function installedFallbacks(wanted: Wanted, language: string): Promise<FaceSource[]> {
  const families = new Map<string, InstalledFace[]>();
  for (const face of await installedFaces()) {
    const family =
      face.names.families
        .toSorted((first, second) => first.length - second.length)
        .find((name) => /^[ -~]+$/.test(name)) ?? '';
    if (!families.get(family)?.push(face)) families.set(family, [face]);
  }
  const ranked = [...families].map(([family, faces]) => ({ faces, rank: rankFamily(family, language) }));
  return ranked
    .sort((first, second) => first.rank - second.rank)
    .map(({ faces }) => {
      const [face] = matchFaces(faces, wanted);
      const source = sourceOf(face);
      const find = (cluster: string): Found =>
        covers(face, visibleCodePoints(cluster)) ? source.find(cluster) : undefined;
      return { find, load: () => source.load() };
    });
}
