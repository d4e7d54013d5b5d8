import type { Progress } from 'pagewright';
import type { Desk } from '../work/desk.ts';
import type { Work } from '../work/work.ts';
import type { Converter } from './converter.ts';
import type { Outcome } from './messages.ts';

/** Milliseconds without a keystroke after which the preview follows. */
const TYPING_PAUSE = 120;

interface Handlers {
  onStale(): void;
  onProgress(progress: Progress): void;
  /** `isOther` tells that this is not the document of the last outcome. */
  onOutcome(outcome: Outcome, isOther: boolean): void;
}

/** Converts the open document after each change. The function that it returns waits for the newest outcome. */
export function convertLive(desk: Desk, converter: Converter, handlers: Handlers): () => Promise<Outcome> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: Outcome | undefined;
  let isOther = true;
  const waiting: ((outcome: Outcome) => void)[] = [];

  const convert = async (work: Work): Promise<void> => {
    const outcome = await converter.convert(work, handlers.onProgress);
    if (!outcome || work !== desk.work) return;
    current = outcome;
    handlers.onOutcome(outcome, isOther);
    isOther = false;
    for (const resolve of waiting.splice(0)) resolve(outcome);
  };

  desk.watch((work, previous) => {
    current = undefined;
    isOther ||= !previous;
    handlers.onStale();
    clearTimeout(timer);
    timer = setTimeout(convert, previous ? TYPING_PAUSE : 0, work);
  });

  return async () => current ?? new Promise((resolve) => waiting.push(resolve));
}
