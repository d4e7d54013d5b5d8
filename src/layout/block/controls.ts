// The automatic sizes of form controls, as Chromium finds them.
import type { FormControl, RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';

const SCROLLBAR_WIDTH = 15;

/** `undefined` where the content decides. */
export function controlContentWidth(
  { style }: RenderNode,
  control: FormControl,
  { fonts }: LayoutContext,
): number | undefined {
  if (control.columns === undefined) return undefined;
  const { face, size } = fonts.primaryFont(style);
  const scale = size / face.unitsPerEm;
  const average = (face.file['OS/2']?.xAvgCharWidth ?? face.unitsPerEm / 2) * scale;
  const character = Math.max(average, Math.round(average));
  if (control.type === 'textarea') return Math.ceil(character * control.columns) + SCROLLBAR_WIDTH;
  const widest = Math.round(face.file.bbox.width * scale);
  return Math.ceil(character * control.columns + Math.max(0, widest - character));
}

/** `undefined` where the content decides. */
export function controlContentHeight(
  { style }: RenderNode,
  control: FormControl,
  { fonts }: LayoutContext,
): number | undefined {
  if (control.rows === undefined) return undefined;
  const { lineHeight } = style;
  const { ascent, descent, lineGap } = fonts.primaryFont(style);
  if (lineHeight === 'normal') return control.rows * (ascent + descent + lineGap);
  return control.rows * (typeof lineHeight === 'number' ? lineHeight : lineHeight.factor * style.fontSize);
}

/** Whether the content stands in the middle of a control that is taller than it. */
export const centersContent = (control: FormControl): boolean =>
  control.type !== 'textarea' && (control.type !== 'select' || control.isDropDown === true);
