// What files do to the work: a document opens, and anything else joins the open one.
import { isMentioned } from '../convert/options.ts';
import { isDocument, kindOf, stemOf } from '../work/paths.ts';
import { createWork, type Work, type WorkFile } from '../work/work.ts';
import { decodeText } from './decode-text.ts';

/** Lower is likelier to be the document: near the root, then an index or a README. */
const rankOf = ({ path }: WorkFile): number =>
  path.split('/').length * 4 + (/^(index|readme)$/i.test(stemOf(path)) ? 0 : path.endsWith('.txt') ? 2 : 1);

export const mainDocumentOf = (files: readonly WorkFile[]): WorkFile | undefined =>
  files.filter(({ path }) => isDocument(path)).sort((one, other) => rankOf(one) - rankOf(other))[0];

export const workFrom = (main: WorkFile, files: readonly WorkFile[]): Work =>
  createWork({ path: main.path, source: decodeText(main.bytes), files: files.filter((file) => file !== main) });

/** A file replaces one of the same path. A loose stylesheet that nothing links to goes to the CSS tab. */
export function withFiles(work: Work, added: readonly WorkFile[]): Work {
  const kept = work.files.filter(({ path }) => !added.some((file) => file.path === path));
  const joined = { ...work, files: [...kept, ...added] };
  const sheets = added.filter(
    ({ path }) => kindOf(path) === 'stylesheet' && !path.includes('/') && !isMentioned(path, joined),
  );
  return {
    ...work,
    css: [work.css, ...sheets.map(({ bytes }) => decodeText(bytes))].filter(Boolean).join('\n'),
    files: joined.files.filter((file) => !sheets.includes(file)),
  };
}
