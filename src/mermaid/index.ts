// The entry point pagewright/mermaid.
import type { MarkdownOptions } from '../options/markdown-options.ts';
import type { ConversionHook, HookSetting } from '../resources/conversion-hook.ts';

const load = () => import('./draw-diagram.ts');

const hook: ConversionHook = Object.assign(async (source: string) => (await load()).drawAlone(source), {
  inConversion: async (source: string, setting: HookSetting, line: number | undefined) =>
    (await load()).drawDiagram(source, setting, line),
});

/**
 * A plugin that draws the `mermaid` fences of Markdown. It needs the package `mermaid`.
 *
 * @example
 * const pdf = await markdownToPdf('~~~mermaid\nflowchart LR\nOrder --> Invoice\n~~~', { plugins: [mermaid] });
 */
export const mermaid: MarkdownOptions = { codeBlocks: { mermaid: hook } };
