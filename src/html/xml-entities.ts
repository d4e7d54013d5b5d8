// The entities that a doctype declares: https://www.w3.org/TR/xml/#sec-entity-decl. None is ever loaded from outside.
import type { ParseLimits } from './nesting.ts';

const DECLARATION = /^<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/;
const NAMED_REFERENCE = /&([^\s&;#<>"']{1,100});/g;
const DEEPEST = 16;
/** A drawing may well name one style for each of its paths, so a longer text may grow by more. */
const GROWTH = 10;

export class XmlEntities {
  readonly #job: ParseLimits;
  /** One that lies outside has no text. */
  readonly #declared = new Map<string, string | undefined>();
  #left: number;

  constructor(textLength: number, job: ParseLimits) {
    this.#job = job;
    this.#left = GROWTH * (job.limits.expansion + textLength);
  }

  /** Takes any markup declaration. The first for a name holds. */
  declare(declaration: string): void {
    const match = DECLARATION.exec(declaration);
    if (match && !this.#declared.has(match[1])) this.#declared.set(match[1], match[2] ?? match[3]);
  }

  /** Puts in the text of each declared entity, and leaves other references as they are. */
  expand(text: string): string {
    if (this.#declared.size === 0) return text;
    return text.replace(NAMED_REFERENCE, (reference, name) => {
      if (!this.#declared.has(name)) return reference;
      const allowed = Math.min(this.#left, this.#job.limits.expansion);
      const budget = { left: allowed };
      const expanded = this.#textOf(name, budget, 0);
      this.#left -= allowed - Math.max(0, budget.left);
      if (budget.left >= 0) return expanded;
      this.#job.warn('limit-exceeded', 'An XML entity expands too far, and was left out. Raise limits.expansion.');
      return '';
    });
  }

  #textOf(name: string, budget: { left: number }, depth: number): string {
    const text = this.#declared.get(name);
    if (text === undefined) {
      this.#job.warn(
        'resource-blocked',
        `The XML entity &${name}; lies in another file, and was left out. Write it out.`,
      );
      return '';
    }
    budget.left -= depth < DEEPEST ? text.length + 1 : budget.left + 1;
    if (budget.left < 0) return '';
    return text.replace(NAMED_REFERENCE, (reference, inner) =>
      budget.left >= 0 && this.#declared.has(inner) ? this.#textOf(inner, budget, depth + 1) : reference,
    );
  }
}
