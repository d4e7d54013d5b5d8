import { notify } from './notice.ts';

const CONFIRMED_FOR = 2000;

export function setUpCopyButton(button: HTMLElement, textOf: () => string): void {
  const label = button.querySelector('span') ?? button;
  const usual = label.textContent;
  label.ariaLive = 'polite';
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(textOf());
      label.textContent = 'Copied';
      setTimeout(() => label.replaceChildren(usual), CONFIRMED_FOR);
    } catch {
      notify('This browser refuses the clipboard. Select the text and copy it.');
    }
  };
}
