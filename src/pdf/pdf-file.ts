import PDFDocument from 'pdfkit';
import type { Encryption } from '../options/options.ts';
import { concatenate } from '../platform/concatenate.ts';
import { type Dictionary, type PdfObjects, type Reference, toHex } from './objects.ts';

/** pdfkit as a writer of objects. Its published types leave this level out. */
interface ObjectWriter extends PdfObjects {
  readonly _root: Reference;
  push(chunk: Uint8Array | null): boolean;
  endMetadata(): void;
  endMarkings(): void;
  endAcroForm(): void;
  end(): void;
}

const ObjectWriter = PDFDocument as unknown as new (options: object) => ObjectWriter;

function encryptionOptions({ userPassword, ownerPassword, permissions = {} }: Encryption): object {
  const { print = true, copy = true, modify = true, annotate = true, fillForms = true } = permissions;
  // pdfkit would let the user's password lift the permissions.
  const unknownPassword = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => toHex(byte, 2)).join('');
  return {
    pdfVersion: '1.7ext3',
    userPassword,
    ownerPassword: ownerPassword || unknownPassword,
    permissions: {
      printing: print && 'highResolution',
      copying: copy,
      modifying: modify,
      documentAssembly: modify,
      annotating: annotate,
      fillingForms: fillForms,
      contentAccessibility: true,
    },
  };
}

/** A file that holds its bytes until they are taken, so that the reader of the stream sets the pace. */
export class PdfFile extends ObjectWriter {
  // Only declared, as pdfkit's constructor writes before the fields of a subclass are set.
  declare private chunks: Uint8Array[] | undefined;

  constructor(info: Dictionary, encryption: Encryption | undefined) {
    const format = encryption ? encryptionOptions(encryption) : { pdfVersion: '1.7', objectStreams: true };
    super({ ...format, info, font: null, autoFirstPage: false });
    if (encryption) this.catalog.Extensions = { ADBE: { BaseVersion: '1.7', ExtensionLevel: 3 } };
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

  /** What was written since the last call. */
  take(): Uint8Array {
    return concatenate(this.chunks?.splice(0) ?? []);
  }
}
