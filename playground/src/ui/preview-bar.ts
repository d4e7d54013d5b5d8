import type { Inspector } from '../preview/inspector.ts';
import type { Preview } from '../preview/preview.ts';
import { byId } from './dom.ts';

const ZOOMS = [0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1, 1.25, 1.5, 2, 3, 4];

function setUpZoom(preview: Preview): void {
  const [least, most] = [ZOOMS[0], ZOOMS[ZOOMS.length - 1]];
  byId('zoom-in').onclick = () => preview.setZoom(ZOOMS.find((zoom) => zoom > preview.zoom + 0.01) ?? most);
  byId('zoom-out').onclick = () => preview.setZoom(ZOOMS.findLast((zoom) => zoom < preview.zoom - 0.01) ?? least);
  byId('zoom-fit').onclick = () => preview.setZoom(preview.isFitted ? 1 : 'fit');
  // A pinch on a touchpad arrives as a wheel with Ctrl.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const factor = Math.exp(-Math.max(-20, Math.min(20, event.deltaY)) / 100);
    preview.setZoom(Math.min(most, Math.max(least, preview.zoom * factor)));
  };
  preview.scroller.addEventListener('wheel', onWheel, { passive: false });
  preview.addEventListener('change', () => {
    byId('zoom').textContent = `${Math.round(preview.zoom * 100)}%`;
    byId('zoom-fit').ariaPressed = String(preview.isFitted);
  });
}

function setUpPageNumber(preview: Preview): void {
  const input = byId<HTMLInputElement>('page');
  const show = (): void => {
    input.value = String(preview.currentPage + 1);
    byId('page-total').textContent = `/ ${preview.pages.length || 1}`;
  };
  input.onfocus = () => input.select();
  input.onchange = () => {
    preview.goTo(Math.min(Number.parseInt(input.value, 10), preview.pages.length) - 1);
    show();
  };
  preview.scroller.addEventListener('scroll', show);
  preview.addEventListener('change', show);
}

export function setUpPreviewBar(preview: Preview, inspector: Inspector): void {
  setUpZoom(preview);
  setUpPageNumber(preview);
  const inspect = byId('inspect');
  const setInspecting = (isOn: boolean): void => {
    inspect.ariaPressed = String(isOn);
    inspector.setOn(isOn);
    if (isOn) preview.scroller.focus();
  };
  inspect.onclick = () => setInspecting(inspect.ariaPressed !== 'true');
  preview.scroller.addEventListener('keydown', ({ key }) => key === 'Escape' && setInspecting(false));
}
