// Which document a tab shows. The fragment names an example or holds a shared document; the history entry names a saved one.
import { Desk, type Origin } from './desk.ts';
import { EXAMPLE_PREFIX, EXAMPLES, loadExample } from './examples.ts';
import { listWork, loadWork } from './saved-work.ts';
import { LINK_PREFIX, readFragment } from './shared-link.ts';
import type { Work } from './work.ts';

type Found = [Work, Origin] | undefined;
type OnFailure = (what: string, error: unknown) => void;

export async function openExample(desk: Desk, path: string): Promise<void> {
  desk.open(await loadExample(path), { fragment: EXAMPLE_PREFIX + path });
}

async function findInFragment(): Promise<Found> {
  const fragment = location.hash;
  if (fragment.startsWith(LINK_PREFIX)) return [await readFragment(fragment), { fragment }];
  if (!fragment.startsWith(EXAMPLE_PREFIX)) return undefined;
  return [await loadExample(fragment.slice(EXAMPLE_PREFIX.length)), { fragment }];
}

async function findSaved(): Promise<Found> {
  const saved = await listWork().catch(() => []);
  const entry = saved.find(({ id }) => id === history.state?.id) ?? saved.at(0);
  const work = entry && (await loadWork(entry.id));
  return work && [work, { id: entry.id }];
}

async function find(onFailure: OnFailure): Promise<Found> {
  const failed = (what: string) => (error: unknown) => void onFailure(what, error);
  return (
    (await findInFragment().catch(failed('The link cannot be opened.'))) ??
    (await findSaved().catch(failed('Your last document cannot be opened.')))
  );
}

/** Opens what the address asks for, or else the latest saved document, or else the first example. */
export async function openDesk(onFailure: OnFailure): Promise<Desk> {
  const [work, origin] = (await find(onFailure)) ?? [await loadExample(EXAMPLES[0].path), { fragment: '' }];
  const desk = new Desk(work, origin);
  let shown: Origin | undefined;
  desk.watch(() => {
    if (desk.origin === shown) return;
    shown = desk.origin;
    const fragment = 'fragment' in shown ? shown.fragment : '';
    history.replaceState({ id: desk.id }, '', location.pathname + location.search + fragment);
  });
  addEventListener('hashchange', async () => {
    const found = await find(onFailure);
    if (found) desk.open(...found);
  });
  return desk;
}
