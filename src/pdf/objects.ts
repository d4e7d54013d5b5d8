// PDF objects as pdfkit writes them: a string is a name, a `String` object is text, and a plain object a dictionary.
import { platform } from '#platform';

export type Dictionary = Record<string, unknown>;

/** An indirect object. Its `data` may change until `end` writes it. */
export interface Reference {
  readonly id: number;
  data: Dictionary;
  /** Whether pdfkit compresses the stream. */
  compress: boolean;
  end(stream?: Uint8Array): void;
}

/** The part of a pdfkit document that makes objects. */
export interface PdfObjects {
  ref(data?: object): Reference;
}

/** Past this level, content streams take twice the time to shrink by a few percent. */
const COMPRESSION_LEVEL = 4;
const encoder = new TextEncoder();

export const textString = (text: string | undefined): object | undefined =>
  text === undefined ? undefined : Object(text);

export const toUtf8 = (text: string): Uint8Array => encoder.encode(text);

export const toHex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

export function toUtf16Hex(text: string): string {
  let hex = '';
  for (let index = 0; index < text.length; index++) hex += toHex(text.charCodeAt(index), 4);
  return hex;
}

/** pdfkit writes names as they are given. */
export function escapeName(name: string): string {
  const escapeBytes = (character: string): string =>
    Array.from(toUtf8(character), (byte) => `#${toHex(byte, 2)}`).join('');
  return name.replace(/[^\w.+-]/gu, escapeBytes);
}

/** What readers can hold. It also keeps `NaN` out of the file. */
const LARGEST_NUMBER = 1e9;

export function toFinite(value: number): number {
  if (value > -LARGEST_NUMBER && value < LARGEST_NUMBER) return value;
  return Number.isNaN(value) ? 0 : Math.sign(value) * LARGEST_NUMBER;
}

export function addObject(objects: PdfObjects, data: object): Reference {
  const reference = objects.ref(data);
  reference.end();
  return reference;
}

/** An object that is already in PDF's syntax, which pdfkit passes on. It cannot encrypt a string in it. */
export class Verbatim {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get [Symbol.toStringTag](): string {
    return 'Verbatim';
  }

  toString(): string {
    return this.#source;
  }
}

/** Compresses the bytes, unless `data` names the filter that they are already in. */
export function addStream(objects: PdfObjects, data: Dictionary, bytes: Uint8Array): Reference {
  const reference = objects.ref({ ...data, Filter: data.Filter ?? 'FlateDecode' });
  reference.end(data.Filter ? bytes : platform.deflate(bytes, COMPRESSION_LEVEL));
  return reference;
}

/** ISO 32000-1, 7.9.6. The keys must be ASCII. */
export function nameTree(entries: ReadonlyMap<string, unknown>): Dictionary {
  return { Names: [...entries.keys()].sort().flatMap((key) => [textString(key), entries.get(key)]) };
}
