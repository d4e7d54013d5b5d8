import type { Job } from '../options/job.ts';
import type { Loader } from '../resources/resource.ts';
import { createDocument } from './create-document.ts';
import { childElements, type HtmlDocument, isHtml } from './dom.ts';
import { limitDepth } from './nesting.ts';
import { parseHtml } from './parse-html.ts';
import { readInput } from './read-input.ts';
import { attachDeclarativeShadowRoots } from './shadow-trees.ts';

/** A browser goes by the name of the file. Without one, an XML declaration tells. */
function claimsToBeXhtml(text: string, url = ''): boolean {
  const extension = /\.(x?html?|xht)(?:$|[?#])/i.exec(url)?.[1];
  return extension ? /^x/i.test(extension) : text.startsWith('<?xml');
}

async function parseXhtml(text: string, url: string | undefined, job: Job): Promise<HtmlDocument | undefined> {
  const { parseXml } = await import('./parse-xml.ts');
  const document = parseXml(text, url, job);
  return document?.isWellFormed && isHtml(document.root, 'html') ? document : undefined;
}

/** XHTML that is not well-formed is read as HTML. */
export async function loadDocument(input: unknown, loader: Loader, job: Job): Promise<HtmlDocument> {
  const text = readInput(input, 'html', job);
  const xhtml = claimsToBeXhtml(text, loader.baseUrl) && (await parseXhtml(text, loader.baseUrl, job));
  if (xhtml) return xhtml;
  const { tree, hasTemplates } = parseHtml(text, job);
  const [root] = childElements(tree);
  if (hasTemplates) {
    attachDeclarativeShadowRoots(root);
    limitDepth(tree, job);
  }
  return createDocument(root, tree.mode, loader.baseUrl);
}
