// The page round the document: panes, tabs, dialogs and the colour scheme.
import { all, byId } from './dom.ts';
import { setUpTabs } from './tabs.ts';

const SPLIT = { least: 25, usual: 46, most: 75 };

/** Storage can be forbidden, and the page works without it. */
function preference(name: string, value?: string): string | undefined {
  try {
    if (value !== undefined) localStorage.setItem(`pagewright-${name}`, value);
    return localStorage.getItem(`pagewright-${name}`) ?? undefined;
  } catch {
    return value;
  }
}

/** A narrow screen shows one pane at a time. */
export function showView(view: string): void {
  document.body.dataset.view = view;
  for (const button of all('[data-show]')) button.ariaPressed = String(button.dataset.show === view);
}

function setUpSplitter(): void {
  const splitter = byId('splitter');
  const setSplit = (percent: number): void => {
    const split = Math.min(SPLIT.most, Math.max(SPLIT.least, percent)).toFixed(1);
    byId('panes').style.setProperty('--split', `${split}%`);
    splitter.ariaValueNow = split;
    preference('split', split);
  };
  splitter.onpointerdown = (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  };
  splitter.onpointermove = ({ pointerId, clientX }) => {
    if (splitter.hasPointerCapture(pointerId)) setSplit((clientX / innerWidth) * 100);
  };
  splitter.ondblclick = () => setSplit(SPLIT.usual);
  splitter.onkeydown = ({ key }) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      setSplit(Number(splitter.ariaValueNow) + (key === 'ArrowLeft' ? -2 : 2));
  };
  setSplit(Number(preference('split')) || SPLIT.usual);
}

function setUpScheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const button = byId('scheme');
  const apply = (chosen: string | undefined): void => {
    document.documentElement.dataset.scheme = chosen ?? '';
    button.ariaPressed = String(chosen ? chosen === 'dark' : system.matches);
  };
  button.onclick = () => {
    const isDark = button.ariaPressed !== 'true';
    // Choosing what the system has means following it again.
    apply(preference('scheme', isDark === system.matches ? '' : isDark ? 'dark' : 'light'));
  };
  system.onchange = () => apply(preference('scheme'));
  apply(preference('scheme'));
}

export function setUpFrame(): void {
  setUpScheme();
  setUpSplitter();
  for (const list of all('[role="tablist"]')) setUpTabs(list);
  for (const button of all('[data-show]')) button.onclick = () => showView(button.dataset.show ?? '');
  for (const button of all('[data-close]')) button.addEventListener('click', () => button.closest('dialog')?.close());
  showView('preview');
}
