import type { Progress } from 'pagewright';
import type { Outcome } from '../convert/messages.ts';
import type { SaveState } from '../work/autosave.ts';
import { byId } from './dom.ts';
import { formatBytes, formatCount, formatTime } from './format.ts';
import { notify } from './notice.ts';

/** A job shorter than this shows no progress, which would only flash. */
const LONG_JOB = 400;
const STAGES = { parse: 'Reading', style: 'Styling', layout: 'Laying out', write: 'Writing' };
const SAVE_STATES = { unchanged: '', saved: 'Saved', failed: 'Not saved' };

let timer: ReturnType<typeof setTimeout> | undefined;
const bar = (): HTMLProgressElement => byId('progress');

export function showStale(): void {
  clearTimeout(timer);
  timer = setTimeout(() => bar().removeAttribute('hidden'), LONG_JOB);
}

export function showProgress({ stage, page, pages }: Progress): void {
  if (page && pages) bar().value = page / pages;
  else bar().removeAttribute('value');
  if (bar().hidden) return;
  byId('status').textContent = `${STAGES[stage]}${page ? ` page ${page}` : ''}${page && pages ? ` of ${pages}` : ''}…`;
}

export function showOutcome(outcome: Outcome): void {
  clearTimeout(timer);
  bar().hidden = true;
  bar().removeAttribute('value');
  const facts =
    'error' in outcome
      ? ['No PDF']
      : [formatCount(outcome.pages.length, 'page'), formatBytes(outcome.pdf.length), formatTime(outcome.milliseconds)];
  byId('status').textContent = facts.join(' · ');
}

let hasWarned = false;

export function showSaveState(state: SaveState): void {
  const label = byId('save-state');
  label.dataset.state = state;
  // The word stays as it is through the moment of each write.
  if (state !== 'saving') label.textContent = SAVE_STATES[state];
  if (state !== 'failed' || hasWarned) return;
  hasWarned = true;
  notify('This browser refuses to save your work. Keep it with Share, or download its source under Code.');
}
