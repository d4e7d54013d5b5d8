import type { Job } from '../../options/job.ts';
import type { Bitmap, ImageCommand } from '../display-list.ts';

/** Each blur is a bitmap. Those of one page may together be as large as one picture. */
export class BlurBudget {
  readonly #job: Job;
  readonly #counted = new Set<Bitmap>();
  #pixels = 0;

  constructor(job: Job) {
    this.#job = job;
  }

  /** Once the budget is spent, this warns and draws nothing. */
  spend(draw: () => ImageCommand): ImageCommand[] {
    const limit = this.#job.limits.imagePixels;
    if (this.#pixels > limit) {
      const message = `The blurs of a page take more than ${limit} pixels, and the rest are left out. Raise limits.imagePixels.`;
      this.#job.warn('limit-exceeded', message);
      return [];
    }
    const picture = draw();
    if (!this.#counted.has(picture.bitmap)) this.#pixels += picture.bitmap.width * picture.bitmap.height;
    this.#counted.add(picture.bitmap);
    return [picture];
  }
}
