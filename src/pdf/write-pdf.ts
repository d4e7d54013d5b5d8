import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import type { Options } from '../options/options.ts';
import { SharedObjects } from './content/shared-objects.ts';
import { Links } from './document/links.ts';
import { infoOf, readMetadata } from './document/metadata.ts';
import { addOutline, namedDestinationsOf, pageLabelsOf } from './document/navigation.ts';
import type { PaintPage, Sheet } from './document/sheets.ts';
import { isArchival } from './document/standards.ts';
import { addXmp } from './document/xmp.ts';
import { textString } from './objects.ts';
import { PdfFile } from './pdf-file.ts';
import { AccessibleNames } from './structure/names.ts';
import { Tags } from './structure/tags.ts';
import { type Writer, writePage } from './write-page.ts';

/** Gives the file a page at a time, and paints the next page only when it is asked for more. */
export async function* writePdf(document: LaidOutDocument, paint: PaintPage, job: Job): AsyncIterable<Uint8Array> {
  const { options } = job;
  const writer = await createWriter(document, job);
  const { file } = writer;
  await checkStandards(writer, options, false);
  await addEmbeddedFiles(writer, options);
  const sheets: Sheet[] = [];
  for (const index of document.pages.keys()) {
    sheets.push(writePage(writer, await paint(index)));
    await job.checkpoint({ stage: 'write', page: index + 1, pages: document.pages.length });
    yield* file.take();
  }
  await checkStandards(writer, options, true);
  await writer.shared.fonts.end();
  writer.links.end(sheets);
  describeDocument(writer, sheets, options);
  if (writer.tags) yield* writeTags(file, writer.tags, sheets.length, job);
  file.end();
  yield* file.take();
}

async function createWriter(document: LaidOutDocument, job: Job): Promise<Writer> {
  const { options } = job;
  const { tree } = document;
  const metadata = readMetadata(tree.document, options.metadata);
  const file = new PdfFile(infoOf(metadata), options.encryption !== undefined);
  if (options.encryption) (await import('./document/encryption.ts')).encryptFile(file, options.encryption);
  const shared = new SharedObjects(file, job);
  const names = new AccessibleNames(tree.document.root);
  const fields = options.forms
    ? new (await import('./document/fields.ts')).Fields(shared, tree.root, names)
    : undefined;
  const tags = options.tagged === false ? undefined : new Tags(file, tree.root, names);
  return { document, metadata, file, shared, names, fields, tags, links: new Links(file, document) };
}

/** Nearly every cause is known before the first byte. The rest depend on what the pages turned out to hold. */
async function checkStandards(writer: Writer, options: Options, isWritten: boolean): Promise<void> {
  if (!options.standard) return;
  const { checkConformance } = await import('./document/conformance.ts');
  const { document, metadata, tags, fields, names } = writer;
  const parts = { structure: tags?.root, controls: fields?.controls ?? [] };
  checkConformance({ document: document.tree.document, metadata, names, isWritten, ...parts }, options);
}

async function addEmbeddedFiles({ file, metadata }: Writer, options: Options): Promise<void> {
  if (options.attachments?.length) {
    const { addAttachments } = await import('./document/attachments.ts');
    addAttachments(file, options, metadata.date);
  }
  if (isArchival(options)) {
    const { outputIntent } = await import('./document/output-intent.ts');
    file.catalog.OutputIntents = [outputIntent(file)];
  }
}

async function* writeTags(file: PdfFile, tags: Tags, pages: number, job: Job): AsyncIterable<Uint8Array> {
  const steps = tags.end();
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    await job.checkpoint({ stage: 'write', page: pages, pages });
    yield* file.take();
  }
  Object.assign(file.catalog, { MarkInfo: { Marked: true }, StructTreeRoot: step.value });
}

function describeDocument(writer: Writer, sheets: readonly Sheet[], options: Options): void {
  const { document, metadata, file, fields } = writer;
  Object.assign(file.pageTree.data, { Count: sheets.length, Kids: sheets.map(({ reference }) => reference) });
  file.names.Dests = namedDestinationsOf(document, sheets);
  Object.assign(file.catalog, {
    Lang: textString(metadata.language),
    Metadata: addXmp(file, metadata, options),
    // pdfkit ends this object itself.
    ViewerPreferences: metadata.title && file.ref({ DisplayDocTitle: true }),
    Outlines: options.outline === false ? undefined : addOutline(file, document, sheets),
    PageLabels: pageLabelsOf(document),
    AcroForm: fields?.end(),
  });
}
