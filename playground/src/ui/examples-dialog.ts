import { Converter } from '../convert/converter.ts';
import { drawPage, openPdf } from '../preview/pdf-reader.ts';
import { openExample } from '../work/address.ts';
import type { Desk } from '../work/desk.ts';
import { EXAMPLES, loadExample } from '../work/examples.ts';
import { byId, fromTemplate } from './dom.ts';
import { notifyFailure } from './notice.ts';

/** In CSS px. */
const THUMBNAIL = { width: 160, height: 162 };

async function drawThumbnail(converter: Converter, path: string): Promise<HTMLElement | string> {
  const outcome = await converter.convert(await loadExample(path));
  if (!outcome || 'error' in outcome) return '';
  const [{ width, height }] = outcome.pages;
  const scale = Math.min(THUMBNAIL.width / width, THUMBNAIL.height / height);
  const pdf = await openPdf(outcome.pdf);
  // Twice the size, as small text shrinks better than it draws.
  const canvas = await drawPage(await pdf.getPage(1), scale * 2);
  canvas.style.width = `${width * scale}px`;
  await pdf.destroy();
  return canvas;
}

export function setUpExamplesDialog(desk: Desk): void {
  const dialog = byId<HTMLDialogElement>('examples');
  const undrawn = EXAMPLES.map(({ path, title, shows }) => {
    const { root, open, picture } = fromTemplate('example-card', { name: title, detail: shows });
    open.onclick = () => {
      dialog.close();
      openExample(desk, path).catch((error) => notifyFailure('The example cannot be opened.', error));
    };
    byId('example-list').append(root);
    return { path, picture };
  });

  // The pictures are real conversions, made while the dialog is open.
  byId('show-examples').onclick = async () => {
    dialog.showModal();
    const converter = new Converter();
    while (dialog.open && undrawn.length > 0) {
      const [{ path, picture }] = undrawn.splice(0, 1);
      picture.append(await drawThumbnail(converter, path).catch(() => ''));
    }
    converter.stop();
  };
}
