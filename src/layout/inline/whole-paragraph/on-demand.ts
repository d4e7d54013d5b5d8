import type { RenderTree } from '../../../render-tree/render-tree.ts';

type WholeParagraphs = typeof import('./whole-paragraph.ts');

/** By tree, so that a page never depends on what an earlier document has loaded. */
const loaded = new WeakMap<RenderTree, WholeParagraphs>();

export async function loadWholeParagraphs(tree: RenderTree): Promise<void> {
  if (tree.hasWholeParagraphs) loaded.set(tree, await import('./whole-paragraph.ts'));
}

export const wholeParagraphsOf = (tree: RenderTree): WholeParagraphs | undefined => loaded.get(tree);
