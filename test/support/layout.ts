import { platform } from '#platform';
import { htmlToPdf, layoutHtml } from '../../src/index.ts';
import { createJob } from '../../src/options/create-job.ts';
import { resolveOptions } from '../../src/options/resolve-options.ts';

/** Tests never reach the network by accident, and keep the console quiet. */
export const testOptions = (options = {}) => ({ allow: { network: 'none' }, onWarning() {}, ...options });

/** A job for testing one stage. Its warnings gather in `job.warnings`. */
export function createTestJob(options = {}) {
  const warnings = [];
  const resolved = resolveOptions(testOptions({ onWarning: (warning) => warnings.push(warning), ...options }));
  return { ...createJob(resolved, () => platform.yieldToEventLoop()), warnings };
}

const DEFAULT_STYLE = '<style>@page { size: 800px 600px; margin: 0 } body { margin: 0 }</style>';

/** Puts a snippet on a page of 800 × 600 px with no margins, in standards mode. A whole document stays as it is. */
export const onTestPage = (html) =>
  /^\s*<(!doctype|html)/i.test(html) ? html : `<!doctype html>${DEFAULT_STYLE}${html}`;

export const layoutOf = (html, options) => layoutHtml(onTestPage(html), testOptions(options));
export const pdfOf = (html, options) => htmlToPdf(onTestPage(html), testOptions(options));

export function* descendants(nodes) {
  for (const node of nodes) {
    yield node;
    yield* descendants(node.children);
  }
}

const toPixels = (points) => Math.round((points / 0.75) * 64) / 64 + 0;
export const areaOf = ({ x, y, width, height }) => [x, y, width, height].map(toPixels);

/** For each page, `{ id: [x, y, width, height] }` in px, of the first fragment there of each element with an id. */
export async function pageBoxes(html, options) {
  const { pages } = await layoutOf(html, options);
  return pages.map((page) => {
    const found = {};
    for (const node of descendants([...page.children, ...page.marginBoxes])) {
      if (node.attributes?.id && !node.pseudoElement) found[node.attributes.id] ??= areaOf(node);
    }
    return found;
  });
}

/** `{ id: [x, y, width, height] }` in px, on the first page. */
export const boxes = async (html, options) => (await pageBoxes(html, options))[0];

/** The lines of text of each page, without its margin boxes. */
export async function pageTexts(html, options) {
  const { pages } = await layoutOf(html, options);
  return pages.map(({ text }) => (text ? text.split('\n') : []));
}

export const lineTexts = async (html, options) => (await pageTexts(html, options)).flat();

export const textIn = (node) => [...descendants([node])].map(({ text }) => text ?? '').join('');

/** The text of each margin box of each page. */
export async function marginTexts(html, options) {
  const { pages } = await layoutOf(html, options);
  return pages.map(({ marginBoxes }) => marginBoxes.map(textIn));
}

/** The warnings of a whole conversion. */
export async function warningsOf(html, options) {
  const warnings = [];
  await pdfOf(html, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}
