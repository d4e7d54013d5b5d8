import { javascriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode } from '@lezer/highlight';
import { codeSample } from '../convert/code-sample.ts';
import { HIGHLIGHT_STYLE } from '../editor/highlighting.ts';
import type { Desk } from '../work/desk.ts';
import { nameOf } from '../work/paths.ts';
import { setUpCopyButton } from './copy-button.ts';
import { all, byId } from './dom.ts';
import { download } from './take-away.ts';

function showCode(element: HTMLElement, code: string): void {
  const addText = (textContent: string, className: string): void =>
    element.append(Object.assign(document.createElement('span'), { textContent, className }));
  element.replaceChildren();
  highlightCode(code, javascriptLanguage.parser.parse(code), HIGHLIGHT_STYLE, addText, () => element.append('\n'));
}

export function setUpCodeDialog(desk: Desk): void {
  const dialog = byId<HTMLDialogElement>('code');
  setUpCopyButton(byId('copy-code'), () => all('pre:not([hidden])', dialog)[0].textContent);
  // The type keeps the file from ever opening as a page of this site.
  byId('download-source').onclick = () =>
    download(nameOf(desk.work.path), new Blob([desk.work.source], { type: 'application/octet-stream' }));
  byId('show-code').onclick = () => {
    for (const runtime of ['node', 'browser'] as const)
      showCode(byId(`${runtime}-code`), codeSample(desk.work, runtime));
    dialog.showModal();
  };
}
