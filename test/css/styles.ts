import { loadStyles } from '../../src/css/load-styles.ts';
import { childElements, getAttribute } from '../../src/html/dom.ts';
import { loadDocument } from '../../src/html/load-document.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { createTestJob } from '../support/layout.ts';

const unitMetrics = ({ fontSize }) => ({
  xHeight: fontSize / 2,
  capHeight: fontSize * 0.75,
  zeroWidth: fontSize * 0.6,
  normalLineHeight: fontSize * 1.25,
});

/** Options that serve `files`, by their paths under one site, without any request. */
export const siteOf = (files) => ({
  baseUrl: 'https://example.test/',
  loadResource({ pathname }) {
    const file = files[pathname.slice(1)];
    return typeof file === 'string' ? new TextEncoder().encode(file) : (file ?? null);
  },
});

/** Styles every element. `byId` has the styles of those with an id. A snippet gets a doctype unless it starts with `<html`. */
export async function cascade(html, options = {}, environment = {}) {
  const job = createTestJob(options);
  const loader = createLoader(job);
  const document = await loadDocument(html.startsWith('<html') ? html : `<!doctype html>${html}`, loader, job);
  const styles = await loadStyles(document, loader, job);
  const resolver = styles.createResolver({ unitMetrics, ...environment });
  const byId = {};
  const elements = {};
  const visit = (element, parent) => {
    const style = resolver.styleOf(element, parent);
    const id = getAttribute(element, 'id');
    if (id) [byId[id], elements[id]] = [style, element];
    for (const child of childElements(element)) visit(child, style);
    return style;
  };
  const root = visit(document.root, undefined);
  const pseudo = (id, name) => resolver.pseudoStyleOf(elements[id], name, byId[id]);
  return { byId, pseudo, root, resolver, styles, warnings: job.warnings };
}

/** The style of the element whose id is `a`. */
export const styleOf = async (html, options) => (await cascade(html, options)).byId.a;

/** The style of `<div id="a">` under a stylesheet. */
export const styleUnder = (css, options) => styleOf(`<style>${css}</style><div id="a" class="b"></div>`, options);

export const rgb = ({ red, green, blue, alpha }) => {
  const channels = [red, green, blue].map((channel) => Math.round(channel * 255));
  return alpha === 1 ? channels : [...channels, Number(alpha.toFixed(2))];
};
