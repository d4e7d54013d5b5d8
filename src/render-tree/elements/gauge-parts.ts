// Sliders, progress bars and meters as boxes that authors style, through Chromium's pseudo-elements.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { rgb } from '../../graphics/colors.ts';
import { ANONYMOUS, addDetails, type Box, createBox } from '../box.ts';
import type { BuildContext } from '../context.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { partStyle } from './control-part.ts';
import { controlState } from './control-state.ts';
import type { Reading } from './gauges.ts';

const ROUND = { x: 8, y: 8 };
const NATIVE_THUMB: Partial<ComputedStyle> = {
  width: 16,
  height: 16,
  backgroundColor: rgb(0x0075ff),
  borderTopLeftRadius: ROUND,
  borderTopRightRadius: ROUND,
  borderBottomRightRadius: ROUND,
  borderBottomLeftRadius: ROUND,
};

const part = (kind: 'block' | 'flex', style: ComputedStyle, children: Box[] = []): Box[] =>
  style.display === 'none' ? [] : [createBox(kind, 'block', style, ANONYMOUS, children)];

function barParts(styled: StyledElement, { level, fraction = 0 }: Reading, context: BuildContext): Box[] {
  const bar = partStyle(styled, level ? '-webkit-meter-bar' : '-webkit-progress-bar', styled.style, context);
  const value = partStyle(styled, level ? `-webkit-meter-${level}-value` : '-webkit-progress-value', bar, context);
  return part('block', bar, part('block', deriveStyle(value, { width: { px: 0, percent: fraction * 100 } })));
}

/** Two springs share the room that the thumb leaves on its track. */
function sliderParts(styled: StyledElement, { fraction = 0 }: Reading, context: BuildContext): Box[] {
  const track = partStyle(styled, '-webkit-slider-runnable-track', styled.style, context);
  const thumb = partStyle(styled, '-webkit-slider-thumb', track, context);
  const row = context.resolver.anonymousStyle(track, 'flex');
  const spring = (flexGrow: number): Box[] => part('block', deriveStyle(row, { display: 'block', flexGrow }));
  const knob = part('block', thumb.appearance === 'auto' ? deriveStyle(thumb, NATIVE_THUMB) : thumb);
  return part('block', track, part('flex', row, [...spring(fraction), ...knob, ...spring(1 - fraction)]));
}

/** An author's background or border turns the native look of a progress bar off. */
const isRestyled = ({ backgroundColor, backgroundImage, borderTopWidth }: ComputedStyle): boolean =>
  backgroundColor === 'currentcolor' ||
  backgroundColor.alpha > 0 ||
  backgroundImage[0] !== 'none' ||
  borderTopWidth > 0;

/** `undefined` for one that is drawn as the browser's own widget. */
export function buildGaugeParts(styled: StyledElement, reading: Reading, context: BuildContext): Box | undefined {
  const { style } = styled;
  const { type } = reading;
  if (style.appearance === 'auto' && (type === 'range' || (type === 'progress' && !isRestyled(style))))
    return undefined;
  const box =
    type === 'range'
      ? createBox('flex', placementOf(style), style, styled, sliderParts(styled, reading, context))
      : createBox('block', placementOf(style), style, styled, barParts(styled, reading, context));
  return addDetails(box, { control: { ...reading, ...controlState(styled), isNative: false } });
}
