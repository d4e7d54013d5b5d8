import { describeError } from '../../../diagnostics/errors.ts';
import type { Warn } from '../../../diagnostics/warnings.ts';
import type { Face } from '../../files/face.ts';
import { complexScriptOf } from '../scripts.ts';
import type { WordShaper } from '../shape-word.ts';

/** In these, fontkit's glyphs are HarfBuzz's. */
const SAFE_WITH_FONTKIT = /^(Arab|Hebr|Thai|Laoo|Hang)$/;

/** Browsers and workerd refuse with a `CompileError`, and Safari with an `EvalError`. */
const isForbidden = (error: unknown): boolean =>
  typeof WebAssembly === 'undefined' || /^(Compile|Eval)Error$/.test((error as Error | undefined)?.name ?? '');

/** This build of HarfBuzz reads neither Apple's tables nor the old `kern`, and fontkit does. */
const suitsHarfBuzz = ({ tables }: Face): boolean => tables.has('GSUB');

/** A cluster of a complex script, and the face that has it. */
export type ComplexCluster = readonly [cluster: string, face: Face];

/** Loads what one document needs to shape its complex scripts: HarfBuzz, or else fontkit's shapers. */
export class ComplexShaping {
  readonly #warn: Warn;
  #loading: Promise<void> | undefined;
  #harfBuzz: WordShaper | undefined;
  #failure: unknown;
  #hasWarned = false;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** Nothing where the face is left to fontkit. */
  shaperOf(face: Face): WordShaper | undefined {
    return suitsHarfBuzz(face) ? this.#harfBuzz : undefined;
  }

  /** It can be fetched while the fonts are. */
  start(): Promise<void> {
    this.#loading ??= this.#loadHarfBuzz();
    return this.#loading;
  }

  async load(clusters: readonly ComplexCluster[]): Promise<void> {
    await this.start();
    const left = clusters.filter(([, face]) => !this.shaperOf(face));
    if (left.length === 0) return;
    try {
      await (await import('./fontkit-shapers.ts')).loadShapersFor(left.map(([cluster]) => cluster).join(''));
    } catch (error) {
      return this.#report(left[0], error);
    }
    const isSafe = (cluster: string): boolean =>
      isForbidden(this.#failure) && SAFE_WITH_FONTKIT.test(complexScriptOf(cluster) ?? '');
    const atRisk = left.find(([cluster, face]) => suitsHarfBuzz(face) && !isSafe(cluster));
    if (atRisk) this.#report(atRisk, this.#failure);
  }

  async #loadHarfBuzz(): Promise<void> {
    try {
      this.#harfBuzz = await (await import('./harfbuzz.ts')).loadHarfBuzz();
    } catch (error) {
      this.#failure = error;
    }
  }

  #report([cluster]: ComplexCluster, error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const remedy = isForbidden(error)
      ? "Allow WebAssembly: in a content security policy, add 'wasm-unsafe-eval' to script-src."
      : "Check that all of the package's files can be loaded.";
    const effect = `Letters such as ${cluster} may have the wrong form or place.`;
    this.#warn('resource-failed', `The text shaper was not loaded: ${describeError(error)}. ${effect} ${remedy}`);
  }
}
