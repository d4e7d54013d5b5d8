// The automatic sizes of form controls, as Chromium finds them.
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { FormControl } from '../../render-tree/form-control.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { FontSet } from '../../text/font.ts';
import { snap } from '../box/snap.ts';
import type { LayoutContext } from '../contract.ts';

const SCROLLBAR_WIDTH = 15;

/** No font is loaded for text that is only measured, so a character that the first font lacks counts as 1em. */
function sampleWidth(text: string, style: ComputedStyle, fonts: FontSet): number {
  const { file } = fonts.primaryFont(style).face;
  const characters = [...text];
  const covered = characters.filter((character) => file.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  const shaped = fonts.shape(covered.join(''), style, false);
  return shaped.width(0, shaped.text.length) + (characters.length - covered.length) * style.fontSize;
}

/** `undefined` where the content decides. */
export function controlContentWidth(
  { style }: RenderNode,
  control: FormControl,
  { fonts }: LayoutContext,
): number | undefined {
  const { samples, spareWidth = 0 } = control;
  if (samples) {
    return (
      Math.ceil(samples.reduce((widest, text) => Math.max(widest, sampleWidth(text, style, fonts)), 0)) +
      snap(spareWidth)
    );
  }
  if (control.columns === undefined) return undefined;
  const { face, size } = fonts.primaryFont(style);
  const scale = size / face.unitsPerEm;
  const average = (face.file['OS/2']?.xAvgCharWidth ?? face.unitsPerEm / 2) * scale;
  const character = Math.max(average, Math.round(average));
  if (control.type === 'textarea') return Math.ceil(character * control.columns) + SCROLLBAR_WIDTH;
  const widest = Math.round(face.file.bbox.width * scale);
  return Math.ceil(character * control.columns + Math.max(0, widest - character)) + spareWidth;
}

/** `undefined` where the content decides. */
export function controlContentHeight(
  { style }: RenderNode,
  control: FormControl,
  { fonts }: LayoutContext,
): number | undefined {
  const { lineHeight } = style;
  const { ascent, descent, lineGap } = fonts.primaryFont(style);
  if (control.isDropDown && style.appearance === 'auto') return ascent + descent + 2;
  if (control.rows === undefined) return undefined;
  const normal = ascent + descent + lineGap;
  if (control.type === 'select') return control.rows * (Math.max(normal, Math.round(1.2 * style.fontSize)) + 1);
  if (lineHeight === 'normal') return control.rows * normal;
  const given = typeof lineHeight === 'number' ? lineHeight : lineHeight.factor * style.fontSize;
  return control.type === 'textarea' ? control.rows * given : Math.max(given, normal);
}

/** Whether the content stands in the middle of a control that is taller than it. */
export const centersContent = (control: FormControl): boolean =>
  control.type === 'text' || control.type === 'password' || control.type === 'button' || control.isDropDown === true;
