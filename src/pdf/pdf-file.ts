import PDFDocument from 'pdfkit';
import { concatenate } from '../common/bytes.ts';
import { addObject, type Dictionary, type PdfObjects, type Reference } from './objects.ts';

const LARGE_CHUNK = 2 ** 15;

type Cipher = (bytes: Uint8Array) => Uint8Array;

/** pdfkit as a writer of objects. Its published types leave this level out. */
interface ObjectWriter extends PdfObjects {
  readonly _root: Reference;
  _security: { readonly dictionary: Reference; getEncryptFn(): Cipher; end(): void } | null;
  push(chunk: Uint8Array | null): boolean;
  endMetadata(): void;
  endMarkings(): void;
  endAcroForm(): void;
  end(): void;
}

const ObjectWriter = PDFDocument as unknown as new (options: object) => ObjectWriter;

/** A file that holds its bytes until they are taken, so that the reader of the stream sets the pace. */
export class PdfFile extends ObjectWriter {
  // Only declared, as pdfkit's constructor writes before the fields of a subclass are set.
  declare private chunks: Uint8Array[] | undefined;

  constructor(info: Dictionary, isEncrypted: boolean) {
    // pdfkit cannot encrypt a file that has object streams.
    super({ pdfVersion: '1.7', objectStreams: !isEncrypted, info, font: null, autoFirstPage: false });
  }

  /** Passes all strings and streams from here on through `cipher`. `description` tells readers how to undo it. */
  encrypt(description: Dictionary, cipher: Cipher): void {
    this._security = { dictionary: addObject(this, description), getEncryptFn: () => cipher, end: () => {} };
  }

  get catalog(): Dictionary {
    return this._root.data;
  }

  get pageTree(): Reference {
    return this.catalog.Pages as Reference;
  }

  get names(): Dictionary {
    return (this.catalog.Names as Reference).data;
  }

  override push(chunk: Uint8Array | null): boolean {
    this.chunks ??= [];
    if (chunk) this.chunks.push(chunk);
    return true;
  }

  // pdfkit would write these from state of its own. Its XMP cannot declare two standards, and its tags need their content
  // in reading order.
  override endMetadata(): void {}
  override endMarkings(): void {}
  override endAcroForm(): void {}

  /** What was written since the last call. Small pieces are joined, while a picture is spared that copy. */
  *take(): Generator<Uint8Array> {
    const chunks = this.chunks?.splice(0) ?? [];
    let start = 0;
    for (let index = 0; index <= chunks.length; index++) {
      if (index < chunks.length && chunks[index].length < LARGE_CHUNK) continue;
      if (index > start) yield concatenate(chunks.slice(start, index));
      if (index < chunks.length) yield chunks[index];
      start = index + 1;
    }
  }
}
