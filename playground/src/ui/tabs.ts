import { all, byId } from './dom.ts';

/** https://www.w3.org/WAI/ARIA/apg/patterns/tabs/ */
export function setUpTabs(list: HTMLElement): void {
  const tabs = all('[role="tab"]', list);
  const select = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen;
    }
  };
  for (const [index, tab] of tabs.entries()) {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.onclick = () => select(tab);
    tab.onkeydown = (event) => {
      const target = event.key in targets && tabs.at(targets[event.key] % tabs.length);
      if (!target) return;
      event.preventDefault();
      select(target);
      target.focus();
    };
  }
  select(tabs[0]);
}
