import { oncePer } from '../common/remember.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import { ANONYMOUS, type Box, createBox } from './box.ts';
import { appendBoxes, fillBox } from './build-boxes.ts';
import type { BuildContext } from './context.ts';
import { appendContent } from './generated-content.ts';
import { contentOf, type StyledElement } from './styled-element.ts';

/** https://drafts.csswg.org/css-page/#populating-margin-boxes. `running` has what each `element()` of `content` shows. */
export function buildMarginContent(
  style: ComputedStyle,
  running: readonly (StyledElement | undefined)[],
  page: BuildContext,
): Box {
  const context: BuildContext = { ...page, quoteDepth: 0, previousText: '', firstLetterOwner: undefined };
  const items = contentOf(style);
  const children: Box[] = [];
  let start = 0;
  for (const [index, item] of items.entries()) {
    if (item.type !== 'element') continue;
    appendContent(items.slice(start, index), style, undefined, children, context);
    start = index + 1;
    const styled = running[index];
    if (styled) appendBoxes({ ...styled, style: inFlow(styled.style) }, children, context);
  }
  appendContent(items.slice(start), style, undefined, children, context);
  return fillBox(createBox('block', 'block', style, ANONYMOUS), children, context);
}

/** One style for all pages, so that what is cached by style is found again. */
const inFlow = oncePer((running: ComputedStyle) =>
  deriveStyle(running, { position: 'static', display: running.originalDisplay }),
);
