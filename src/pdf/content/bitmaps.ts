import type { Bitmap } from '../../graphics/display-list.ts';
import type { Job } from '../../options/job.ts';
import { isArchival } from '../document/standards.ts';
import { addStream, type Dictionary, type PdfObjects, type Reference, remember } from '../objects.ts';

const SPACES = {
  gray: { name: 'DeviceGray', components: 1, signature: 'GRAY' },
  rgb: { name: 'DeviceRGB', components: 3, signature: 'RGB ' },
  cmyk: { name: 'DeviceCMYK', components: 4, signature: 'CMYK' },
} as const;
const FILTERS = { jpeg: 'DCTDecode', png: 'FlateDecode', deflate: 'FlateDecode', raw: undefined } as const;
/** The classes of ICC profile that can describe a picture. */
const PROFILE_CLASSES = ['mntr', 'scnr', 'prtr', 'spac'];

const spaceOf = ({ colorSpace }: Bitmap): (typeof SPACES)[keyof typeof SPACES] =>
  SPACES[typeof colorSpace === 'string' ? colorSpace : 'rgb'];

/** The picture's ICC profile, unless it is of a kind that readers refuse. */
function profileOf(bitmap: Bitmap): Uint8Array | undefined {
  const profile = bitmap.iccProfile;
  if (!profile || profile.length < 132 || profile[8] > 4) return undefined;
  const field = (offset: number): string => String.fromCharCode(...profile.subarray(offset, offset + 4));
  return PROFILE_CLASSES.includes(field(12)) && field(16) === spaceOf(bitmap).signature ? profile : undefined;
}

export class BitmapStore {
  /** Whether some picture is in CMYK with no profile that says what its colours mean. */
  hasDeviceCmyk = false;
  readonly #objects: PdfObjects;
  readonly #mayInterpolate: boolean;
  readonly #images = new Map<Bitmap, Reference>();
  readonly #profiles: { readonly bytes: Uint8Array; readonly reference: Reference }[] = [];

  constructor(objects: PdfObjects, job: Job) {
    this.#objects = objects;
    this.#mayInterpolate = !isArchival(job.options);
  }

  /** A picture is stored once, and `isSmooth` is taken from its first use. */
  add(bitmap: Bitmap, isSmooth: boolean): Reference {
    return remember(this.#images, bitmap, () => this.#write(bitmap, isSmooth && this.#mayInterpolate));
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
    const profile = profileOf(bitmap);
    if (!profile && name === 'DeviceCMYK') this.hasDeviceCmyk = true;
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
