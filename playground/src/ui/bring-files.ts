// Dropping files on the page, and picking them.
import { mainDocumentOf, withFiles, workFrom } from '../files/add-files.ts';
import { type Brought, readDropped, readPicked } from '../files/read-files.ts';
import type { Desk } from '../work/desk.ts';
import { all, byId } from './dom.ts';
import { formatList } from './format.ts';
import { notify, notifyFailure } from './notice.ts';

const WORD_PROCESSOR_FILE = /\.(docx?|odt|rtf|pages)$/i;

function describeSkipped(skipped: readonly string[]): string {
  const advice = skipped.some((path) => WORD_PROCESSOR_FILE.test(path))
    ? 'Copy the text from your word processor and paste it here.'
    : 'The playground reads HTML, Markdown, CSS, pictures and fonts.';
  return skipped.length > 0 ? `Left out ${formatList(skipped)}. ${advice}` : '';
}

function take(desk: Desk, { files, isFolder, skipped }: Brought): void {
  const main = mainDocumentOf(files);
  if (main) {
    const others = files.filter((file) => file !== main);
    // A folder's stylesheets may belong to its other documents.
    desk.open(isFolder ? workFrom(main, files) : withFiles(workFrom(main, []), others));
  } else if (files.length > 0) {
    desk.change(withFiles(desk.work, files));
  }
  const added = files.length > 0 ? `Added ${formatList(files.map(({ path }) => path))}.` : '';
  notify(
    `${main ? `Opened ${main.path}.` : added} ${describeSkipped(skipped)}`.trim() || 'There were no files to add.',
  );
}

export function setUpBringFiles(desk: Desk): void {
  const bring = (reading: Promise<Brought>): Promise<void> =>
    reading.then(
      (brought) => take(desk, brought),
      (error) => notifyFailure('The files cannot be read.', error),
    );

  for (const button of all('[data-pick]')) button.onclick = () => byId(button.dataset.pick ?? '').click();
  for (const input of all('input[type="file"]') as HTMLInputElement[]) {
    input.onchange = () => {
      if (input.files?.length) void bring(readPicked(input.files));
      input.value = '';
    };
  }

  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    void bring(readDropped(event.dataTransfer));
  });
}
