// The files of the TeX font. Each is a module that loads when a formula first uses it, so that any bundler finds it.
import { readDataUrl } from '../../resources/data-url.ts';
import { fontFromFile } from '../../text/files/font-cache.ts';
import type { LoadedFace } from '../../text/matching/face-source.ts';

const FILES = {
  n: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-n.woff2?inline'),
  b: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-b.woff2?inline'),
  i: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-i.woff2?inline'),
  bi: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-bi.woff2?inline'),
  f: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-f.woff2?inline'),
  fb: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-fb.woff2?inline'),
  ss: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-ss.woff2?inline'),
  ssb: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-ssb.woff2?inline'),
  ssi: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-ssi.woff2?inline'),
  m: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-m.woff2?inline'),
  so: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-so.woff2?inline'),
  lo: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-lo.woff2?inline'),
  s3: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-s3.woff2?inline'),
  s4: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-s4.woff2?inline'),
  c: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-c.woff2?inline'),
  cb: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-cb.woff2?inline'),
  os: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-os.woff2?inline'),
  ob: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-ob.woff2?inline'),
  mi: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-mi.woff2?inline'),
  v: () => import('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-v.woff2?inline'),
  chemistry: () => import('@mathjax/mathjax-mhchem-font-extension/chtml/woff2/mjx-mhc-m.woff2?inline'),
};

export type FontName = keyof typeof FILES;

export async function loadFont(name: FontName): Promise<LoadedFace> {
  const family = `tex-${name}`;
  const file = await fontFromFile(family, 0, async () => readDataUrl((await FILES[name]()).default).bytes);
  return { family, file, descriptors: {} };
}
