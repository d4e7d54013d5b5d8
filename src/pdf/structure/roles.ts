// https://www.w3.org/TR/html-aam-1.0/ and https://www.w3.org/TR/wai-aria-1.2/, in the terms of PDF 1.7.
import { type Element, getAttribute } from '../../html/dom.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Role } from './element.ts';

const byName = (names: Partial<Record<Role, string>>): ReadonlyMap<string, Role> =>
  new Map(
    Object.entries(names).flatMap(([role, list]) => list.split(' ').map((name) => [name, role as Role] as const)),
  );

const BY_TAG = byName({
  Art: 'article',
  Sect: 'section nav aside main',
  Div: 'figure fieldset',
  BlockQuote: 'blockquote',
  Caption: 'caption figcaption legend',
  P: 'p pre',
  H1: 'h1',
  H2: 'h2',
  H3: 'h3',
  H4: 'h4',
  H5: 'h5',
  H6: 'h6',
  L: 'ul ol menu dl',
  LI: 'li',
  Lbl: 'dt',
  LBody: 'dd',
  Table: 'table',
  THead: 'thead',
  TBody: 'tbody',
  TFoot: 'tfoot',
  TR: 'tr',
  TH: 'th',
  TD: 'td',
  Quote: 'q',
  Code: 'code kbd samp',
  Formula: 'math',
});

const BY_ARIA_ROLE = byName({
  Art: 'article',
  Sect: 'region navigation complementary main banner contentinfo doc-chapter doc-toc doc-endnotes',
  Div: 'figure group',
  BlockQuote: 'blockquote',
  Caption: 'caption',
  P: 'paragraph',
  H2: 'heading',
  L: 'list',
  LI: 'listitem',
  Table: 'table grid',
  TBody: 'rowgroup',
  TR: 'row',
  TH: 'columnheader rowheader',
  TD: 'cell gridcell',
  Code: 'code',
  Note: 'note doc-footnote',
  Figure: 'img image graphics-document graphics-symbol',
  Formula: 'math',
});

export const ariaRoleOf = (element: Element): string | undefined =>
  getAttribute(element, 'role')?.trim().toLowerCase().split(/\s+/)[0];

export const isHeading = (role: Role): boolean => role.length === 2 && role[0] === 'H';

export function isPresentational(element: Element): boolean {
  const role = ariaRoleOf(element);
  return role === 'presentation' || role === 'none';
}

/** What the box of an element is, before its place among others is considered. */
export function roleOf(node: RenderNode, element: Element): Role | undefined {
  if (node.style.float === 'footnote') return 'Note';
  if (isPresentational(element)) return undefined;
  const role = BY_ARIA_ROLE.get(ariaRoleOf(element) ?? '') ?? BY_TAG.get(element.tagName);
  // A formula that could not be typeset is its source text.
  if (role === 'Formula' && element.tagName === 'math' && !(node.children[0] ?? node).details?.image) return 'Code';
  if (!role && element.tagName === 'iframe') return node.placement === 'inline' ? undefined : 'P';
  if (!role) return node.details?.image ? 'Figure' : undefined;
  const level = isHeading(role) ? Number.parseInt(getAttribute(element, 'aria-level') ?? '', 10) : 0;
  return level > 0 ? (`H${Math.min(level, 6)}` as Role) : role;
}

/** The only parents that some roles may have. Elsewhere they are plain blocks. */
const PARENTS: Partial<Record<Role, readonly Role[]>> = {
  LI: ['L'],
  Lbl: ['L'],
  LBody: ['L'],
  THead: ['Table'],
  TBody: ['Table'],
  TFoot: ['Table'],
  TR: ['Table', 'THead', 'TBody', 'TFoot'],
  TH: ['TR'],
  TD: ['TR'],
};

export const fitsIn = (role: Role, parent: Role): boolean => PARENTS[role]?.includes(parent) ?? true;

/** The element that must stand between a parent and a kid that it may not hold. Text has no role. */
export function wrapperBetween(parent: Role, kid: Role | undefined): Role | undefined {
  switch (parent) {
    case 'L':
      return kid === 'LI' ? undefined : 'LI';
    case 'LI':
      return kid === 'Lbl' || kid === 'LBody' ? undefined : 'LBody';
    case 'Table':
      return kid === 'Caption' || (kid && PARENTS[kid]?.includes('Table')) ? undefined : 'TR';
    case 'THead':
    case 'TBody':
    case 'TFoot':
      return kid === 'TR' ? undefined : 'TR';
    case 'TR':
      return kid === 'TD' || kid === 'TH' ? undefined : 'TD';
    default:
      return undefined;
  }
}

const GROUPING: ReadonlySet<Role> = new Set(['Document', 'Art', 'Sect', 'Div', 'BlockQuote']);
const HOLDERS_OF_BLOCKS: ReadonlySet<Role> = new Set(['TD', 'TH', 'LI', 'LBody', 'Note', 'Caption']);

/** Whether a block of lines needs a paragraph round it. `isOwn` says that the parent stands for that very block. */
export const needsParagraph = (parent: Role, isOwn: boolean): boolean =>
  GROUPING.has(parent) || (!isOwn && HOLDERS_OF_BLOCKS.has(parent));
