// What a standard asks for that only the author can give. All else is met by the way in which the file is written.
import { PagewrightError } from '../../diagnostics/errors.ts';
import type { Element, HtmlDocument } from '../../html/dom.ts';
import type { Options } from '../../options/options.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { StructureElement } from '../structure/element.ts';
import type { AccessibleNames } from '../structure/names.ts';
import { isHeading } from '../structure/roles.ts';
import type { DocumentMetadata } from './metadata.ts';
import { isAccessible, isArchival, standardsOf } from './standards.ts';

export interface Candidate {
  readonly document: HtmlDocument;
  readonly metadata: DocumentMetadata;
  readonly structure: StructureElement | undefined;
  /** Whether the pages are written, so that it is known which elements are in the file. */
  readonly isWritten: boolean;
  /** The controls that become fields. */
  readonly controls: Iterable<RenderNode>;
  readonly names: AccessibleNames;
}

interface Cause {
  readonly message: string;
  readonly element?: Element;
}

function* archivalCauses(options: Options): Generator<Cause> {
  const standards = standardsOf(options);
  if (options.encryption) yield { message: 'PDF/A allows no passwords. Leave out the option encryption.' };
  if (!standards.includes('PDF/A-2b')) return;
  if (standards.includes('PDF/A-3b')) yield { message: 'A file is either PDF/A-2b or PDF/A-3b. Choose one.' };
  else if (options.attachments?.length) yield { message: "PDF/A-2b cannot carry these attachments. Use 'PDF/A-3b'." };
}

function* descendants(element: StructureElement): Generator<StructureElement> {
  for (const child of element.children) {
    yield child;
    yield* descendants(child);
  }
}

function* structureCauses(elements: readonly StructureElement[]): Generator<Cause> {
  let previousLevel = 0;
  for (const { role, node, entries } of elements) {
    const element = node?.element;
    if ((role === 'Figure' || role === 'Formula') && !entries?.Alt) {
      const remedy = element?.tagName === 'img' ? 'alt, or alt=""' : 'aria-label, or aria-hidden="true"';
      yield { message: `<${element?.tagName}> has no description. Give it ${remedy} if it is decoration.`, element };
    }
    if (!isHeading(role) || node?.children.length === 0) continue;
    const level = Number(role[1]);
    if (level > previousLevel + 1) {
      const place = previousLevel === 0 ? 'comes first' : `follows one of level ${previousLevel}`;
      yield { message: `A heading of level ${level} ${place}. Make it <h${previousLevel + 1}>.`, element };
    }
    previousLevel = level;
  }
}

function* accessibilityCauses(
  { metadata, structure, isWritten, controls, names }: Candidate,
  options: Options,
): Generator<Cause> {
  if (!metadata.title) yield { message: 'The document has no title. Add <title>, or set metadata.title.' };
  if (!metadata.language) yield { message: 'The document has no language. Add <html lang>, or set metadata.language.' };
  if (!structure) yield { message: 'PDF/UA needs tags. Leave out tagged: false.' };
  else if (isWritten) yield* structureCauses([...descendants(structure)].filter(({ isKept }) => isKept));
  else if (!options.pageRanges) yield* structureCauses([...descendants(structure)]);
  for (const { element } of controls) {
    if (element && !names.ofControl(element))
      yield { message: `<${element.tagName}> has no name. Give it a <label> or aria-label.`, element };
  }
}

/** Throws one error that lists every cause. */
export function checkConformance(candidate: Candidate, options: Options): void {
  const causes = [
    ...(isArchival(options) ? archivalCauses(options) : []),
    ...(isAccessible(options) ? accessibilityCauses(candidate, options) : []),
  ].map(({ message, element }) => ({ message, line: element && candidate.document.lineOf(element) }));
  if (causes.length === 0) return;
  const list = causes.map(({ message, line }) => `\n- ${line === undefined ? '' : `Line ${line}: `}${message}`);
  const message = `The document cannot be ${standardsOf(options).join(' and ')}:${list.join('')}`;
  throw new PagewrightError('not-conforming', message, { line: causes.find(({ line }) => line)?.line });
}
