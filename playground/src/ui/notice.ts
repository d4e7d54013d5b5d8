import { byId } from './dom.ts';

const SHOWN_FOR = 6000;
let timer: ReturnType<typeof setTimeout> | undefined;

export function notify(message: string): void {
  const notice = byId('notice');
  // Anything outside an open dialog is behind it.
  (document.querySelector('dialog[open]') ?? document.body).append(notice);
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => notice.replaceChildren(), SHOWN_FOR + message.length * 30);
}

export function notifyFailure(what: string, error: unknown): void {
  notify(`${what} ${error instanceof Error ? error.message : error}`);
}
