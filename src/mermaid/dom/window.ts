// The globals that Mermaid sees. It is offered no way to load anything, and its timers are no real ones.

import { platform } from '#platform';
import { parseColor } from '../../css/properties/standalone.ts';
import type { Job } from '../../options/job.ts';
import { CANVAS_WIDTH } from '../library.ts';
import type { Ruler } from '../measure/ruler.ts';
import { DomDocument } from './document.ts';
import { DomElement } from './nodes.ts';
import { StyleSheet } from './style-sheet.ts';

/**
 * Runs among the globals, before Mermaid. Its "random" ids and wobbles are the same in each run, and so is the PDF.
 * Names that are declared are found many times faster than those of the global object.
 */
export const PRELUDE = `
  globalThis.window = globalThis.self = globalThis;
  const { Array, Boolean, Date, Error, Map, Math, Number, Object, Promise, RegExp, Set, String, Symbol } = globalThis;
  Math.random = nextRandom;
`;

const MOST_TURNS = 1_000;

const ignore = (): void => {};

export class Window {
  readonly globals: Record<string, unknown>;
  readonly #job: Job;
  readonly #document: DomDocument;
  readonly #timers = new Map<number, () => void>();
  #timerCount = 0;
  #seed = 1;

  constructor(ruler: Ruler, job: Job) {
    this.#job = job;
    this.#document = new DomDocument(ruler, job);
    this.globals = {
      ...{ atob, btoa, performance, queueMicrotask, structuredClone, TextDecoder, TextEncoder, URL },
      document: this.#document,
      Element: DomElement,
      HTMLElement: DomElement,
      SVGGraphicsElement: DomElement,
      MathMLElement: DomElement,
      CSSStyleSheet: StyleSheet,
      CSS: { supports: (_: 'color', value: string) => parseColor(value) !== undefined },
      Image: function Image(): never {
        throw new Error('a node cannot show a picture, as Mermaid loads nothing here');
      },
      navigator: { userAgent: '', appVersion: '', platform: '' },
      screen: { availWidth: 2 * CANVAS_WIDTH },
      addEventListener: ignore,
      removeEventListener: ignore,
      requestAnimationFrame: ignore,
      cancelAnimationFrame: ignore,
      setTimeout: (callback: () => void): number => {
        this.#timers.set(++this.#timerCount, callback);
        return this.#timerCount;
      },
      clearTimeout: (id: number) => this.#timers.delete(id),
      getComputedStyle(element: DomElement) {
        const { fontSize, textAnchor } = ruler.styleOf(element);
        const getPropertyValue = (name: string): string => `${name === 'font-size' ? fontSize : 0}px`;
        return { fontSize: `${fontSize}px`, textAnchor, getPropertyValue };
      },
      nextRandom: () => this.#random(),
      crypto: {
        getRandomValues: (bytes: Uint8Array) =>
          Object.assign(
            bytes,
            bytes.map(() => 256 * this.#random()),
          ),
      },
    };
    this.#document.defaultView = this.globals;
  }

  /** The minimal standard generator of Park and Miller. */
  #random(): number {
    this.#seed = (this.#seed * 48_271) % 2_147_483_647;
    return this.#seed / 2_147_483_647;
  }

  /** Starts from an empty page, and fires timers whenever the work waits. */
  async run<T>(work: () => Promise<T>): Promise<PromiseSettledResult<T>> {
    this.#document.clear();
    this.#timers.clear();
    this.#seed = 1;
    let outcome: PromiseSettledResult<T> | undefined;
    void Promise.allSettled([work()]).then((outcomes) => {
      [outcome] = outcomes;
    });
    for (let turns = 0; turns < MOST_TURNS; turns++) {
      await platform.yieldToEventLoop();
      await this.#job.checkpoint({ stage: 'parse' });
      if (outcome) return outcome;
      const due = [...this.#timers.values()];
      this.#timers.clear();
      for (const callback of due) callback();
    }
    throw new Error('Mermaid did not finish it');
  }
}
