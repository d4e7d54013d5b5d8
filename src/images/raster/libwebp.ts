// Google's libwebp, compiled to WebAssembly.
import start, { type WebPModule } from '@jsquash/webp/codec/dec/webp_dec.js';
import binaryUrl from '@jsquash/webp/codec/dec/webp_dec.wasm?url&inline';
import { platform } from '#platform';
import type { DecodedPicture } from '../../platform/platform.ts';

let compiled: Promise<WebAssembly.Module> | undefined;

/** Each picture gets an instance of its own, as the memory of one never shrinks. Gives nothing for damaged data. */
export async function decodeStill(bytes: Uint8Array): Promise<DecodedPicture | undefined> {
  compiled ??= WebAssembly.compile(new Uint8Array(platform.decodeBase64(binaryUrl.slice(binaryUrl.indexOf(',') + 1))));
  const code = await compiled;
  const settings = {
    locateFile: (name: string) => name,
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(code, imports);
      receive(instance);
      return instance.exports;
    },
  };
  const hadImageData = 'ImageData' in globalThis;
  try {
    // It starts at once, and turns its settings into the module.
    start(settings as object).catch(() => undefined);
    const image = (settings as object as WebPModule).decode(bytes as BufferSource);
    return image ? { width: image.width, height: image.height, pixels: new Uint8Array(image.data.buffer) } : undefined;
  } finally {
    // It defines this global in Node, where other libraries would take it for a sign of a browser.
    if (!hadImageData) Reflect.deleteProperty(globalThis, 'ImageData');
  }
}
