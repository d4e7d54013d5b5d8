import { markdownToHtml } from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';

export async function convert(markdown, options) {
  const [warnings, hints] = [[], []];
  const listeners = { onWarning: (warning) => warnings.push(warning), onHint: (hint) => hints.push(hint) };
  const html = await markdownToHtml(markdown, testOptions({ ...listeners, ...options }));
  const body = html.replace(/ data-source-line="\d+"|\n/g, '').match(/<body>(.*)<\/body>/)[1];
  return { html, body, text: body.replace(/<[^>]*>/g, '').replaceAll('\u00a0', ' '), warnings, hints };
}

export const body = async (markdown, options) => (await convert(markdown, options)).body;

export const math = (tex) => `<math data-tex="${tex}"><mtext>${tex}</mtext></math>`;
