import { type ParseContext, STANDARD_CONTEXT } from '../declaration.ts';
import type { ComponentValue } from '../syntax/component-value.ts';
import type { Specified } from './specified.ts';

/** Reads one production, or gives `undefined`. Only `ValueStream.read` rewinds after a failure. */
export type Reader<T> = (input: ValueStream) => T | undefined;

/** Reads a value whose computed form is `T`. */
export type Parser<T> = Reader<Specified<T>>;

/** A cursor over component values that skips white space. */
export class ValueStream {
  readonly context: ParseContext;
  /** Whether https://quirks.spec.whatwg.org/#css applies. It does not reach into functions. */
  allowsQuirks = false;
  /** Whether reading met something that is valid in a browser but not supported here. */
  metUnsupported = false;
  private readonly values: readonly ComponentValue[];
  private index = 0;

  constructor(values: readonly ComponentValue[], context = STANDARD_CONTEXT) {
    this.values = values.length === 1 && values[0]?.type !== 'whitespace' ? values : values.filter(isSignificant);
    this.context = context;
  }

  get isAtEnd(): boolean {
    return this.index >= this.values.length;
  }

  peek(): ComponentValue | undefined {
    return this.values[this.index];
  }

  next(): ComponentValue | undefined {
    return this.values[this.index++];
  }

  /** Consumes nothing unless the reader succeeds. */
  read<T>(reader: Reader<T>): T | undefined {
    const start = this.index;
    const result = reader(this);
    if (result === undefined) this.index = start;
    return result;
  }

  /** Succeeds only if the reader takes all that is left. */
  readAll<T>(reader: Reader<T>): T | undefined {
    const start = this.index;
    const result = reader(this);
    if (result !== undefined && this.isAtEnd) return result;
    this.index = start;
    return undefined;
  }

  /** Reads the whole content of a function or a block. */
  readNested<T>(values: readonly ComponentValue[], reader: Reader<T>): T | undefined {
    const nested = new ValueStream(values, this.context);
    const result = nested.readAll(reader);
    this.metUnsupported ||= nested.metUnsupported;
    return result;
  }

  /** The values that the reader takes, in place of what it makes of them. */
  consumedBy(reader: Reader<unknown>): readonly ComponentValue[] | undefined {
    const start = this.index;
    return this.read(reader) === undefined ? undefined : this.values.slice(start, this.index);
  }

  takeKeyword(keyword: string): boolean {
    const value = this.peek();
    return this.advanceIf(value?.type === 'ident' && value.keyword === keyword);
  }

  takeComma(): boolean {
    return this.advanceIf(this.peek()?.type === 'comma');
  }

  takeSlash(): boolean {
    const value = this.peek();
    return this.advanceIf(value?.type === 'delim' && value.value === '/');
  }

  /** Fails in a way that earns a warning. */
  unsupported(): undefined {
    this.metUnsupported = true;
    return undefined;
  }

  private advanceIf(matches: boolean): boolean {
    if (matches) this.index++;
    return matches;
  }
}

const isSignificant = (value: ComponentValue): boolean => value.type !== 'whitespace';
