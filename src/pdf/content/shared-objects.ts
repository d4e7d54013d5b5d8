import { remember } from '../../common/remember.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import type { Job } from '../../options/job.ts';
import { FontStore } from '../fonts/font-store.ts';
import { addObject, type Dictionary, type PdfObjects, type Reference } from '../objects.ts';
import { BitmapStore } from './bitmaps.ts';

/** What the pages of one file have in common, each stored once. */
export class SharedObjects {
  readonly objects: PdfObjects;
  readonly bitmaps: BitmapStore;
  readonly fonts: FontStore;
  /** The forms of shared drawings, by precision. */
  readonly drawings = new Map<readonly DrawCommand[], Map<number, Reference>>();
  readonly #byKey = new Map<unknown, Reference>();

  constructor(objects: PdfObjects, job: Job) {
    this.objects = objects;
    this.bitmaps = new BitmapStore(objects, job);
    this.fonts = new FontStore(objects, this.bitmaps, job);
  }

  once(key: string, create: () => Reference): Reference {
    return remember(this.#byKey, key, create);
  }

  /** For a dictionary of plain values. */
  dictionary(data: Dictionary): Reference {
    return this.once(JSON.stringify(data), () => addObject(this.objects, data));
  }
}
