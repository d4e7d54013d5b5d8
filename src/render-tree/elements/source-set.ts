// https://html.spec.whatwg.org/#selecting-an-image-source
import { childElements, type Element, getAttribute, parentElement } from '../../html/dom.ts';
import { lazyAttribute } from '../../html/lazy-loading.ts';

export interface ImageSource {
  readonly url: string;
  /** Pixels of the picture for each px. */
  readonly density: number;
}

export interface MediaEnvironment {
  readonly viewportWidth: () => number;
  readonly matches: (query: string) => boolean;
}

const SUPPORTED_TYPE = /^\s*(image\/(a?png|jpe?g|gif|webp|bmp|svg\+xml)\s*(;|$)|$)/i;
/** An address ends at white space. It may hold commas, but one at its end closes the candidate. */
const CANDIDATE = /([^\s,]\S*)(?:(?<=,)|([^,]*))/g;
const SOURCE_SIZE = /^(?:(.*\))\s*)?([\d.]+)(px|vw|r?em)$/is;
const DEFAULT_FONT_SIZE = 16;

type ReadAttribute = (element: Element, name: string) => string | undefined;

/** With `isLazy`, it chooses among the sources that a lazy-loading script would put in. */
export function selectImageSource(image: Element, media: MediaEnvironment, isLazy = false): ImageSource | undefined {
  const read: ReadAttribute = isLazy ? lazyAttribute : getAttribute;
  const parent = parentElement(image);
  for (const sibling of parent?.tagName === 'picture' ? childElements(parent) : []) {
    if (sibling === image) break;
    if (sibling.tagName !== 'source' || !SUPPORTED_TYPE.test(getAttribute(sibling, 'type') ?? '')) continue;
    const query = getAttribute(sibling, 'media');
    if (query && !media.matches(query)) continue;
    const candidates = parseSourceSet(sibling, media, read);
    if (candidates.length > 0) return bestOf(candidates);
  }
  const candidates = parseSourceSet(image, media, read);
  const url = read(image, 'src')?.trim();
  const hasWidths = /\dw\s*(,|$)/.test(read(image, 'srcset') ?? '');
  if (url && !hasWidths) candidates.push({ url, density: 1 });
  return bestOf(candidates);
}

/** The lightest picture that is sharp at one pixel for each px. */
function bestOf(candidates: ImageSource[]): ImageSource | undefined {
  candidates.sort((first, second) => first.density - second.density);
  return candidates.find(({ density }) => density >= 1) ?? candidates.at(-1);
}

function parseSourceSet(element: Element, media: MediaEnvironment, read: ReadAttribute): ImageSource[] {
  const candidates: ImageSource[] = [];
  let size: number | undefined;
  for (const [, address, descriptor = ''] of read(element, 'srcset')?.matchAll(CANDIDATE) ?? []) {
    const [, number = '1', unit = 'x'] = /^\s*([\d.]+)([wx])/.exec(descriptor) ?? [];
    let density = Number(number);
    if (unit === 'w') {
      size ??= sourceSize(read(element, 'sizes') ?? getAttribute(element, 'sizes') ?? '', media);
      density /= size;
    }
    const url = address.endsWith(',') ? address.slice(0, -1) : address;
    if (density > 0 && Number.isFinite(density)) candidates.push({ url, density });
  }
  return candidates;
}

function sourceSize(sizes: string, media: MediaEnvironment): number {
  for (const size of sizes.split(',')) {
    const [, condition, number, unit] = SOURCE_SIZE.exec(size.trim()) ?? [];
    if (!unit || (condition && !media.matches(condition))) continue;
    if (unit.toLowerCase() === 'vw') return (Number(number) * media.viewportWidth()) / 100;
    return Number(number) * (unit.toLowerCase() === 'px' ? 1 : DEFAULT_FONT_SIZE);
  }
  return media.viewportWidth();
}
