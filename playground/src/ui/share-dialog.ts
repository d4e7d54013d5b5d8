import type { Desk } from '../work/desk.ts';
import { writeFragment } from '../work/shared-link.ts';
import { setUpCopyButton } from './copy-button.ts';
import { byId } from './dom.ts';
import { notifyFailure } from './notice.ts';

const LONG_LINK = 8000;

export function setUpShareDialog(desk: Desk): void {
  const link = byId<HTMLInputElement>('link');
  link.onfocus = () => link.select();
  setUpCopyButton(byId('copy-link'), () => link.value);
  byId('show-share').onclick = async () => {
    try {
      link.value = new URL(await writeFragment(desk.work), location.href).href;
    } catch (error) {
      return notifyFailure('This document cannot be shared.', error);
    }
    const caution = link.value.length > LONG_LINK ? ' Some chat and mail programs cut a link this long.' : '';
    byId('link-note').textContent =
      `${link.value.length.toLocaleString('en')} characters. No server sees the document.${caution}`;
    byId<HTMLDialogElement>('share').showModal();
  };
}
