// Reads a file back with pdf.js and with qpdf, which share no code with each other or with the writer.
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { runOnPdf } from '../support/pdf.ts';

export const openPdf = (pdf, password) => getDocument({ data: pdf.slice(), password, verbosity: 0 }).promise;

export async function pagesOf(pdf, password) {
  const file = await openPdf(pdf, password);
  return Promise.all(Array.from({ length: file.numPages }, (_, index) => file.getPage(index + 1)));
}

export async function pdfJsText(pdf, password) {
  const [page] = await pagesOf(pdf, password);
  const { items } = await page.getTextContent({ disableNormalization: true });
  return items.map(({ str, hasEOL }) => (hasEOL ? `${str}\n` : str)).join('');
}

export async function annotationsOf(pdf, password) {
  return (await Promise.all((await pagesOf(pdf, password)).map((page) => page.getAnnotations()))).flat();
}

/** Throws on any error or warning. */
export const checkSyntax = (pdf, ...parameters) => runOnPdf(pdf, 'qpdf', '--check', ...parameters, '{}').toString();

/**
 * The objects of a file, with references followed. Keys have no slash, names keep theirs, and a stream is its dictionary
 * with its decoded `data`.
 */
export function objectsOf(pdf) {
  const json = runOnPdf(pdf, 'qpdf', '--json=2', '--json-key=qpdf', '--json-stream-data=inline', '{}');
  const { trailer, ...source } = JSON.parse(json).qpdf[1];
  const objects = new Map(Object.entries(source).map(([key, { value }]) => [key, Array.isArray(value) ? [] : {}]));
  const fill = (target, value) => {
    for (const [key, entry] of Object.entries(value)) target[key.replace(/^\//, '')] = resolve(entry);
    return target;
  };
  function resolve(value) {
    if (typeof value === 'object' && value) return fill(Array.isArray(value) ? [] : {}, value);
    if (typeof value !== 'string') return value;
    if (!/^\d+ 0 R$/.test(value)) return value.replace(/^u:/, '');
    const direct = source[`obj:${value}`].value;
    return typeof direct === 'string' ? resolve(direct) : objects.get(`obj:${value}`);
  }
  for (const [key, { value, stream }] of Object.entries(source)) {
    if (stream) fill(objects.get(key), stream.dict).data = Buffer.from(stream.data, 'base64');
    else if (typeof value === 'object') fill(objects.get(key), value);
  }
  const end = resolve(trailer.value);
  return { trailer: end, catalog: end.Root, pages: end.Root.Pages.Kids, all: [...objects.values()] };
}

export const kidsOf = (element) => [element.K ?? []].flat();

export function* elementsOf(element) {
  if (element.S) yield element;
  for (const kid of kidsOf(element)) if (kid.S) yield* elementsOf(kid);
}

/** The structure of each page as pdf.js sees it, such as `P(one Link(two))`. */
export async function pageStructures(pdf) {
  return Promise.all(
    (await pagesOf(pdf)).map(async (page) => {
      const texts = new Map();
      let current = '';
      for (const item of (await page.getTextContent({ includeMarkedContent: true })).items) {
        if (item.type) current = item.id;
        else texts.set(current, (texts.get(current) ?? '') + item.str);
      }
      const inside = (node) => node.children.map(describe).filter(Boolean).join(' ');
      const describe = (node) => (node.role ? `${node.role}(${inside(node)})` : texts.get(node.id)?.trim());
      return inside((await page.getStructTree()).children[0]);
    }),
  );
}
