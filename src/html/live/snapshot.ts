// A part of a live page as a document. Selectors see the whole page, and only the part is displayed.
import type { Job } from '../../options/job.ts';
import type { Loader } from '../../resources/resource.ts';
import {
  appendChild,
  type Element as Copy,
  childElements,
  forEachElement,
  getAttribute,
  type HtmlDocument,
  isElement,
  isHtml,
} from '../dom.ts';
import { limitDepth } from '../nesting.ts';
import { captureCanvas, TreeCopy } from './copy-tree.ts';
import { readSheets } from './read-sheets.ts';
import { warnOfScriptedFonts } from './scripted-fonts.ts';

const ANCESTOR = 'data-pagewright-ancestor';
const ANCESTOR_CSS = `[${ANCESTOR}]::before, [${ANCESTOR}]::after { content: none !important }`;
/** The root and the body keep their boxes, which give the page its background. */
const PLAIN_BLOCK =
  'display:block;position:static;margin:0;padding:0;border:0;width:auto;height:auto;min-width:0;min-height:0;max-width:none;max-height:none;overflow:visible;columns:auto;transform:none;box-shadow:none;';

/** From the element up to `root`, in the flat tree. */
function pathTo(target: Copy, root: Copy): Copy[] | undefined {
  if (root === target) return [root];
  for (const child of root.childNodes) {
    const path = isElement(child) && pathTo(target, child);
    if (path) return [...path, root];
  }
  return undefined;
}

/** An ancestor passes on what is inherited, and no longer places, sizes or clips anything. */
function showOnly(child: Copy, ancestor: Copy): void {
  const isPage = isHtml(ancestor, 'html') || isHtml(ancestor, 'body');
  const overrides = (isPage ? PLAIN_BLOCK : 'display:contents;').replaceAll(';', '!important;');
  const style = `${getAttribute(ancestor, 'style') ?? ''};${overrides}`;
  ancestor.attrs = ancestor.attrs.filter(({ name }) => name !== 'style');
  ancestor.attrs.push({ name: 'style', value: style }, { name: ANCESTOR, value: '' });
  ancestor.ownChildren ??= ancestor.childNodes;
  ancestor.childNodes = [...childElements(ancestor).filter((element) => isHtml(element, 'head')), child];
}

/** An element that is not in the page is printed as if it were the last in the body. */
function copyPage(element: Element, tree: TreeCopy): { root: Copy; path: Copy[] } {
  const { documentElement, body } = element.ownerDocument;
  const root = tree.copy(documentElement);
  const known = tree.copies.get(element);
  const path = known && pathTo(known, root);
  if (path) return { root, path };
  const copy = tree.copy(element);
  const parent = tree.copies.get(body) ?? root;
  appendChild(parent, copy);
  return { root, path: [...new Set([copy, parent, root])] };
}

export async function snapshotElement(element: Element, loader: Loader, job: Job): Promise<HtmlDocument> {
  const page = element.ownerDocument;
  const tree = new TreeCopy();
  const { root, path } = copyPage(element, tree);
  for (let index = 1; index < path.length; index++) showOnly(path[index - 1], path[index]);
  limitDepth(root, job);

  const shown = new Set<Copy | undefined>();
  forEachElement(root, (copy) => shown.add(copy));
  const pairs = [...tree.copies].filter(([, copy]) => shown.has(copy));
  for (const [original, copy] of pairs) {
    if (isHtml(copy, 'canvas')) copy.picture = captureCanvas(original as HTMLCanvasElement, job);
  }
  const scopes = [[page, root] as const, ...[...tree.shadowRoots].filter(([, { host }]) => shown.has(host))];
  await Promise.all(
    scopes.map(async ([original, copy]) => {
      copy.sheets = [
        ...(await readSheets(original, loader, job)),
        { text: ANCESTOR_CSS, media: '', baseUrl: undefined },
      ];
    }),
  );
  warnOfScriptedFonts(
    page,
    pairs.map(([original]) => original),
    root.sheets ?? [],
    job,
  );
  const mode = page.compatMode === 'BackCompat' ? 'quirks' : 'no-quirks';
  const baseUrl = job.options.baseUrl === undefined ? page.baseURI : loader.baseUrl;
  return { root, mode, url: page.URL, baseUrl, lineOf: () => undefined };
}
