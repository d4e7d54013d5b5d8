// What a canvas, a video or a picture shows, as far as the browser lets a script read it.

type Source = HTMLCanvasElement | HTMLVideoElement | HTMLImageElement;

const OPAQUE_BLACK = new Uint32Array(Uint8Array.of(0, 0, 0, 255).buffer)[0];
const JPEG_QUALITY = 0.92;

function redraw(source: Source, width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(source.ownerDocument.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(source, 0, 0, width, height);
  return context;
}

/** Pixels from another origin taint a canvas, and reading it throws. */
function unlessTainted<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** WebGL clears its drawing once that is on the screen, to transparent or to black. */
export function readCanvas(canvas: HTMLCanvasElement): { url: string; isBlank: boolean } | undefined {
  return unlessTainted(() => {
    const { width, height } = canvas;
    const context = redraw(canvas, width, height);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const [first] = pixels;
    const isBlank = (first === 0 || first === OPAQUE_BLACK) && pixels.every((pixel) => pixel === first);
    return { url: context.canvas.toDataURL(), isBlank };
  });
}

/** Until it has played or been moved, a video shows its poster. */
export function showsFrame({ readyState, videoWidth, poster, played, currentTime }: HTMLVideoElement): boolean {
  return readyState >= 2 && videoWidth > 0 && (!poster || played.length > 0 || currentTime > 0);
}

export const readVideo = (video: HTMLVideoElement): string | undefined =>
  unlessTainted(() => redraw(video, video.videoWidth, video.videoHeight).canvas.toDataURL('image/jpeg', JPEG_QUALITY));

export const readImage = (image: HTMLImageElement): string | undefined =>
  unlessTainted(() => redraw(image, image.naturalWidth, image.naturalHeight).canvas.toDataURL());
