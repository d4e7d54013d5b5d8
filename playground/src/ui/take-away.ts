// Download and print. Each waits for the PDF of the latest edit.
import type { Outcome } from '../convert/messages.ts';
import type { Desk } from '../work/desk.ts';
import { pdfNameOf } from '../work/paths.ts';
import { byId } from './dom.ts';
import { notify } from './notice.ts';

/** Time enough for a browser to read a download's address. */
const ADDRESS_LIFE = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}

/** The browser's own viewer prints the vectors, where this page could print only its pictures of them. */
function print(name: string, pdf: Blob): void {
  if (!navigator.pdfViewerEnabled || matchMedia('(pointer: coarse)').matches) {
    download(name, pdf);
    notify('This browser cannot print a PDF from a page. Open the download and print it from there.');
    return;
  }
  const old = document.querySelector('iframe');
  if (old) URL.revokeObjectURL(old.src);
  old?.remove();
  const frame = document.createElement('iframe');
  Object.assign(frame, { src: URL.createObjectURL(pdf), title: name, className: 'print-frame', inert: true });
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}

export function setUpTakeAway(desk: Desk, latest: () => Promise<Outcome>): void {
  const withPdf = (use: (name: string, pdf: Blob) => void) => async (): Promise<void> => {
    const outcome = await latest();
    if ('error' in outcome) notify(`There is no PDF. ${outcome.error.message}`);
    else use(pdfNameOf(desk.work.path), new Blob([outcome.pdf], { type: 'application/pdf' }));
  };
  byId('download').onclick = withPdf(download);
  byId('print').onclick = withPdf(print);
  addEventListener('keydown', (event) => {
    const id = event.key === 's' ? 'download' : event.key === 'p' ? 'print' : undefined;
    // On a Mac, the editor moves up a line on Ctrl+P.
    if (!id || !(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    byId(id).click();
  });
}
