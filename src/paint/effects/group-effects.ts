import type { Clip, DrawCommand } from '../../graphics/display-list.ts';
import { applyFilters } from '../../graphics/filters/filters.ts';
import type { PlacedBox, Surface } from '../context.ts';
import { traitsOf } from '../style-traits.ts';
import { maskOf } from './mask.ts';

/** Composites the content of a stacking context. https://drafts.fxtf.org/compositing/#csscompositingrules_CSS */
export function composite(
  content: Surface,
  box: PlacedBox,
  clip: Clip | undefined,
  holdsBlending: boolean,
): DrawCommand[] {
  const { style } = box.fragment;
  const children = applyFilters(content.commands, style, content.context);
  if (children.length === 0 || !(holdsBlending || traitsOf(style).hasGroupEffect)) return children;
  const opacity = style.opacity < 1 ? style.opacity : undefined;
  const blendMode = style.mixBlendMode === 'normal' ? undefined : style.mixBlendMode;
  return [{ type: 'group', children, clip, opacity, blendMode, isolate: holdsBlending, mask: maskOf(content, box) }];
}
