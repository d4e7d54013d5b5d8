import type { Element as Copy } from '../../html/dom.ts';
import { screenStyleOf } from './screen-style.ts';

/** `pseudo` is as the DOM spells it, such as `::before`. */
export function addLiveStyle(copy: Copy, pseudo: string | null, declarations: string): void {
  const key = pseudo?.replace(/^:+/, '') ?? '';
  copy.liveStyles = { ...copy.liveStyles, [key]: `${copy.liveStyles?.[key] ?? ''}${declarations};` };
}

/** Where it can, it keeps `auto` and percentages, which `getComputedStyle` turns into the px of the screen. */
export function computedValue(element: Element, pseudo: string | null, property: string): string {
  const typed = pseudo || property.startsWith('--') ? undefined : element.computedStyleMap?.().getAll(property);
  if (typed?.length) return typed.join(', ');
  return screenStyleOf(element, pseudo)?.getPropertyValue(property) ?? '';
}
