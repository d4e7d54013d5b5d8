export type HintCode = 'font-substituted' | 'front-matter-unused';

/** The document prints, but its author could do better. A hint never throws and never reaches the console. */
export interface Hint {
  readonly code: HintCode;
  /** Names the cause and the remedy. */
  readonly message: string;
  /** The line of the input, counted from 1, where it is known. */
  readonly line?: number;
}

/** Repeats of one code and message are dropped, so callers need not keep track. */
export type GiveHint = (code: HintCode, message: string, line?: number) => void;
