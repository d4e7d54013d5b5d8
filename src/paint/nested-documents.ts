// Lays out and paints the documents inside a document. To the one round them they are pictures.
import type { DrawCommand } from '../graphics/display-list.ts';
import type { NestedDocument, NestedLayout } from '../images/image.ts';
import { loadWholeParagraphs } from '../layout/inline/whole-paragraph/on-demand.ts';
import { layoutViewport } from '../layout/layout-detached.ts';
import type { LaidOutDocument, Page } from '../layout/pages/page.ts';
import { buildRenderTree } from '../render-tree/build.ts';
import type { RenderTree } from '../render-tree/render-tree.ts';
import { createContext, paintPage } from './paint-page.ts';
import { foreignObjectsOf } from './replaced.ts';

const laidOut = ({ fonts }: NestedDocument, tree: RenderTree, pages: readonly Page[]): LaidOutDocument => ({
  tree,
  fonts,
  pages,
  anchors: new Map(),
  bookmarks: [],
});

/** Its nodes are no part of the outer document's structure or form, and its anchors are no places in the file. */
function disowned(commands: readonly DrawCommand[], keepsLinks: boolean): DrawCommand[] {
  return commands.flatMap((command): DrawCommand | DrawCommand[] => {
    switch (command.type) {
      case 'field':
        return [];
      case 'link':
        return keepsLinks && 'url' in command.target ? { ...command, owner: undefined } : [];
      case 'group':
        return { ...command, owner: undefined, children: disowned(command.children, keepsLinks) };
      case 'text':
        return { ...command, owner: undefined };
      default:
        return command;
    }
  });
}

export const layOutHtml: NestedLayout = {
  async foreignObjects(svg, resolver) {
    const tree = await buildRenderTree({ ...svg, resolver });
    await Promise.all([svg.fonts.load(), loadWholeParagraphs(tree)]);
    const draw = foreignObjectsOf(tree.root, createContext(laidOut(svg, tree, []), svg.job, undefined));
    return (element, size) => disowned(draw(element, size), false);
  },

  async frame(frame, viewport) {
    const { styles, fonts, job } = frame;
    const build = (): Promise<RenderTree> => {
      const resolver = styles.createResolver({ viewport, unitMetrics: (font) => fonts.unitMetrics(font) });
      return buildRenderTree({ ...frame, resolver });
    };
    let tree = await build();
    if (await fonts.load()) {
      // Lengths that go by a font had to be guessed.
      tree = await build();
      await fonts.load();
    }
    await loadWholeParagraphs(tree);
    return (size) => {
      const page = layoutViewport(size, { tree, fonts }, job);
      return disowned(paintPage(laidOut(frame, tree, [page]), 0, job).commands, true);
    };
  },
};
