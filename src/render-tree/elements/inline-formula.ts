import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { Image } from '../../images/image.ts';
import { OBJECT_REPLACEMENT } from '../../text/line-breaking/characters.ts';
import { ANONYMOUS, addDetails, type Box, createBox } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { StyledElement } from '../styled-element.ts';

/** It holds on to punctuation as a letter does, and has no direction. */
const LIKE_A_LETTER = '&';
const OBJECT = String.fromCharCode(OBJECT_REPLACEMENT);
/** In em. A wider formula may need a whole line, and leave no room for its comma. */
const WIDEST_HOLDING = 12;

/** A formula in a line of text: one box, or an inline box of pieces between which the line may break. */
export function buildInlineFormula(
  styled: StyledElement,
  formula: Image,
  alternativeText: string | undefined,
  { resolver }: BuildContext,
): Box {
  const { style } = styled;
  const describe = (box: Box, image: Image, isLast: boolean): Box => {
    const start = (image.width ?? 0) <= WIDEST_HOLDING * style.fontSize ? LIKE_A_LETTER : OBJECT;
    return addDetails(box, { image, alternativeText, breaksAs: isLast ? start : start + OBJECT });
  };
  const pieces = formula.formula?.pieces ?? [];
  if (pieces.length === 0 || style.display !== 'inline' || style.width !== 'auto')
    return describe(createBox('replaced', 'inline', style, styled), formula, true);
  const leftToRight = deriveStyle(style, { direction: 'ltr', unicodeBidi: 'isolate' });
  const inner = resolver.anonymousStyle(style, 'inline');
  const boxes = pieces.map((piece, index) =>
    describe(createBox('replaced', 'inline', inner, ANONYMOUS), piece, index === pieces.length - 1),
  );
  return createBox('inline', 'inline', style.direction === 'rtl' ? leftToRight : style, styled, boxes);
}
