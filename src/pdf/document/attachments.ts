import { PagewrightError } from '../../diagnostics/errors.ts';
import type { Attachment, Options } from '../../options/options.ts';
import {
  addObject,
  addStream,
  escapeName,
  nameTree,
  type PdfObjects,
  type Reference,
  textString,
  toUtf8,
} from '../objects.ts';
import type { PdfFile } from '../pdf-file.ts';
import { toAscii } from './links.ts';
import { standardsOf } from './standards.ts';

/** The names under which Factur-X and ZUGFeRD software looks for the invoice. */
const invoiceName = ({ facturX }: Attachment): string => (facturX === 'XRECHNUNG' ? 'xrechnung.xml' : 'factur-x.xml');

function faultOf(attachment: Attachment, earlier: readonly Attachment[], options: Options): string | undefined {
  const { name, type, facturX } = attachment;
  if (name === '' || earlier.some((other) => other.name === name)) return 'needs a name of its own';
  if (type !== undefined && !/^[\w.+-]+\/[\w.+-]+$/.test(type)) return "needs a type such as 'text/csv'";
  if (!facturX) return undefined;
  if (earlier.some((other) => other.facturX)) return 'is a second Factur-X invoice, and a file can hold only one';
  if (name !== invoiceName(attachment)) return `is a Factur-X invoice, and must be named '${invoiceName(attachment)}'`;
  return standardsOf(options).includes('PDF/A-3b')
    ? undefined
    : "is a Factur-X invoice, and needs standard: 'PDF/A-3b'";
}

function checkAttachments(options: Options): void {
  const { attachments = [] } = options;
  for (const [index, attachment] of attachments.entries()) {
    const fault = faultOf(attachment, attachments.slice(0, index), options);
    if (fault) throw new PagewrightError('invalid-option', `The option attachments[${index}] ${fault}.`);
  }
}

/** The two smallest profiles hold too little to be the invoice in another form. */
function defaultRelationship({ facturX }: Attachment): Attachment['relationship'] {
  if (!facturX) return 'Unspecified';
  return facturX === 'MINIMUM' || facturX === 'BASIC WL' ? 'Data' : 'Alternative';
}

function addFile(objects: PdfObjects, attachment: Attachment, date: Date): Reference {
  const { name, data, description, facturX, relationship = defaultRelationship(attachment) } = attachment;
  const { type = facturX ? 'text/xml' : 'application/octet-stream' } = attachment;
  const bytes = typeof data === 'string' ? toUtf8(data) : data;
  const parameters = { Size: bytes.length, ModDate: date };
  const stream = addStream(objects, { Type: 'EmbeddedFile', Subtype: escapeName(type), Params: parameters }, bytes);
  return addObject(objects, {
    Type: 'Filespec',
    F: textString(name.replace(/[^ -~]/g, '_')),
    UF: textString(name),
    Desc: textString(description),
    AFRelationship: relationship,
    EF: { F: stream, UF: stream },
  });
}

/** As associated files of the whole document: ISO 19005-3, annex E. */
export function addAttachments(file: PdfFile, options: Options, date: Date): void {
  checkAttachments(options);
  const { attachments = [] } = options;
  const files = new Map(attachments.map((attachment) => [toAscii(attachment.name), addFile(file, attachment, date)]));
  file.names.EmbeddedFiles = nameTree(files);
  file.catalog.AF = [...files.values()];
}
