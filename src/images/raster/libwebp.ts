// Google's libwebp, compiled to WebAssembly.
import start, { type WebPModule } from '@jsquash/webp/codec/dec/webp_dec.js';
import binaryUrl from '@jsquash/webp/codec/dec/webp_dec.wasm?url&inline';
import { platform } from '#platform';
import type { DecodedPicture } from '../../platform/platform.ts';

// The package's own licence file, which the build collects, does not cover the codec.
/*! libwebp
 *
 * Copyright (c) 2010, Google Inc. All rights reserved.
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are
 * met:
 *
 *   * Redistributions of source code must retain the above copyright
 *     notice, this list of conditions and the following disclaimer.
 *
 *   * Redistributions in binary form must reproduce the above copyright
 *     notice, this list of conditions and the following disclaimer in
 *     the documentation and/or other materials provided with the
 *     distribution.
 *
 *   * Neither the name of Google nor the names of its contributors may
 *     be used to endorse or promote products derived from this software
 *     without specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS
 * "AS IS" AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT
 * LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR
 * A PARTICULAR PURPOSE ARE DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT
 * HOLDER OR CONTRIBUTORS BE LIABLE FOR ANY DIRECT, INDIRECT, INCIDENTAL,
 * SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES (INCLUDING, BUT NOT
 * LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES; LOSS OF USE,
 * DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND ON ANY
 * THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT
 * (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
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
