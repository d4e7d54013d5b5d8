import { escapeHtml } from '../../common/escape-html.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import type { Reference } from '../syntax/captions.ts';
import { type Kind, wordFor } from './words.ts';

interface Target {
  readonly kind: Kind;
  readonly id: string;
  readonly number?: string;
  /** What a section with no number is called. */
  readonly title?: string;
}

/** The numbers of a document's figures, tables and equations, and the names by which the text refers to them. */
export class Labels {
  readonly #language: string | undefined;
  readonly #warn: Warn;
  readonly #counts = new Map<Kind, number>();
  readonly #targets = new Map<string, Target>();

  constructor(language: string | undefined, warn: Warn) {
    this.#language = language;
    this.#warn = warn;
  }

  next(kind: Kind): string {
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    return String(count);
  }

  define(name: string, target: Target, line?: number): void {
    if (!this.#targets.has(name)) this.#targets.set(name, target);
    else if (target.kind !== 'section')
      this.#warn(
        'broken-link',
        `The label "${name}" is given twice, and references lead to the first. Rename one.`,
        line,
      );
  }

  /** What a reference says, and where it leads. */
  resolve({ targets, form, raw }: Reference, line?: number): { id: string; text: string }[] | undefined {
    const found = targets.flatMap((name) => this.#targets.get(name) ?? []);
    if (found.length === targets.length)
      return found.map((target) => ({ id: target.id, text: this.#textOf(target, form) }));
    // Where nothing is numbered, "@sec-team" is a name, and "\ref{x}" an example of TeX.
    const isMeant = this.#counts.size > 0 || /@\w+:|^\$|^\\eqref/.test(raw);
    const missing = targets.find((name) => !this.#targets.has(name));
    const message = `Nothing has the label "${missing}", so the reference prints as written. Add {#${missing}} or \\label{${missing}}.`;
    if (isMeant) this.#warn('broken-link', message, line);
    return undefined;
  }

  linksFor(reference: Reference, line?: number): string | undefined {
    return this.resolve(reference, line)
      ?.map(({ id, text }) => `<a class="reference" href="#${escapeHtml(id)}">${escapeHtml(text)}</a>`)
      .join(', ');
  }

  #textOf({ kind, number, title = '' }: Target, form: Reference['form']): string {
    if (number === undefined) return title;
    if (form !== 'named') return form === 'number' ? number : `(${number})`;
    return wordFor(kind, this.#language, kind === 'equation' ? `(${number})` : number);
  }
}
