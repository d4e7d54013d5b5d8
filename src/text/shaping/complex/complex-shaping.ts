import { describeError } from '../../../diagnostics/errors.ts';
import type { Warn } from '../../../diagnostics/warnings.ts';
import { explainRefusal } from '../../../platform/webassembly.ts';
import type { Face } from '../../files/face.ts';
import type { WordShaper } from '../shape-word.ts';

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
      const { loadShapersFor, shapesAlike } = await import('./fontkit-shapers.ts');
      await loadShapersFor(left.map(([cluster]) => cluster).join(''));
      const isRefused = explainRefusal(this.#failure) !== undefined;
      const isSafe = (cluster: string): boolean => isRefused && shapesAlike(cluster);
      const atRisk = left.find(([cluster, face]) => suitsHarfBuzz(face) && !isSafe(cluster));
      if (atRisk) this.#report(atRisk, this.#failure);
    } catch (error) {
      this.#report(left[0], error);
    }
  }

  async #loadHarfBuzz(): Promise<void> {
    try {
      // Where even an empty module is refused, the download would be wasted.
      await WebAssembly.compile(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
      this.#harfBuzz = await (await import('./harfbuzz.ts')).loadHarfBuzz();
    } catch (error) {
      this.#failure = error;
    }
  }

  #report([cluster]: ComplexCluster, error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const [cause, remedy] = explainRefusal(error) ?? [
      describeError(error),
      "Check that all of the package's files can be loaded.",
    ];
    const effect = `Letters such as ${cluster} may have the wrong form or place.`;
    this.#warn('resource-failed', `The text shaper was not loaded: ${cause}. ${effect} ${remedy}`);
  }
}
