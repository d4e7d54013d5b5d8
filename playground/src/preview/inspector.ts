// Outlines the box under the pointer, and goes to its source on a click. Arrow keys and Enter do the same.
import type { Box } from '../convert/messages.ts';
import { placeArea } from './place-area.ts';
import type { Preview } from './preview.ts';

interface Sources {
  boxesOf(page: number): Promise<readonly Box[]>;
  goToLine(line: number): void;
}

const points = (length: number): string => String(Math.round(length * 10) / 10);
const sizeOf = ({ width, height }: Box): number => width * height;

/** The smallest box at a point, and the innermost of equals. */
function boxAt(boxes: readonly Box[], x: number, y: number): Box | undefined {
  const hit = boxes.filter((box) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height);
  return hit.reduce((best, box) => (sizeOf(box) <= sizeOf(best) ? box : best), hit[0]);
}

export class Inspector {
  readonly #preview: Preview;
  readonly #sources: Sources;
  readonly #boxes = new Map<number, Promise<readonly Box[]>>();
  readonly #outline = Object.assign(document.createElement('div'), { className: 'inspected area' });
  readonly #caption = Object.assign(document.createElement('output'), { className: 'inspected-caption' });
  #isOn = false;
  #shown: Box | undefined;

  constructor(preview: Preview, sources: Sources) {
    this.#preview = preview;
    this.#sources = sources;
    this.#outline.append(this.#caption);
    const { scroller } = preview;
    scroller.addEventListener('pointermove', (event) => this.#isOn && this.#point(event));
    scroller.addEventListener('mouseleave', () => this.#hide());
    scroller.addEventListener('click', (event) => this.#isOn && this.#click(event));
    scroller.addEventListener('keydown', (event) => this.#isOn && this.#press(event));
    preview.addEventListener('document', () => {
      this.#boxes.clear();
      this.#hide();
    });
  }

  setOn(isOn: boolean): void {
    this.#isOn = isOn;
    this.#preview.scroller.classList.toggle('inspecting', isOn);
    this.#hide();
  }

  #boxesOf(page: number): Promise<readonly Box[]> {
    const boxes = this.#boxes.get(page) ?? this.#sources.boxesOf(page);
    this.#boxes.set(page, boxes);
    return boxes;
  }

  async #point({ target, clientX, clientY }: MouseEvent): Promise<void> {
    const view = this.#preview.pages.find(({ element }) => element.contains(target as Node));
    if (!view) return this.#hide();
    const { left, top } = view.element.getBoundingClientRect();
    const { scale } = this.#preview;
    const [x, y] = [clientX - left, clientY - top].map((offset) => offset / scale - view.inset);
    this.#show(view.index, boxAt(await this.#boxesOf(view.index), x, y));
  }

  /** A finger cannot hover, so its first tap only shows the box. */
  async #click(event: PointerEvent): Promise<void> {
    const before = this.#shown;
    await this.#point(event);
    if (event.pointerType !== 'touch' || this.#shown === before) this.#goToSource();
  }

  async #press(event: KeyboardEvent): Promise<void> {
    if (event.key === 'Enter') {
      // The key would otherwise be typed into the editor.
      event.preventDefault();
      return this.#goToSource();
    }
    const step = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
    if (!step) return;
    event.preventDefault();
    const page = this.#preview.currentPage;
    const boxes = await this.#boxesOf(page);
    this.#show(page, boxes.at((boxes.indexOf(this.#shown as Box) + step) % boxes.length));
    this.#caption.scrollIntoView({ block: 'nearest' });
  }

  #goToSource(): void {
    if (this.#shown?.line) this.#sources.goToLine(this.#shown.line);
  }

  #show(page: number, box: Box | undefined): void {
    const view = this.#preview.pages[page];
    if (box === this.#shown) return;
    if (!box || !view || !this.#isOn) {
      this.#hide();
      return;
    }
    this.#shown = box;
    const { element, inset } = view;
    placeArea(this.#outline, { ...box, x: box.x + inset, y: box.y + inset });
    const line = box.line ? ` · line ${box.line}` : '';
    const label = Object.assign(document.createElement('b'), { textContent: box.label });
    this.#caption.replaceChildren(label, ` ${points(box.width)} × ${points(box.height)} pt${line}`);
    this.#outline.classList.toggle('at-right', box.x * this.#preview.scale > element.clientWidth / 2);
    this.#outline.classList.toggle('at-top', box.y * this.#preview.scale < 28);
    element.append(this.#outline);
  }

  #hide(): void {
    this.#shown = undefined;
    this.#outline.remove();
  }
}
