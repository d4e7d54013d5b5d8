import type { Job } from '../../options/job.ts';
import type { RenderNode, RenderTree } from '../../render-tree/render-node.ts';
import { loadHyphenation } from '../../text/hyphenation/hyphenate.ts';

function collectHyphenatedLanguages(node: RenderNode, languages: Set<string>): void {
  if (node.kind === 'text' && node.style.hyphens === 'auto') languages.add(node.style.language);
  for (const child of node.children) collectHyphenatedLanguages(child, languages);
}

/** Loads what the text of a tree needs for layout, which cannot wait: the patterns of the languages it hyphenates. */
export async function prepareText(tree: RenderTree, job: Job): Promise<void> {
  const languages = new Set<string>();
  collectHyphenatedLanguages(tree.root, languages);
  // A browser does not hyphenate text of no stated language either.
  languages.delete('');
  for (const language of languages) {
    if (await loadHyphenation(language)) continue;
    const remedy = 'Put soft hyphens (&shy;) where its words may break.';
    job.warn('unsupported-css', `hyphens: auto has no patterns for the language "${language}". ${remedy}`);
  }
}
