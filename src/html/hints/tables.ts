// https://html.spec.whatwg.org/#tables-2
import { type Element, getAttribute, hasAttribute, parentElement } from '../dom.ts';
import {
  BACKGROUND,
  blockAlign,
  color,
  dimension,
  type Hint,
  keywords,
  type Mappings,
  NONE,
  nonNegativeInteger,
  nonZeroDimension,
  pixels,
  plainValue,
  setAll,
} from './mappings.ts';

export const TABLE_PART: Mappings = {
  ...BACKGROUND,
  align: blockAlign,
  valign: plainValue('vertical-align'),
  height: dimension('height'),
};

export const CELL: Mappings = {
  ...TABLE_PART,
  width: nonZeroDimension('width'),
  height: nonZeroDimension('height'),
  nowrap: () => [['white-space', 'nowrap']],
};

export const COLUMN: Mappings = { ...TABLE_PART, width: dimension('width') };

const FRAME_SIDES = {
  void: 'hidden',
  above: 'solid hidden hidden',
  below: 'hidden hidden solid',
  hsides: 'solid hidden',
  vsides: 'hidden solid',
  lhs: 'hidden hidden hidden solid',
  rhs: 'hidden solid hidden hidden',
  box: 'solid',
  border: 'solid',
};

export const TABLE: Mappings = {
  ...BACKGROUND,
  align: keywords({ left: [['float', 'left']], right: [['float', 'right']], center: [['margin-inline', 'auto']] }),
  valign: plainValue('vertical-align'),
  width: nonZeroDimension('width'),
  height: dimension('height'),
  cellspacing: pixels('border-spacing'),
  bordercolor: color('border-color'),
  border: (value) => [['border-width', `${nonNegativeInteger(value) ?? 1}px`]],
  rules: (_, table) => (rulesOf(table) ? [['border-collapse', 'collapse']] : NONE),
  frame: keywords(
    Object.fromEntries(
      Object.entries(FRAME_SIDES).map(([name, styles]): [string, Hint[]] => [
        name,
        [
          ['border-width', 'thin'],
          ['border-style', styles],
        ],
      ]),
    ),
  ),
};

const rulesOf = (table: Element): string | undefined =>
  /^(?:none|groups|rows|cols|all)$/.exec(getAttribute(table, 'rules')?.toLowerCase() ?? '')?.[0];

function hasBorder(table: Element): boolean {
  const border = getAttribute(table, 'border');
  return border !== undefined && nonNegativeInteger(border) !== 0;
}

function tableBorderStyle(table: Element): readonly Hint[] {
  if (hasAttribute(table, 'frame')) return NONE;
  if (hasAttribute(table, 'bordercolor')) return [['border-style', hasBorder(table) ? 'solid' : 'none']];
  if (hasBorder(table)) return [['border-style', 'outset']];
  return rulesOf(table) ? [['border-style', 'hidden']] : NONE;
}

function cellBorders(table: Element): readonly Hint[] {
  const rules = rulesOf(table);
  if (rules ? rules === 'none' || rules === 'groups' : !hasBorder(table)) return NONE;
  const sides = rules === 'rows' ? '-block' : rules === 'cols' ? '-inline' : '';
  const style = rules || hasAttribute(table, 'bordercolor') ? 'solid' : 'inset';
  return [
    [`border${sides}`, `1px ${style}`],
    ['border-color', 'inherit'],
  ];
}

function tableOf(part: Element): Element | undefined {
  let table = parentElement(part);
  while (table && table.tagName !== 'table') table = parentElement(table);
  return table;
}

/** What the parts of a table get from its attributes. */
export function hintsFromTable(element: Element): readonly Hint[] {
  switch (element.tagName) {
    case 'table':
      return tableBorderStyle(element);
    case 'td':
    case 'th': {
      const table = tableOf(element);
      if (!table || table.attrs.length === 0) return NONE;
      const padding = getAttribute(table, 'cellpadding');
      return [
        ...cellBorders(table),
        ...setAll(['padding'], padding ? `${nonNegativeInteger(padding) ?? 0}px` : undefined),
      ];
    }
    case 'thead':
    case 'tbody':
    case 'tfoot':
    case 'colgroup': {
      const table = tableOf(element);
      const sides = element.tagName === 'colgroup' ? 'border-inline' : 'border-block';
      return table && rulesOf(table) === 'groups' ? [[sides, 'thin solid']] : NONE;
    }
    default:
      return NONE;
  }
}
