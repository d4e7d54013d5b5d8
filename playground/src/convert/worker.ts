// Converts off the page's thread. A new request aborts the one before it.
import { type Layout, PagewrightError, type Progress } from 'pagewright';
import type { Work } from '../work/work.ts';
import { boxesOf } from './boxes.ts';
import { convertWork } from './convert-work.ts';
import type { Problem, Reply, Request } from './messages.ts';

let files: Work['files'] = [];
let running: AbortController | undefined;
let latestLayout: Layout | undefined;

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

function problemOf(error: unknown): Problem {
  if (error instanceof PagewrightError) return { code: error.code, message: error.message, line: error.line };
  return { code: 'failed', message: `The conversion failed: ${error}` };
}

async function convert(id: number, work: Work): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  reply({ type: 'started', id });
  try {
    const onProgress = (progress: Progress): void => reply({ type: 'progress', id, progress });
    const { converted, layout } = await convertWork(work, { signal, onProgress });
    if (signal.aborted) return;
    latestLayout = layout;
    reply({ type: 'finished', id, outcome: converted }, [converted.pdf.buffer]);
  } catch (error) {
    if (!signal.aborted) reply({ type: 'finished', id, outcome: { error: problemOf(error) } });
  }
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if (request.type === 'convert') {
    files = request.work.files ?? files;
    void convert(request.id, { ...request.work, files });
  } else {
    const page = latestLayout?.pages[request.page];
    reply({ type: 'boxes', id: request.id, boxes: page ? boxesOf(page) : [] });
  }
});
