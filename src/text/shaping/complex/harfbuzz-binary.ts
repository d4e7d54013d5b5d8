// HarfBuzz, compiled to WebAssembly.
import binaryUrl from 'harfbuzzjs/dist/harfbuzz.wasm?url&inline';
import { platform } from '#platform';

// The package's own licence file, which the build collects, does not cover HarfBuzz.
/*! HarfBuzz
 *
 * Copyright © 2010-2022 Google, Inc.; 2015-2020 Ebrahim Byagowi; 2019-2020 Facebook, Inc.; 2012-2015 Mozilla Foundation;
 * 2011 Codethink Limited; 2008-2010 Nokia Corporation and/or its subsidiary(-ies); 2009 Keith Stribley; 2011 Martin
 * Hosken and SIL International; 2007 Chris Wilson; 2005-2023 Behdad Esfahbod; 1998-2022 Red Hat, Inc.; 1998-2005 David
 * Turner and Werner Lemberg; 2016 Igalia S.L.; 2022 Matthias Clasen; 2018-2021 Khaled Hosny; 2018-2020 Adobe, Inc.;
 * 2016 Elie Roux
 *
 * Permission is hereby granted, without written agreement and without license or
 * royalty fees, to use, copy, modify, and distribute this software and its
 * documentation for any purpose, provided that the above copyright notice and
 * the following two paragraphs appear in all copies of this software.
 *
 * IN NO EVENT SHALL THE COPYRIGHT HOLDER BE LIABLE TO ANY PARTY FOR DIRECT,
 * INDIRECT, SPECIAL, INCIDENTAL, OR CONSEQUENTIAL DAMAGES ARISING OUT OF THE USE
 * OF THIS SOFTWARE AND ITS DOCUMENTATION, EVEN IF THE COPYRIGHT HOLDER HAS BEEN
 * ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 *
 * THE COPYRIGHT HOLDER SPECIFICALLY DISCLAIMS ANY WARRANTIES, INCLUDING, BUT NOT
 * LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A
 * PARTICULAR PURPOSE.  THE SOFTWARE PROVIDED HEREUNDER IS ON AN "AS IS" BASIS,
 * AND THE COPYRIGHT HOLDER HAS NO OBLIGATION TO PROVIDE MAINTENANCE, SUPPORT,
 * UPDATES, ENHANCEMENTS, OR MODIFICATIONS.
 */
export const compileHarfBuzz = (): Promise<WebAssembly.Module> =>
  WebAssembly.compile(new Uint8Array(platform.decodeBase64(binaryUrl.slice(binaryUrl.indexOf(',') + 1))));
