// An SVG file is a document of its own, with its own styles and fonts.

import { loadStyles } from '../../css/load-styles.ts';
import type { DocumentStyles, StyleResolver } from '../../css/style-resolver.ts';
import { getAttribute, type HtmlDocument, SVG_NAMESPACE } from '../../html/dom.ts';
import { parseXml } from '../../html/parse-xml.ts';
import type { Job } from '../../options/job.ts';
import { describeAddress, splitFragment } from '../../resources/addresses.ts';
import { decodeText } from '../../resources/decode-text.ts';
import type { Loader, Resource } from '../../resources/resource.ts';
import { createFontSet } from '../../text/font-set.ts';
import type { DrawForeignObject, Image, ImageSetting } from '../image.ts';
import { attributesOf, filePainter, naturalSizeOf, type RootAttributes } from './draw-scene.ts';
import { buildScene, type Scene } from './scene/build-scene.ts';
import { type SvgServices, SvgSource } from './scene/source.ts';

export interface SvgFile extends ImageSetting {
  readonly styles: DocumentStyles;
}

/** Throws where the file is no SVG. */
export function parseSvg({ url, bytes, contentType }: Resource, job: Job): HtmlDocument {
  const address = url.startsWith('data:') ? undefined : url;
  const document = parseXml(decodeText(bytes, { kind: 'xml', contentType }, job.warn), address, job);
  if (document?.root.tagName !== 'svg' || document.root.namespaceURI !== SVG_NAMESPACE) {
    throw new Error('it is HTML or XML, and not a picture');
  }
  if (!document.isWellFormed) {
    job.warn(
      'broken-image',
      `The picture ${describeAddress(url)} is not well-formed XML, so parts of it may be missing.`,
    );
  }
  return document;
}

/** https://svgwg.org/specs/integration/#secure-static-mode, in which browsers show an SVG file as a picture. */
export function withoutOutsideAccess(loader: Loader, job: Job): Loader {
  return {
    baseUrl: loader.baseUrl,
    async load(url, request) {
      if (url.startsWith('data:') || request.isFromCaller) return loader.load(url, request);
      const cause = `The ${request.kind} ${describeAddress(url)} was not loaded: an SVG file may not refer to other files.`;
      (request.warn ?? job.warn)('resource-blocked', `${cause} Embed it as a data URL, or put the SVG inline.`);
      return undefined;
    },
  };
}

export async function openFile(document: HtmlDocument, loader: Loader, outer: Job): Promise<SvgFile> {
  const { css, styles: defaults, ignore, ...options } = outer.options;
  const job = { ...outer, options };
  const styles = await loadStyles(document, loader, job);
  return { document, loader, job, styles, fonts: createFontSet(styles.fontFaces, loader, job) };
}

/** Styles once more where font-relative lengths had to be guessed. */
async function loadScene({ document, styles, fonts }: SvgFile, services: SvgServices): Promise<Scene> {
  const build = (): Promise<Scene> => {
    const resolver = styles.createResolver({ unitMetrics: (font) => fonts.unitMetrics(font) });
    const source = new SvgSource(document, resolver, services);
    return buildScene(document.root, source.styleInPlace(document.root), source);
  };
  const guess = await build();
  if (!(await fonts.load())) return guess;
  const scene = await build();
  await fonts.load();
  return scene;
}

/** https://www.w3.org/TR/SVG2/linking.html#SVGFragmentIdentifiers */
function framingOf({ root }: Scene, url: string): RootAttributes {
  const fragment = url.startsWith('data:') ? '' : splitFragment(url)[1];
  const view = fragment ? root.source.elementById(fragment) : undefined;
  const own = attributesOf(root.element);
  if (view?.tagName === 'view') return (name) => getAttribute(view, name) ?? own(name);
  if (!fragment.startsWith('svgView(')) return own;
  return (name) => new RegExp(String.raw`\b${name}\(([^)]*)\)`).exec(fragment)?.[1] ?? own(name);
}

export async function fileImage(
  file: SvgFile,
  services: SvgServices,
  url: string,
  layOutHtml?: (resolver: StyleResolver) => Promise<DrawForeignObject>,
): Promise<Image> {
  const scene = await loadScene(file, services);
  const { root, foreignObjects } = scene;
  const drawForeignObject = foreignObjects.length > 0 ? await layOutHtml?.(root.source.resolver) : undefined;
  const framing = framingOf(scene, url);
  return { ...naturalSizeOf(root, framing), isVector: true, draw: filePainter(scene, framing, { drawForeignObject }) };
}
