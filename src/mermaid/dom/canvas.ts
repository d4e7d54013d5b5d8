// Mermaid 13 measures its text on a canvas. Before that, Cytoscape wants one for a drawing that nobody sees.
import { appendChild, createElement, createText, SVG_NAMESPACE } from '../../html/dom.ts';
import type { Ruler } from '../measure/ruler.ts';

const ignore = (): void => {};

export function createCanvasContext(ruler: Ruler): object {
  const context = {
    font: '10px sans-serif',
    measureText(content: string): Partial<TextMetrics> {
      const style = { name: 'style', value: `white-space: pre; font: ${context.font}` };
      const text = createElement('text', SVG_NAMESPACE, [style]);
      appendChild(createElement('svg', SVG_NAMESPACE, []), text);
      appendChild(text, createText(content));
      const { y, width, height } = ruler.boundsOf(text);
      return { width, fontBoundingBoxAscent: -y, fontBoundingBoxDescent: y + height };
    },
  };
  return new Proxy(context, { get: (_, name) => Reflect.get(context, name) ?? ignore });
}
