import { escapeHtml } from '../../common/escape-html.ts';
import type { Options } from '../../options/options.ts';
import { type PdfObjects, type Reference, toUtf8 } from '../objects.ts';
import { cleanText, type DocumentMetadata, PRODUCER } from './metadata.ts';
import { isAccessible, isArchival, standardsOf } from './standards.ts';

/** Values are XML. Those that are `undefined` are left out. */
type Properties = Readonly<Record<string, string | undefined>>;

/** A schema that PDF/A does not know, and so must be described in the file. */
interface Extension {
  readonly name: string;
  readonly prefix: keyof typeof NAMESPACES;
  readonly properties: Readonly<Record<string, { value: string; type: string; description: string }>>;
}

const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
  pdfuaid: 'http://www.aiim.org/pdfua/ns/id/',
  fx: 'urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#',
  pdfaExtension: 'http://www.aiim.org/pdfa/ns/extension/',
  pdfaSchema: 'http://www.aiim.org/pdfa/ns/schema#',
  pdfaProperty: 'http://www.aiim.org/pdfa/ns/property#',
};

const text = (value: string | undefined): string | undefined => value && escapeHtml(value);

const fields = (prefix: string, properties: Properties): string =>
  Object.entries(properties)
    .map(([name, value]) => (value ? `<${prefix}:${name}>${value}</${prefix}:${name}>` : ''))
    .join('');

function list(
  kind: 'Alt' | 'Seq' | 'Bag',
  items: readonly (string | undefined)[],
  attributes = '',
): string | undefined {
  if (!items[0]) return undefined;
  return `<rdf:${kind}>${items.map((item) => `<rdf:li${attributes}>${item}</rdf:li>`).join('')}</rdf:${kind}>`;
}

const inAnyLanguage = (value: string | undefined): string | undefined =>
  list('Alt', [text(value)], ' xml:lang="x-default"');

function description(prefixes: readonly (keyof typeof NAMESPACES)[], properties: Properties): string {
  const body = fields(prefixes[0], properties);
  const declarations = prefixes.map((prefix) => ` xmlns:${prefix}="${NAMESPACES[prefix]}"`).join('');
  return body && `<rdf:Description rdf:about=""${declarations}>${body}</rdf:Description>`;
}

function extensionsOf(options: Options): Extension[] {
  const extensions: Extension[] = [];
  if (isAccessible(options)) {
    const part = { value: '1', type: 'Integer', description: 'The part of ISO 14289' };
    extensions.push({ name: 'PDF/UA identification', prefix: 'pdfuaid', properties: { part } });
  }
  const invoice = options.attachments?.find(({ facturX }) => facturX);
  if (invoice?.facturX) {
    const properties = {
      DocumentType: { value: 'INVOICE', type: 'Text', description: 'The type of the document' },
      DocumentFileName: { value: cleanText(invoice.name) ?? '', type: 'Text', description: 'The name of the XML file' },
      Version: {
        value: invoice.facturX === 'XRECHNUNG' ? '3.0' : '1.0',
        type: 'Text',
        description: 'The version of the XML schema',
      },
      ConformanceLevel: { value: invoice.facturX, type: 'Text', description: 'The profile of the XML' },
    };
    extensions.push({ name: 'Factur-X PDFA Extension Schema', prefix: 'fx', properties });
  }
  return extensions;
}

function describeSchemas(extensions: readonly Extension[]): string {
  const asStructure = ' rdf:parseType="Resource"';
  const schemas = extensions.map(({ name, prefix, properties }) => {
    const category = prefix === 'fx' ? 'external' : 'internal';
    const described = Object.entries(properties).map(([key, property]) =>
      fields('pdfaProperty', { name: key, valueType: property.type, category, description: property.description }),
    );
    const property = list('Seq', described, asStructure);
    return fields('pdfaSchema', { schema: name, namespaceURI: NAMESPACES[prefix], prefix, property });
  });
  return description(['pdfaExtension', 'pdfaSchema', 'pdfaProperty'], { schemas: list('Bag', schemas, asStructure) });
}

function valuesOf({ prefix, properties }: Extension): string {
  return description(
    [prefix],
    Object.fromEntries(Object.entries(properties).map(([key, { value }]) => [key, text(value)])),
  );
}

/** ISO 16684-1. It says what the Info dictionary says, and which standards the file keeps to. */
export function addXmp(objects: PdfObjects, metadata: DocumentMetadata, options: Options): Reference {
  const date = metadata.date.toISOString().replace(/\.\d+Z$/, 'Z');
  const extensions = extensionsOf(options);
  const part = standardsOf(options).includes('PDF/A-3b') ? '3' : '2';
  const lines = [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    description(['dc'], {
      title: inAnyLanguage(metadata.title),
      creator: list('Seq', [text(metadata.author)]),
      description: inAnyLanguage(metadata.subject),
      language: list('Bag', [metadata.language]),
    }),
    description(['xmp'], { CreatorTool: text(metadata.creator), CreateDate: date, ModifyDate: date }),
    description(['pdf'], { Producer: PRODUCER, Keywords: text(metadata.keywords) }),
    ...extensions.map(valuesOf),
    ...(isArchival(options) ? [description(['pdfaid'], { part, conformance: 'B' }), describeSchemas(extensions)] : []),
    '</rdf:RDF></x:xmpmeta>',
    '<?xpacket end="w"?>',
  ];
  const stream = objects.ref({ Type: 'Metadata', Subtype: 'XML' });
  // Tools that know no PDF find the packet by scanning the file.
  stream.compress = false;
  stream.end(toUtf8(lines.filter(Boolean).join('\n')));
  return stream;
}
