import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Converter } from '../../playground/src/convert/converter.ts';
import { createWork } from '../../playground/src/work/work.ts';

let workers = [];

class ScriptedWorker {
  requests = [];
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  postMessage(request) {
    this.requests.push(request);
  }
  answer(type, outcome) {
    this.onmessage({ data: { type, id: this.requests.at(-1).id, outcome } });
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', ScriptedWorker);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const OLDER = createWork({ path: 'a.html', source: 'older', files: [{ path: 'a.png', bytes: new Uint8Array(1) }] });
const NEWER = { ...OLDER, source: 'newer' };

function interrupt() {
  const converter = new Converter();
  const older = converter.convert(OLDER);
  workers[0].answer('started');
  return [older, converter.convert(NEWER)];
}

test('a worker that heeds a newer edit is kept however long it takes, and gets the files once', async () => {
  const runs = interrupt();
  workers[0].answer('started');
  vi.runAllTimers();
  workers[0].answer('finished', 'done');
  expect(await Promise.all(runs)).toEqual([undefined, 'done']);
  expect(workers).toHaveLength(1);
  expect(workers[0].requests.map(({ work }) => work.files)).toEqual([OLDER.files, undefined]);
});

test('a worker that is stuck is replaced by one that gets the newer edit, with its files', async () => {
  const runs = interrupt();
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].requests.map(({ work }) => work)).toEqual([NEWER]);
  workers[1].answer('finished', 'done');
  expect(await Promise.all(runs)).toEqual([undefined, 'done']);
});
