import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { hasAttribute } from '../../html/dom.ts';
import { ANONYMOUS, addDetails, type Box, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { describeButton } from './control-state.ts';

/** Chromium makes the control as wide as this. */
const SAMPLE = '0'.repeat(34);
/** The padding stands for the border too, which a native button draws by itself. */
const BUTTON: Partial<ComputedStyle> = {
  display: 'inline-block',
  lineHeight: 'normal',
  paddingTop: 3,
  paddingRight: 8,
  paddingBottom: 3,
  paddingLeft: 8,
};

export function buildFileInput(styled: StyledElement, style: ComputedStyle, { resolver }: BuildContext): Box {
  const control = describeButton(styled);
  const gap = style.direction === 'ltr' ? { marginRight: 4 } : { marginLeft: 4 };
  const buttonStyle = deriveStyle(resolver.anonymousStyle(style, 'block'), { ...BUTTON, ...gap });
  const label = createText(
    hasAttribute(styled.element, 'multiple') ? 'Choose Files' : 'Choose File',
    buttonStyle,
    styled,
  );
  const button = addDetails(createParagraph('inline', buttonStyle, ANONYMOUS, [label]), {
    control: { ...control, isNative: true },
  });
  const box = createParagraph(placementOf(style), style, styled, [button, createText('No file chosen', style, styled)]);
  return addDetails(box, { control: { ...control, isNative: false, samples: [SAMPLE] } });
}
