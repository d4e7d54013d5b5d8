// pdf.js, in its build for older browsers too.
import {
  GlobalWorkerOptions,
  getDocument,
  type PDFDocumentProxy,
  type PDFPageProxy,
  PDFWorker,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

export { TextLayer } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** Safari on a phone draws nothing on a larger canvas. */
const MAX_PIXELS = 2 ** 24;
const MAX_SIDE = 2 ** 14;

GlobalWorkerOptions.workerSrc = workerUrl;
const worker = new PDFWorker();

/** pdf.js takes the bytes away, so it gets a copy. */
export const openPdf = (pdf: Uint8Array): Promise<PDFDocumentProxy> =>
  getDocument({ data: pdf.slice(), worker, isEvalSupported: false, useWasm: false, verbosity: 0 }).promise;

/** `scale` is CSS px for each point. */
export async function drawPage(page: PDFPageProxy, scale: number, signal?: AbortSignal): Promise<HTMLCanvasElement> {
  const { width, height } = page.getViewport({ scale: 1 });
  const largest = Math.min(Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  const viewport = page.getViewport({ scale: Math.min(scale * devicePixelRatio, largest) });
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, viewport.width);
  canvas.height = Math.max(1, viewport.height);
  signal?.throwIfAborted();
  const task = page.render({ canvas, viewport });
  signal?.addEventListener('abort', () => task.cancel());
  await task.promise;
  return canvas;
}
