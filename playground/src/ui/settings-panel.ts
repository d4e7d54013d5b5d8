// Each control of the form has the name of its setting.
import type { Desk } from '../work/desk.ts';
import { languageOf } from '../work/paths.ts';
import { byId } from './dom.ts';

export function setUpSettingsPanel(desk: Desk): void {
  const form = byId<HTMLFormElement>('settings');
  const controlOf = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

  form.oninput = ({ target }) => {
    const { name, type, checked, value } = target as HTMLInputElement;
    desk.change({ settings: { ...desk.work.settings, [name]: type === 'checkbox' ? checked : value } });
  };
  desk.watch(({ path, settings }) => {
    for (const [name, value] of Object.entries(settings)) {
      if (typeof value === 'boolean') controlOf(name).checked = value;
      else controlOf(name).value = value;
    }
    controlOf('theme').disabled = languageOf(path) !== 'markdown';
  });
}
