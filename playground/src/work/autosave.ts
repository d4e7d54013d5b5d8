// Saves every change, and keeps tabs that show the same document in step.
import type { Desk } from './desk.ts';
import { loadWork, saveWork } from './saved-work.ts';
import type { Work } from './work.ts';

export type SaveState = 'unchanged' | 'saving' | 'saved' | 'failed';

export function autosave(desk: Desk, onState: (state: SaveState) => void): void {
  const tabs = new BroadcastChannel('pagewright-playground');
  /** What the database is known to hold. */
  let stored: { readonly id: string; readonly work: Work } | undefined;

  const save = async (id: string, work: Work): Promise<SaveState> => {
    const withFiles = stored?.id !== id || stored.work.files !== work.files;
    stored = { id, work };
    try {
      await saveWork(id, work, withFiles);
      tabs.postMessage(id);
      return 'saved';
    } catch {
      stored = undefined;
      return 'failed';
    }
  };

  desk.watch(async (work) => {
    const { id } = desk;
    if (!id) return onState('unchanged');
    if (work === stored?.work) return onState('saved');
    onState('saving');
    const state = await save(id, work);
    if (desk.work === work) onState(state);
  });

  tabs.onmessage = async ({ data: id }) => {
    const before = desk.work;
    const work = id === desk.id ? await loadWork(id) : undefined;
    if (!work || desk.work !== before) return;
    stored = { id, work };
    desk.open(work, { id });
  };
}
