import type { ImageValue, UrlImage } from './computed.ts';
import { gradient } from './gradient.ts';
import { anyOrder, commaSeparated, functions, keyword, map, oneOf, optional, sequence, string } from './grammar.ts';
import { resolution } from './numeric.ts';
import type { Specified } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

const quotedUrl = functions({ url: string });

/** The text of a `url()`, as written. */
export function urlText(input: ValueStream): string | undefined {
  const token = input.peek();
  if (token?.type !== 'url') return quotedUrl(input);
  input.next();
  return token.value;
}

/** Fragments stay as written, and data URLs, which can be megabytes long, have nothing to resolve. */
const NEEDS_NO_BASE = /^(?:#|data:|$)/i;

function resolved(text: Reader<string>): Reader<UrlImage> {
  return (input) => {
    const address = text(input)?.trim();
    if (address === undefined) return undefined;
    const { baseUrl } = input.context;
    if (baseUrl === undefined || NEEDS_NO_BASE.test(address)) return { type: 'url', url: address };
    try {
      return { type: 'url', url: new URL(address, baseUrl).href, referrer: baseUrl };
    } catch {
      // The loader names the address in its warning, if the value is ever used.
      return { type: 'url', url: address, referrer: baseUrl };
    }
  };
}

export const url = resolved(urlText);

const DECODABLE_TYPE = /^image\/(?:png|apng|jpeg|gif|webp|bmp|svg\+xml)$/i;

const imageSetOption = map(
  sequence(oneOf(url, resolved(string), gradient), optional(anyOrder(resolution, functions({ type: string })), [])),
  ([source, [density = 1, type]]) => ({ source, density, isDecodable: !type || DECODABLE_TYPE.test(type) }),
);

/** Like a browser at one dot per px: the coarsest option that is fine enough, else the finest. */
const imageSet = map(commaSeparated(imageSetOption), (options): Specified<ImageValue> => {
  const usable = options.filter((option) => option.isDecodable && option.density > 0);
  usable.sort((a, b) => a.density - b.density);
  const { source, density } = usable.find((option) => option.density >= 1) ?? usable.at(-1) ?? options[0];
  return typeof source === 'object' && source.type === 'url' && density > 0 ? { ...source, density } : source;
});

const unsupportedImage = (input: ValueStream): undefined => input.unsupported();

/** https://drafts.csswg.org/css-images-4/#typedef-image */
export const image: Parser<ImageValue> = oneOf(
  url,
  gradient,
  functions({
    'image-set': imageSet,
    '-webkit-image-set': imageSet,
    '-webkit-cross-fade': unsupportedImage,
    paint: unsupportedImage,
  }),
);

/** An empty `url()` is valid, and draws nothing. */
export const imageOrNone: Parser<ImageValue | 'none'> = oneOf(
  keyword('none'),
  map(image, (value) => (typeof value === 'object' && value.type === 'url' && value.url === '' ? 'none' : value)),
);
