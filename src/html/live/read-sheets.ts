import type { Job } from '../../options/job.ts';
import { decodeText } from '../../resources/decode-text.ts';
import type { Loader } from '../../resources/resource.ts';
import type { GivenSheet } from '../dom.ts';

/** The rules of a sheet from another origin are hidden from scripts. */
function rulesOf(sheet: CSSStyleSheet): string[] | undefined {
  try {
    return Array.from(sheet.cssRules, ({ cssText }) => cssText);
  } catch {
    return undefined;
  }
}

function isSourceOf(source: string, rules: readonly string[], page: Document): boolean {
  if (!page.defaultView) return false;
  const parsed = new page.defaultView.CSSStyleSheet();
  // A constructed sheet takes no imports, and complains of them on the console.
  parsed.replaceSync(source.replace(/@import\s*(?:"[^"]*"|'[^']*'|url\([^)]*\))[^;{]*;/gi, ''));
  return rulesOf(parsed)?.join() === rules.filter((rule) => !rule.startsWith('@import')).join();
}

/** A browser forgets what it does not know, such as `string-set`. So the source is used, unless a script has changed the sheet. */
async function textOf(sheet: CSSStyleSheet, page: Document, loader: Loader, job: Job): Promise<string> {
  const rules = rulesOf(sheet);
  let source = sheet.ownerNode?.textContent;
  if (sheet.href && sheet.ownerNode) {
    const resource = await loader.load(sheet.href, { kind: 'stylesheet', warn: rules && (() => undefined) });
    source = resource && decodeText(resource.bytes, { kind: 'css', contentType: resource.contentType }, job.warn);
  }
  return source && (!rules || isSourceOf(source, rules, page)) ? source : (rules?.join('\n') ?? '');
}

function applies({ disabled, ownerNode }: CSSStyleSheet): boolean {
  return !disabled && !(ownerNode as HTMLLinkElement | null)?.relList?.contains('alternate');
}

export function readSheets(tree: Document | ShadowRoot, loader: Loader, job: Job): Promise<GivenSheet[]> {
  const page = tree.ownerDocument ?? tree;
  const sheets = [...tree.styleSheets, ...(tree.adoptedStyleSheets ?? [])].filter(applies);
  return Promise.all(
    sheets.map(async (sheet) => ({
      media: sheet.media.mediaText,
      baseUrl: (sheet.ownerNode && /^https?:|^file:/.test(sheet.href ?? '') && sheet.href) || page.baseURI,
      text: await textOf(sheet, page, loader, job),
    })),
  );
}
