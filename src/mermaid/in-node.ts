// Mermaid with no browser: on a small DOM over our own tree, measured by our own cascade, fonts and layout.
import type { Job } from '../options/job.ts';
import { compileInstalled, type PageScript } from '../platform/node-scripts.ts';
import type { HookSetting } from '../resources/conversion-hook.ts';
import { PRELUDE, Window } from './dom/window.ts';
import { CONFIG, type Mermaid, type Render } from './library.ts';
import { Ruler } from './measure/ruler.ts';

/** A label is measured, wrapped and measured again, each in a run of its own. No diagram should need this many. */
const MOST_RUNS = 8;

let compiled: PageScript | undefined;

/** One for each conversion, so that nothing of a document reaches the next. */
class Studio {
  readonly #script: PageScript;
  readonly #job: Job;
  readonly #ruler: Ruler;
  #window: Window | undefined;

  constructor(script: PageScript, setting: HookSetting) {
    this.#script = script;
    this.#job = setting.job;
    this.#ruler = new Ruler(setting);
  }

  /** Mermaid wants each measure at once, and some have to load. So it runs until it has had no estimate. */
  async draw(source: string): Promise<string> {
    await this.#ruler.expect(source);
    for (let runs = 1; ; runs++) {
      const window = this.#window ?? this.#open();
      // A run that never ends would hold up all later ones in its window.
      this.#window = undefined;
      const outcome = await window.run(() => (window.globals.mermaid as Mermaid).render('diagram', source));
      const estimated = await this.#ruler.catchUp();
      // Mermaid remembers the sizes of text for as long as it lives.
      if (estimated !== 'text') this.#window = window;
      if (estimated !== 'nothing' && runs < MOST_RUNS) continue;
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value.svg;
    }
  }

  #open(): Window {
    const window = new Window(this.#ruler, this.#job);
    this.#script(window.globals, PRELUDE);
    (window.globals.mermaid as Mermaid).initialize(CONFIG);
    return window;
  }
}

const studios = new WeakMap<Job, Studio>();

export const render: Render = async (source, setting) => {
  compiled ??= compileInstalled('mermaid/dist/mermaid.min.js');
  if (!compiled) return undefined;
  const studio = studios.get(setting.job) ?? new Studio(compiled, setting);
  studios.set(setting.job, studio);
  return studio.draw(source);
};
