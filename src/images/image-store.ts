import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { HtmlDocument } from '../html/dom.ts';
import type { Job } from '../options/job.ts';
import type { Loader } from '../resources/resource.ts';
import type { FontSet } from '../text/font.ts';
import type { Image, ImageStore } from './image.ts';
import { decodeRaster } from './raster/decode-raster.ts';
import { rasterImage } from './raster/raster-image.ts';

export function createImageStore({
  loader,
  job,
}: {
  document: HtmlDocument;
  loader: Loader;
  fonts: FontSet;
  job: Job;
}): ImageStore {
  const images = new Map<string, Image>();
  return {
    async load(url, request) {
      const resource = await loader.load(url, { kind: 'picture', referrer: request?.referrer });
      try {
        if (resource) images.set(url, rasterImage(await decodeRaster(resource.bytes, job.limits)));
      } catch (error) {
        const code = error instanceof PagewrightError ? 'limit-exceeded' : 'broken-image';
        job.warn(code, `${url.slice(0, 80)} cannot be shown: ${describeError(error)}`, request?.line?.());
      }
      return images.get(url);
    },
    get: (url) => images.get(url),
    async inlineSvg() {
      job.warn('unsupported-svg', 'SVG is not drawn');
      return { width: undefined, height: undefined, ratio: undefined, foreignObjects: [], draw: () => [] };
    },
    async formula() {
      job.warn('invalid-formula', 'Formulas are not typeset');
      return undefined;
    },
  };
}
