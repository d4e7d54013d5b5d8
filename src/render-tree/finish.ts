import type { BreakBetween, ComputedStyle } from '../css/computed-style.ts';
import type { FontSet } from '../text/font.ts';
import { addDetails, type Box, type BoxDetails } from './box.ts';
import type { DocumentPart } from './render-tree.ts';
import { breaksWholeParagraphs } from './style-questions.ts';

const isForced = (value: BreakBetween): boolean => value !== 'auto' && !value.startsWith('avoid');
const forcesBreak = (style: ComputedStyle): boolean => isForced(style.breakBefore) || isForced(style.breakAfter);

/** The last walk over new boxes: it numbers them, requests their fonts, and passes facts up to their ancestors. */
export class Finisher {
  nextId: number;
  hasPositionedBoxes = false;
  hasPageFloats = false;
  hasWholeParagraphs = false;
  readonly #fonts: FontSet;
  readonly #struts = new Set<ComputedStyle>();
  readonly #part: DocumentPart | undefined;

  constructor(fonts: FontSet, part: DocumentPart | undefined) {
    this.#part = part;
    this.nextId = part?.firstNodeId ?? 0;
    this.#fonts = fonts;
  }

  finish(box: Box): Box {
    const { kind, placement, style, details } = box;
    box.id = this.nextId++;
    if (kind === 'text' || kind === 'leader') this.#fonts.request(style, box.text);
    else if (box.hasInlineContent || placement === 'inline' || details?.marker) this.#requestStrut(style);
    if (placement === 'positioned') this.hasPositionedBoxes = true;
    if (placement === 'page' && style.float !== 'none') this.hasPageFloats = true;
    if (details) this.#finishDetails(box, details);
    box.hasForcedBreak = placement !== 'inline' && forcesBreak(style);
    for (const child of box.children) {
      this.finish(child);
      if (child.placement === 'block' && child.style.page !== style.page) child.hasForcedBreak = true;
      if (child.hasForcedBreak) box.hasForcedBreak = true;
    }
    return box;
  }

  #finishDetails(box: Box, { marker, legend, foreignObjects, firstLineStyle, control, link }: BoxDetails): void {
    if (this.#part && link !== undefined) addDetails(box, { link: this.#part.relink(link) });
    if (firstLineStyle) this.#fonts.request(firstLineStyle, box.text);
    if (control) this.#fonts.request(box.style, control.options?.map(({ label }) => label).join('') ?? '');
    if (marker) this.finish(marker);
    if (legend) this.finish(legend);
    if (foreignObjects) for (const object of foreignObjects.values()) this.finish(object);
  }

  #requestStrut(style: ComputedStyle): void {
    if (this.#struts.has(style)) return;
    this.#struts.add(style);
    if (breaksWholeParagraphs(style)) this.hasWholeParagraphs = true;
    this.#fonts.request(style, '');
  }
}
