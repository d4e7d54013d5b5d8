// What we ask of Mermaid, wherever it runs.
import type { HookSetting } from '../resources/conversion-hook.ts';

export interface Mermaid {
  initialize(config: object): void;
  render(id: string, source: string): Promise<{ readonly svg: string }>;
}

/** Gives the `<svg>` as HTML, or nothing where Mermaid is not installed. `#mermaid` exports one as `render`. */
export type Render = (source: string, setting: HookSetting) => Promise<string | undefined>;

/** In px: a Gantt chart fills it. A little more than a page holds, as a chart's labels need room. */
export const CANVAS_WIDTH = 860;

/** Mermaid would draw a notice in the place of a longer diagram. */
export const LONGEST_SOURCE = 50_000;

/** A browser's Arial has the widths of our own, so what it measures fits in print. */
export const FONT_FAMILY = 'Arial, sans-serif';

export const CONFIG = {
  startOnLoad: false,
  securityLevel: 'strict' as const,
  suppressErrorRendering: true,
  maxTextSize: LONGEST_SOURCE,
  fontFamily: FONT_FAMILY,
  gantt: { useWidth: CANVAS_WIDTH },
};
