import { describeError } from '../../diagnostics/errors.ts';
import type { Job } from '../../options/job.ts';
import type { FontRequest } from '../../options/options.ts';
import { openOrWarn } from './declared-fonts.ts';
import { type FaceSource, type Found, hasCluster, type LoadedFace, PENDING } from './face-source.ts';

/** What `resolveFont` gives for one family, weight and style. It may give subsets, so it is asked again for new text. */
export class ResolvedFont implements FaceSource {
  readonly #request: Omit<FontRequest, 'text'>;
  readonly #job: Job;
  readonly #faces: LoadedFace[] = [];
  readonly #asked = new Set<string>();
  readonly #wanted = new Set<string>();
  #hasDeclined = false;

  constructor(request: Omit<FontRequest, 'text'>, job: Job) {
    this.#request = request;
    this.#job = job;
  }

  find(cluster: string): Found {
    const face = this.#faces.find(({ file }) => hasCluster(file.face, cluster));
    if (face || this.#hasDeclined || this.#asked.has(cluster)) return face;
    this.#wanted.add(cluster);
    return PENDING;
  }

  async load(): Promise<void> {
    const wanted = [...this.#wanted].sort();
    if (wanted.length === 0) return;
    this.#wanted.clear();
    for (const cluster of wanted) this.#asked.add(cluster);
    const { family } = this.#request;
    const bytes = await this.#ask(wanted.join(''));
    const file = bytes && (await openOrWarn(bytes, family, `"${family}" from resolveFont`, this.#job));
    if (file) this.#faces.push({ family, file, descriptors: {} });
    else this.#hasDeclined = true;
  }

  async #ask(text: string): Promise<Uint8Array | undefined> {
    try {
      const bytes = await this.#job.options.resolveFont?.({ ...this.#request, text });
      if (bytes && !ArrayBuffer.isView(bytes)) throw new Error('it must give a Uint8Array or null');
      return bytes ?? undefined;
    } catch (error) {
      this.#job.warn('hook-failed', `resolveFont failed for "${this.#request.family}": ${describeError(error)}`);
      return undefined;
    }
  }
}
