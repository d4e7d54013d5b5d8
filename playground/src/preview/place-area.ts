/** Gives an element its place or size in points. The stylesheet multiplies them by the zoom. */
export function placeArea(element: HTMLElement, area: Partial<Record<'x' | 'y' | 'width' | 'height', number>>): void {
  for (const name of ['x', 'y', 'width', 'height'] as const) {
    element.style.setProperty(`--${name}`, String(area[name] ?? 0));
  }
}
