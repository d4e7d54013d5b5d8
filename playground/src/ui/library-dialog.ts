// The examples and the saved documents. Opening one never replaces another, as each change is saved under its own id.
import { Converter } from '../convert/converter.ts';
import { drawPage, openPdf } from '../preview/pdf-reader.ts';
import type { Desk } from '../work/desk.ts';
import { EXAMPLE_PREFIX, EXAMPLES, loadExample } from '../work/examples.ts';
import { deleteWork, listWork, loadWork, type SavedEntry } from '../work/saved-work.ts';
import { createWork } from '../work/work.ts';
import { byId, fromTemplate } from './dom.ts';
import { showView } from './frame.ts';
import { notifyFailure } from './notice.ts';

/** In CSS px. */
const THUMBNAIL = { width: 160, height: 168 };
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const dialog = (): HTMLDialogElement => byId('library');

const openExample = async (desk: Desk, path: string): Promise<void> =>
  desk.open(await loadExample(path), { fragment: EXAMPLE_PREFIX + path });

const choose = (open: () => Promise<void>) => (): Promise<void> => {
  dialog().close();
  return open().catch((error) => notifyFailure('The document cannot be opened.', error));
};

async function drawThumbnail(converter: Converter, path: string): Promise<HTMLElement | string> {
  const outcome = await converter.convert(await loadExample(path));
  if (!outcome || 'error' in outcome) return '';
  const [{ width, height }] = outcome.pages;
  const scale = Math.min(THUMBNAIL.width / width, THUMBNAIL.height / height);
  const pdf = await openPdf(outcome.pdf);
  // Twice the size, as small text blurs better than it draws.
  const canvas = await drawPage(await pdf.getPage(1), scale * 2);
  canvas.style.width = `${width * scale}px`;
  await pdf.destroy();
  return canvas;
}

async function showExamples(desk: Desk): Promise<void> {
  const cards = EXAMPLES.map(({ path, title, shows }) => {
    const { root, open, picture } = fromTemplate('example-card', { name: title, detail: shows });
    open.onclick = choose(() => openExample(desk, path));
    byId('example-list').append(root);
    return { path, picture };
  });
  const converter = new Converter();
  for (const { path, picture } of cards) picture.append(await drawThumbnail(converter, path).catch(() => ''));
  converter.stop();
}

function savedRow(desk: Desk, { id, path, savedAt }: SavedEntry): HTMLElement {
  const detail = id === desk.id ? 'Open now' : DATE.format(savedAt);
  const { root, open, remove } = fromTemplate('saved-row', { name: path, detail });
  open.onclick = choose(async () => {
    const work = await loadWork(id);
    if (!work) throw new Error('It was deleted in another tab.');
    desk.open(work, { id });
  });
  remove.ariaLabel = `Delete ${path}`;
  remove.onclick = async () => {
    if (!confirm(`Delete ${path} from this browser? This cannot be undone.`)) return;
    if (id === desk.id) await openExample(desk, EXAMPLES[0].path);
    await deleteWork(id);
    await showSaved(desk);
    byId('new-html').focus();
  };
  return root;
}

async function showSaved(desk: Desk): Promise<void> {
  const entries = await listWork().catch(() => []);
  byId('saved').hidden = entries.length === 0;
  byId('saved-list').replaceChildren(...entries.map((entry) => savedRow(desk, entry)));
}

export function setUpLibraryDialog(desk: Desk): void {
  const start = (path: string, source: string) =>
    choose(async () => {
      desk.open(createWork({ path, source }));
      showView('edit');
      byId('source-tab').click();
    });
  byId('new-html').onclick = start(
    'untitled.html',
    '<!doctype html>\n<html lang="en">\n<title>Untitled</title>\n\n<h1>Untitled</h1>\n',
  );
  byId('new-markdown').onclick = start('untitled.md', '# Untitled\n\n');
  byId('show-library').onclick = async () => {
    await showSaved(desk);
    dialog().showModal();
    if (!byId('example-list').hasChildNodes()) await showExamples(desk);
  };
}
