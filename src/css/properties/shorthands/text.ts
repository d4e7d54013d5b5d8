import type { FontFamily } from '../../values/computed.ts';
import { stretchKeyword } from '../../values/font.ts';
import type { FontSize } from '../../values/font-size.ts';
import {
  afterSlash,
  anyOrder,
  keyword,
  keywordMap,
  keywordSet,
  map,
  oneOf,
  optional,
  sequence,
} from '../../values/grammar.ts';
import { image } from '../../values/image.ts';
import type { Reader } from '../../values/value-stream.ts';
import { type Definitions, resetting, sameValue, shorthand, unorderedValues } from '../definition.ts';
import { capsVariant, EAST_ASIAN_GROUPS, LIGATURE_GROUPS, NUMERIC_GROUPS } from '../longhands/fonts.ts';
import { LONGHANDS } from '../longhands.ts';

const normal = keyword('normal');

// Each of the four may be written as `normal`, which does not say which one it is.
const fontPrefix = anyOrder(
  normal,
  normal,
  normal,
  normal,
  LONGHANDS.fontStyle.parse,
  keyword('small-caps'),
  LONGHANDS.fontWeight.parse,
  stretchKeyword,
);

const namedFont = map(
  sequence(
    optional(fontPrefix, []),
    LONGHANDS.fontSize.parse,
    optional(afterSlash(LONGHANDS.lineHeight.parse), 'normal'),
    LONGHANDS.fontFamily.parse,
  ),
  ([prefix, size, lineHeight, families]) => {
    const [, , , , style, caps, weight, stretch] = prefix;
    return prefix.filter(Boolean).length > 4 ? undefined : [size, families, lineHeight, style, caps, weight, stretch];
  },
);

const systemFont = (size: number): readonly [FontSize, FontFamily[]] => [
  { size, origin: 'absolute' },
  [{ name: 'system-ui', isGeneric: true }],
];

const font = oneOf(
  namedFont,
  map(keyword('caption', 'icon', 'menu', 'message-box', 'small-caption', 'status-bar'), () => systemFont(16)),
  map(keyword('-webkit-control', '-webkit-small-control', '-webkit-mini-control'), () => systemFont(40 / 3)),
);

const among = (groups: readonly string[][], names: readonly string[]): string[] =>
  names.filter((name) => groups.some((group) => group.includes(name)));

const variantKeywords = [...LIGATURE_GROUPS, ...NUMERIC_GROUPS, ...EAST_ASIAN_GROUPS].map((group) => keyword(...group));

const fontVariant = oneOf(
  keywordMap({ normal: [], none: [['none']] }),
  map(anyOrder(capsVariant, keyword('sub', 'super'), ...variantKeywords), ([caps, position, ...rest]) => {
    const names = rest.filter((name) => name !== undefined);
    return [
      among(LIGATURE_GROUPS, names),
      among(NUMERIC_GROUPS, names),
      among(EAST_ASIAN_GROUPS, names),
      caps,
      position,
    ];
  }),
);

const synthesized: Reader<readonly string[]> = oneOf(
  keywordMap({ none: [] }),
  keywordSet(['weight'], ['style'], ['small-caps']),
);

const whiteSpace = oneOf(
  keywordMap({ normal: [], pre: ['preserve', 'nowrap'], 'pre-wrap': ['preserve'], 'pre-line': ['preserve-breaks'] }),
  anyOrder(LONGHANDS.whiteSpaceCollapse.parse, LONGHANDS.textWrapMode.parse),
);

const none = keyword('none');

/** `none` goes to whichever of the image and the type is not otherwise given. */
const listStyle = map(
  anyOrder(none, none, LONGHANDS.listStylePosition.parse, image, LONGHANDS.listStyleType.parse),
  ([firstNone, secondNone, position, picture, type]) =>
    [firstNone, secondNone, picture, type].filter(Boolean).length > 2
      ? undefined
      : [position, picture, type ?? firstNone],
);

export const TEXT_SHORTHANDS: Definitions = {
  font: resetting(
    shorthand(
      ['fontSize', 'fontFamily', 'lineHeight', 'fontStyle', 'fontVariantCaps', 'fontWeight', 'fontStretch'],
      font,
    ),
    'fontKerning',
    'fontVariantLigatures',
    'fontVariantNumeric',
    'fontVariantEastAsian',
    'fontVariantPosition',
    'fontFeatureSettings',
    'fontVariationSettings',
  ),
  'font-variant': shorthand(
    ['fontVariantLigatures', 'fontVariantNumeric', 'fontVariantEastAsian', 'fontVariantCaps', 'fontVariantPosition'],
    fontVariant,
  ),
  'font-synthesis': shorthand(
    ['fontSynthesisWeight', 'fontSynthesisStyle'],
    map(synthesized, (kinds) => [
      kinds.includes('weight') ? 'auto' : 'none',
      kinds.includes('style') ? 'auto' : 'none',
    ]),
  ),
  'white-space': shorthand(['whiteSpaceCollapse', 'textWrapMode'], whiteSpace),
  'text-wrap': unorderedValues('textWrapMode', 'textWrapStyle'),
  'text-decoration': unorderedValues(
    'textDecorationLine',
    'textDecorationStyle',
    'textDecorationColor',
    'textDecorationThickness',
  ),
  '-webkit-text-stroke': unorderedValues('webkitTextStrokeWidth', 'webkitTextStrokeColor'),
  'list-style': shorthand(['listStylePosition', 'listStyleImage', 'listStyleType'], listStyle),
  marker: sameValue('markerStart', 'markerMid', 'markerEnd'),
};
