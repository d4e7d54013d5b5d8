// A viewer smooths a picture's colours and its opacities apart, so the colour of a transparent pixel seeps into its
// neighbours. On a canvas that is black, which would darken every thin line and every edge.
import { filterByPaeth, type RowFormat, strideOf, unfilter } from './png-rows.ts';

/** In pixels. Enough for a picture that is shown at a fraction of its size. */
const REACH = 4;

/** Gives the transparent pixels near a visible one its colour, in place. `rows` are filtered, and stay so. */
export function spreadEdgeColors(rows: Uint8Array, format: RowFormat, opacities: Uint8Array): void {
  if (!opacities.includes(0)) return;
  const { width, height } = format;
  const stride = strideOf(format);
  const size = (format.channels * format.depth) >> 3;
  const distances = opacities.map((opacity) => (opacity > 0 ? 0 : REACH + 1));
  const take = (pixel: number, neighbor: number, to: number, from: number): void => {
    distances[pixel] = distances[neighbor] + 1;
    for (let byte = 0; byte < size; byte++) rows[to + byte] = rows[from + byte];
  };
  unfilter(rows, format);
  // From the top left, and then back from the bottom right.
  for (const step of [1, -1]) {
    const [firstX, firstY] = step > 0 ? [0, 0] : [width - 1, height - 1];
    for (let y = firstY; y >= 0 && y < height; y += step) {
      for (let x = firstX; x >= 0 && x < width; x += step) {
        const pixel = y * width + x;
        if (distances[pixel] === 0) continue;
        const at = y * stride + 1 + x * size;
        const beside = pixel - step;
        const across = pixel - step * width;
        if (x !== firstX && distances[beside] + 1 < distances[pixel]) take(pixel, beside, at, at - step * size);
        if (y !== firstY && distances[across] + 1 < distances[pixel]) take(pixel, across, at, at - step * stride);
      }
    }
  }
  filterByPaeth(rows, format);
}
