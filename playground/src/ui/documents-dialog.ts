// New and saved documents. Opening one never replaces another, as each is saved under its own id.
import { openExample } from '../work/address.ts';
import type { Desk } from '../work/desk.ts';
import { EXAMPLES } from '../work/examples.ts';
import { deleteWork, listWork, loadWork, type SavedEntry } from '../work/saved-work.ts';
import { createWork } from '../work/work.ts';
import { byId, fromTemplate } from './dom.ts';
import { showView } from './frame.ts';
import { notifyFailure } from './notice.ts';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const BLANK_HTML = '<!doctype html>\n<html lang="en">\n<title>Untitled</title>\n\n<h1>Untitled</h1>\n';

async function openSaved(desk: Desk, id: string): Promise<void> {
  const work = await loadWork(id);
  if (!work) throw new Error('It was deleted in another tab.');
  desk.open(work, { id });
}

function rowOf(desk: Desk, { id, path, savedAt }: SavedEntry): HTMLElement {
  const detail = id === desk.id ? 'Open now' : DATE.format(savedAt);
  const { root, open, remove } = fromTemplate('saved-row', { name: path, detail });
  open.onclick = () => {
    byId<HTMLDialogElement>('documents').close();
    openSaved(desk, id).catch((error) => notifyFailure('The document cannot be opened.', error));
  };
  remove.ariaLabel = `Delete ${path}`;
  remove.onclick = async () => {
    if (!confirm(`Delete ${path} from this browser? This cannot be undone.`)) return;
    if (id === desk.id) await openExample(desk, EXAMPLES[0].path);
    await deleteWork(id);
    root.remove();
    byId('new-html').focus();
  };
  return root;
}

export function setUpDocumentsDialog(desk: Desk): void {
  const start = (path: string, source: string): void => {
    desk.open(createWork({ path, source }));
    showView('edit');
    byId('source-tab').click();
  };
  byId('new-html').onclick = () => start('untitled.html', BLANK_HTML);
  byId('new-markdown').onclick = () => start('untitled.md', '# Untitled\n\n');
  byId('show-documents').onclick = async () => {
    const entries = await listWork().catch(() => []);
    byId('saved-list').replaceChildren(...entries.map((entry) => rowOf(desk, entry)));
    byId<HTMLDialogElement>('documents').showModal();
  };
}
