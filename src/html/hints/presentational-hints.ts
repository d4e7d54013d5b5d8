// The attributes that stand for CSS: https://html.spec.whatwg.org/#rendering. Those that a selector can express are in the default sheet.
import { ownDirection } from '../direction.ts';
import { type Element, getAttribute, HTML_NAMESPACE, hasAttribute, parentElement, SVG_NAMESPACE } from '../dom.ts';
import {
  BACKGROUND,
  blockAlign,
  color,
  dimension,
  type Hint,
  keywords,
  type Mapping,
  type Mappings,
  NONE,
  nonNegativeInteger,
  parseDimension,
  pixels,
  plainValue,
  setAll,
  textAlign,
} from './mappings.ts';
import { svgHints } from './svg.ts';
import { CELL, COLUMN, hintsFromTable, TABLE, TABLE_PART } from './tables.ts';

const floated = (side: string): Hint[] => [
  ['float', side],
  ['vertical-align', 'top'],
];

const embeddedAlign = keywords({
  left: floated('left'),
  right: floated('right'),
  top: [['vertical-align', 'top']],
  texttop: [['vertical-align', 'text-top']],
  middle: [['vertical-align', '-webkit-baseline-middle']],
  center: [['vertical-align', '-webkit-baseline-middle']],
  absmiddle: [['vertical-align', 'middle']],
  abscenter: [['vertical-align', 'middle']],
  absbottom: [['vertical-align', 'bottom']],
  bottom: [['vertical-align', 'baseline']],
});

const EMBEDDED: Mappings = {
  align: embeddedAlign,
  width: dimension('width'),
  height: dimension('height'),
  hspace: dimension('margin-left', 'margin-right'),
  vspace: dimension('margin-top', 'margin-bottom'),
};

const widthAndRatio: Mapping = (value, element) => {
  const [width, height] = [value, getAttribute(element, 'height') ?? ''].map(parseDimension);
  const hasRatio = width?.endsWith('px') && height?.endsWith('px');
  const ratio = hasRatio ? `auto ${width?.slice(0, -2)} / ${height?.slice(0, -2)}` : undefined;
  return [...setAll(['width'], width), ...setAll(['aspect-ratio'], ratio)];
};

const IMAGE: Mappings = {
  ...EMBEDDED,
  width: widthAndRatio,
  border: (value) => [
    ['border-width', `${nonNegativeInteger(value) ?? 0}px`],
    ['border-style', 'solid'],
  ],
};

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-font-size */
const fontSize: Mapping = (value) => {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(value) ?? [];
  if (!digits) return NONE;
  const size = sign ? 3 + Number(sign + digits) : Number(digits);
  return [['font-size', FONT_SIZES[Math.max(1, Math.min(size, 7)) - 1]]];
};

const LIST_TYPES = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);
const numberType: Mapping = (value) => setAll(['list-style-type'], LIST_TYPES.get(value));
const bulletType: Mapping = (value) => setAll(['list-style-type'], /^(?:none|disc|circle|square)$/i.exec(value)?.[0]);

const RULE: Mappings = {
  align: keywords({ left: [['margin-inline', '0 auto']], right: [['margin-inline', 'auto 0']] }, () => [
    ['margin-inline', 'auto'],
  ]),
  width: dimension('width'),
  color: (value) => [
    ['border-style', 'solid'],
    ['border-color', value, 'legacy-color'],
    ['background-color', value, 'legacy-color'],
  ],
  noshade: (_, rule) => (hasAttribute(rule, 'color') ? NONE : RULE.color('gray', rule)),
  size(value) {
    const size = nonNegativeInteger(value) ?? 0;
    return size <= 1 ? [['border-bottom-width', '0']] : [['height', `${size - 2}px`]];
  },
};

const BY_TAG: Readonly<Record<string, Mappings>> = {
  body: {
    ...BACKGROUND,
    text: color('color'),
    marginwidth: pixels('margin-left', 'margin-right'),
    leftmargin: pixels('margin-left', 'margin-right'),
    marginheight: pixels('margin-top', 'margin-bottom'),
    topmargin: pixels('margin-top', 'margin-bottom'),
  },
  div: { align: blockAlign },
  p: { align: blockAlign },
  pre: { wrap: () => [['white-space', 'pre-wrap']] },
  br: { clear: keywords({ all: [['clear', 'both']] }, plainValue('clear')) },
  font: { color: color('color'), face: plainValue('font-family'), size: fontSize },
  hr: RULE,
  ol: { type: numberType },
  ul: { type: bulletType },
  li: { type: (value, item) => [...numberType(value, item), ...bulletType(value, item)] },
  table: TABLE,
  caption: { align: keywords({ top: [['caption-side', 'top']], bottom: [['caption-side', 'bottom']] }) },
  thead: TABLE_PART,
  tbody: TABLE_PART,
  tfoot: TABLE_PART,
  tr: TABLE_PART,
  td: CELL,
  th: CELL,
  col: COLUMN,
  colgroup: COLUMN,
  img: IMAGE,
  object: { ...IMAGE, width: EMBEDDED.width },
  embed: EMBEDDED,
  marquee: { ...EMBEDDED, bgcolor: BACKGROUND.bgcolor },
  iframe: { ...EMBEDDED, frameborder: (value) => (Number.parseInt(value, 10) ? NONE : [['border-width', '0']]) },
  video: { width: widthAndRatio, height: EMBEDDED.height },
};

const COMMON: Mappings = {
  align: textAlign('center', 'left', 'right'),
  hidden: (value) => (value.toLowerCase() === 'until-found' ? NONE : [['display', 'none']]),
};

const toMap = (mappings: Mappings): ReadonlyMap<string, Mapping> => new Map(Object.entries({ ...COMMON, ...mappings }));
const MAPPINGS = new Map(Object.entries(BY_TAG).map(([tag, mappings]) => [tag, toMap(mappings)]));
const COMMON_MAPPINGS = toMap({});

/** What an element gets from other attributes than its own, or from several together. */
function indirectHints(element: Element): readonly Hint[] {
  switch (element.tagName) {
    case 'a': {
      let body = parentElement(element);
      while (body && body.tagName !== 'body') body = parentElement(body);
      const link = body && hasAttribute(element, 'href') && getAttribute(body, 'link');
      return link ? [['color', link, 'legacy-color']] : NONE;
    }
    case 'bdi':
      return setAll(['direction'], ownDirection(element));
    default:
      return hintsFromTable(element);
  }
}

/** In ascending order of precedence. */
export function presentationalHints(element: Element): readonly Hint[] {
  if (element.namespaceURI === SVG_NAMESPACE) return svgHints(element);
  if (element.namespaceURI !== HTML_NAMESPACE) return NONE;
  let hints = indirectHints(element);
  if (element.attrs.length === 0) return hints;
  const isImageButton = element.tagName === 'input' && getAttribute(element, 'type')?.toLowerCase() === 'image';
  const mappings = MAPPINGS.get(isImageButton ? 'img' : element.tagName) ?? COMMON_MAPPINGS;
  for (const { name, value } of element.attrs) {
    const more = name === 'dir' ? setAll(['direction'], ownDirection(element)) : mappings.get(name)?.(value, element);
    if (more) hints = hints.concat(more);
  }
  return hints;
}
