import type { ComputedStyle } from '../../css/computed-style.ts';
import { hasAttribute } from '../../html/dom.ts';
import { ANONYMOUS, addDetails, type Box, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { partStyle } from './control-part.ts';
import { describeButton } from './control-state.ts';

/** Chromium makes the control as wide as this. */
const SAMPLE = '0'.repeat(34);

export function buildFileInput(styled: StyledElement, style: ComputedStyle, context: BuildContext): Box {
  const buttonStyle = partStyle(styled, 'file-selector-button', style, context);
  const label = hasAttribute(styled.element, 'multiple') ? 'Choose Files' : 'Choose File';
  const button = createParagraph('inline', buttonStyle, ANONYMOUS, [createText(label, buttonStyle, styled)]);
  addDetails(button, { control: describeButton({ ...styled, style: buttonStyle }) });
  const names = styled.element.fileNames ?? [];
  const status = createText(names.length > 1 ? `${names.length} files` : (names[0] ?? 'No file chosen'), style, styled);
  const children = buttonStyle.display === 'none' ? [status] : [button, status];
  const control = { ...describeButton(styled), isNative: false, samples: [SAMPLE] };
  return addDetails(createParagraph(placementOf(style), style, styled, children), { control });
}
