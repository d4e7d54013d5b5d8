import { color } from '../../values/color.ts';
import { type LengthPercentage, resolveLength } from '../../values/computed.ts';
import {
  anyOrder,
  keyword,
  keywordMap,
  keywordSet,
  map,
  noneAsEmpty,
  oneOf,
  string,
  unsupported,
} from '../../values/grammar.ts';
import {
  factor,
  lengthPercentage,
  lengthPercentageAuto,
  lineWidthKeyword,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  positiveInteger,
} from '../../values/numeric.ts';
import { textShadows } from '../../values/shadow.ts';
import { type ComputeContext, compute, record, type Specified } from '../../values/specified.ts';
import type { Parser } from '../../values/value-stream.ts';
import {
  inherited,
  inheritedKeyword,
  type PropertyTable,
  type PropertyValues,
  reset,
  resetKeyword,
} from '../property.ts';
import { currentColor } from './borders.ts';

/** Percentages are of the font size. */
function ofFontSize(parser: Parser<LengthPercentage>): Parser<number> {
  return map(
    parser,
    (length): Specified<number> =>
      typeof length === 'number'
        ? length
        : (context) => resolveLength(compute(length, context), context.style.fontSize),
  );
}

const spacing = inherited(0, oneOf(keywordMap({ normal: 0 }), ofFontSize(lengthPercentage)));

const verticalAlign = oneOf(
  keyword('baseline', 'sub', 'super', 'text-top', 'text-bottom', 'middle', 'top', 'bottom'),
  keyword('-webkit-baseline-middle'),
  lengthPercentage,
);

const unicodeBidi = oneOf(
  keyword('normal', 'embed', 'isolate', 'bidi-override', 'isolate-override', 'plaintext'),
  keywordMap({
    '-webkit-isolate': 'isolate',
    '-webkit-isolate-override': 'isolate-override',
    '-webkit-plaintext': 'plaintext',
  }),
);

function matchParent({ parent: { textAlign, direction } }: ComputeContext): PropertyValues['textAlign'] {
  if (textAlign !== 'start' && textAlign !== 'end') return textAlign;
  return (textAlign === 'start') === (direction === 'ltr') ? 'left' : 'right';
}

const alignment = keyword('start', 'end', 'left', 'right', 'center', 'justify');

const textAlign = oneOf(
  alignment,
  keyword('-webkit-left', '-webkit-right', '-webkit-center'),
  keywordMap({
    'match-parent': matchParent,
    '-webkit-match-parent': matchParent,
    '-webkit-auto': 'start',
    // A header cell is centred only where no alignment is inherited.
    '-internal-center': ({ parent }: ComputeContext) => (parent.textAlign === 'start' ? 'center' : parent.textAlign),
  }),
);

const textIndent = map(
  anyOrder(lengthPercentage, keyword('hanging'), keyword('each-line')),
  ([length, hanging, eachLine]) =>
    length === undefined
      ? undefined
      : record({ length, hanging: hanging !== undefined, eachLine: eachLine !== undefined }),
);

const decorationLine = oneOf(
  noneAsEmpty,
  map(keywordSet(['underline'], ['overline'], ['line-through'], ['blink']), (lines) =>
    lines.filter((line) => line !== 'blink'),
  ),
  unsupported(keyword('spelling-error', 'grammar-error')),
);

// `left` and `right` only matter in vertical text.
const underlinePosition = oneOf(
  keyword('auto'),
  map(anyOrder(keyword('from-font', 'under'), keyword('left', 'right')), ([position]) => position ?? 'auto'),
);

const lineClamp = reset('none', oneOf(keyword('none'), positiveInteger));

export const TEXT_PROPERTIES = {
  lineHeight: inherited('normal', oneOf(keyword('normal'), factor, ofFontSize(nonNegativeLengthPercentage))),
  verticalAlign: reset('baseline', verticalAlign),
  direction: inheritedKeyword('ltr', 'rtl'),
  unicodeBidi: reset('normal', unicodeBidi),
  textAlign: inherited('start', textAlign),
  textAlignLast: inherited('auto', oneOf(keyword('auto'), alignment)),
  textIndent: inherited({ length: 0, hanging: false, eachLine: false }, textIndent),
  textTransform: inherited(
    'none',
    oneOf(
      keyword('none', 'capitalize', 'uppercase', 'lowercase', 'full-width'),
      unsupported(keyword('math-auto', 'full-size-kana')),
    ),
  ),
  whiteSpaceCollapse: inheritedKeyword('collapse', 'preserve', 'preserve-breaks', 'break-spaces'),
  textWrapMode: inheritedKeyword('wrap', 'nowrap'),
  textWrapStyle: inheritedKeyword('auto', 'balance', 'pretty', 'stable'),
  letterSpacing: spacing,
  wordSpacing: spacing,
  tabSize: inherited({ factor: 8 }, oneOf(factor, nonNegativeLength)),
  wordBreak: inherited(
    'normal',
    oneOf(keyword('normal', 'break-all', 'keep-all', 'break-word'), unsupported(keyword('auto-phrase'))),
  ),
  overflowWrap: inheritedKeyword('normal', 'break-word', 'anywhere'),
  lineBreak: inherited(
    'auto',
    oneOf(keyword('auto', 'loose', 'normal', 'strict', 'anywhere'), keywordMap({ 'after-white-space': 'auto' })),
  ),
  hyphens: inheritedKeyword('manual', 'none', 'auto'),
  textOverflow: reset('clip', oneOf(keyword('clip', 'ellipsis'), unsupported(string))),
  lineClamp,
  webkitLineClamp: lineClamp,
  rubyPosition: inheritedKeyword('over', 'under'),
  textDecorationLine: reset([], decorationLine),
  textDecorationStyle: resetKeyword('solid', 'double', 'dotted', 'dashed', 'wavy'),
  textDecorationColor: currentColor,
  textDecorationThickness: reset('auto', oneOf(lengthPercentageAuto, keyword('from-font'))),
  textDecorationSkipInk: inherited('auto', oneOf(keyword('auto', 'none'), keywordMap({ all: 'auto' }))),
  textUnderlineOffset: inherited('auto', lengthPercentageAuto),
  textUnderlinePosition: inherited('auto', underlinePosition),
  textShadow: inherited([], textShadows),
  webkitTextFillColor: inherited('currentcolor', color),
  webkitTextStrokeWidth: inherited(0, oneOf(nonNegativeLength, lineWidthKeyword)),
  webkitTextStrokeColor: inherited('currentcolor', color),
} satisfies Partial<PropertyTable>;
