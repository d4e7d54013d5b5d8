import { PagewrightError } from '../../diagnostics/errors.ts';
import type { Bitmap } from '../../graphics/display-list.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { Limits } from '../../options/limits.ts';

export interface Raster {
  readonly bitmap: Bitmap;
  /** How the stored rows are turned for display, from 1 to 8 as in EXIF. */
  readonly orientation: number;
}

/** Every decoder calls this before it allocates anything. */
export function checkDimensions({ width, height }: Dimensions, limits: Limits): void {
  if (!(width > 0 && height > 0)) throw new Error('it has no pixels');
  if (width * height > limits.imagePixels) {
    throw new PagewrightError(
      'limit-exceeded',
      `its ${width} × ${height} pixels are more than the ${limits.imagePixels} allowed. Scale it down, or raise limits.imagePixels`,
    );
  }
}
