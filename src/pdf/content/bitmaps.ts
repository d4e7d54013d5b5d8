import { remember } from '../../common/remember.ts';
import type { Bitmap } from '../../graphics/display-list.ts';
import type { Job } from '../../options/job.ts';
import { isArchival } from '../document/standards.ts';
import { addStream, type Dictionary, type PdfObjects, type Reference } from '../objects.ts';

const SPACES = {
  gray: { name: 'DeviceGray', components: 1 },
  rgb: { name: 'DeviceRGB', components: 3 },
  cmyk: { name: 'DeviceCMYK', components: 4 },
} as const;
const FILTERS = { jpeg: 'DCTDecode', png: 'FlateDecode', deflate: 'FlateDecode', raw: undefined } as const;

const spaceOf = ({ colorSpace }: Bitmap): (typeof SPACES)[keyof typeof SPACES] =>
  SPACES[typeof colorSpace === 'string' ? colorSpace : 'rgb'];

/** How each mix of full cyan, magenta and yellow looks on coated paper, with cyan changing fastest. */
const INK_MIXES = [0xffffff, 0x00aeef, 0xec008c, 0x2e3192, 0xfff200, 0x00a651, 0xed1c24, 0x363639];
const BLACK_INK = 0x231f20;

/** A PDF/A file that is meant as RGB cannot hold plain CMYK, but it can hold four inks with their RGB. */
function inksAsRgb(objects: PdfObjects): unknown {
  const channelsOf = (color: number): number[] => [color >> 16, (color >> 8) & 0xff, color & 0xff];
  const light = INK_MIXES.flatMap(channelsOf);
  const dark = light.map((value, index) => (value * channelsOf(BLACK_INK)[index % 3]) / 0xff);
  const [Domain, Range] = [4, 3].map((count) => Array.from({ length: count }, () => [0, 1]).flat());
  const table = { FunctionType: 0, Domain, Range, Size: [2, 2, 2, 2], BitsPerSample: 8 };
  const toRgb = addStream(objects, table, Uint8Array.from([...light, ...dark]));
  return ['DeviceN', ['Cyan', 'Magenta', 'Yellow', 'Black'], 'DeviceRGB', toRgb];
}

export class BitmapStore {
  readonly #objects: PdfObjects;
  readonly #isArchival: boolean;
  readonly #images = new Map<Bitmap, Reference>();
  readonly #profiles: { readonly bytes: Uint8Array; readonly reference: Reference }[] = [];

  constructor(objects: PdfObjects, job: Job) {
    this.#objects = objects;
    this.#isArchival = isArchival(job.options);
  }

  /** A picture is stored once, and `isSmooth` is taken from its first use. */
  add(bitmap: Bitmap, isSmooth: boolean): Reference {
    return remember(this.#images, bitmap, () => this.#write(bitmap, isSmooth && !this.#isArchival));
  }

  #write(bitmap: Bitmap, isSmooth: boolean): Reference {
    const { width, height, bitsPerComponent, encoding, colorSpace } = bitmap;
    const components = typeof colorSpace === 'string' ? SPACES[colorSpace].components : 1;
    const data: Dictionary = {
      Type: 'XObject',
      Subtype: 'Image',
      Width: width,
      Height: height,
      BitsPerComponent: bitsPerComponent,
      ColorSpace: this.#colorSpace(bitmap),
      Filter: FILTERS[encoding],
      Interpolate: isSmooth || undefined,
      SMask: bitmap.alpha && this.add(bitmap.alpha, isSmooth),
    };
    if (encoding === 'png')
      data.DecodeParms = { Predictor: 15, Colors: components, BitsPerComponent: bitsPerComponent, Columns: width };
    if (bitmap.isInverted) data.Decode = Array.from({ length: components }, () => [1, 0]).flat();
    return addStream(this.#objects, data, bitmap.data);
  }

  #colorSpace(bitmap: Bitmap): unknown {
    const { name, components } = spaceOf(bitmap);
    const profile = bitmap.iccProfile;
    if (!profile && name === 'DeviceCMYK' && this.#isArchival) return inksAsRgb(this.#objects);
    const base = profile ? ['ICCBased', this.#profile(profile, components)] : name;
    if (typeof bitmap.colorSpace === 'string') return base;
    const { palette } = bitmap.colorSpace;
    // A stream, since pdfkit does not encrypt a string of bytes.
    return ['Indexed', base, Math.floor(palette.length / 3) - 1, addStream(this.#objects, {}, palette)];
  }

  /** Photos from one camera all carry the same profile. */
  #profile(bytes: Uint8Array, components: number): Reference {
    const isSame = (other: Uint8Array): boolean =>
      other.length === bytes.length && other.every((byte, index) => byte === bytes[index]);
    const known = this.#profiles.find((profile) => isSame(profile.bytes));
    if (known) return known.reference;
    const reference = addStream(this.#objects, { N: components }, bytes);
    this.#profiles.push({ bytes, reference });
    return reference;
  }
}
