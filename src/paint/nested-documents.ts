import type { DrawForeignObject, SvgWithHtml } from '../images/image.ts';

import { buildRenderTree } from '../render-tree/build.ts';
import { createContext } from './paint-page.ts';
import { foreignObjectsOf } from './replaced.ts';

/** Readies the HTML in the `foreignObject`s of an SVG file, which is a document of its own. */
export async function layOutHtml(svg: SvgWithHtml): Promise<DrawForeignObject> {
  const { fonts, job } = svg;
  const tree = await buildRenderTree(svg);
  await fonts.load();

  const context = createContext({ tree, fonts, pages: [], anchors: new Map(), bookmarks: [] }, job, undefined);
  return foreignObjectsOf(tree.root, context);
}
