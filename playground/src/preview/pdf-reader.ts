import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

/** Safari on a phone draws nothing on a larger canvas. */
const MAX_PIXELS = 2 ** 24;
const MAX_SIDE = 2 ** 14;

/** The build of pdf.js that older browsers run too. It loads while the first conversion runs. */
const loading = import('pdfjs-dist/legacy/build/pdf.mjs').then(
  ({ GlobalWorkerOptions, PDFWorker, TextLayer, getDocument }) => {
    GlobalWorkerOptions.workerSrc = workerUrl;
    return { getDocument, TextLayer, worker: new PDFWorker() };
  },
);

export async function openPdf(pdf: Uint8Array): Promise<PDFDocumentProxy> {
  const { getDocument, worker } = await loading;
  // pdf.js takes the bytes away, so it gets a copy.
  return getDocument({ data: pdf.slice(), worker, isEvalSupported: false, useWasm: false, verbosity: 0 }).promise;
}

export async function drawText(page: PDFPageProxy, scale: number): Promise<HTMLElement> {
  const { TextLayer } = await loading;
  const container = Object.assign(document.createElement('div'), { className: 'text-layer' });
  const viewport = page.getViewport({ scale });
  await new TextLayer({ textContentSource: page.streamTextContent(), container, viewport }).render();
  return container;
}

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
