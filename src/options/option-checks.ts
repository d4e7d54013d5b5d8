import {
  arrayBuffer,
  boolean,
  bytes,
  type Check,
  callable,
  either,
  listOf,
  number,
  oneOf,
  oneOrMany,
  positive,
  recordOf,
  shape,
  string,
  url,
  where,
} from './checks.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import type { Options } from './options.ts';
import { parsePageRanges } from './page-ranges.ts';

const address = either(
  where('a valid address or path', (value) => typeof value === 'string' && URL.canParse(value, 'file:///')),
  url,
);
const template = either(string, callable);
const limit = where('a number above 0', (value) => typeof value === 'number' && value > 0);
const date = where(
  'a Date, or a date such as "2025-03-31"',
  (value) => (typeof value === 'string' || value instanceof Date) && !Number.isNaN(new Date(value).getTime()),
);

/** `plugins` is checked where they are merged, as it holds whatever options the function takes. */
export const OPTION_CHECKS: Readonly<Record<Exclude<keyof Options, 'plugins'>, Check>> = {
  page: shape({
    size: either(string, positive),
    landscape: boolean,
    margin: either(string, number),
    height: oneOf('auto'),
  }),
  scale: either(
    oneOf('auto', 'fit'),
    where('a number from 0.1 to 10', (value) => typeof value === 'number' && value >= 0.1 && value <= 10),
  ),
  media: oneOf('print', 'screen'),
  colorScheme: oneOf('light', 'dark'),
  viewportWidth: positive,
  css: oneOrMany(string),
  styles: recordOf(recordOf(either(string, number))),
  header: template,
  footer: template,
  toc: either(
    boolean,
    shape({
      title: string,
      depth: where('a heading level from 1 to 6', (value) => [1, 2, 3, 4, 5, 6].includes(value as number)),
    }),
  ),
  watermark: string,
  pageRanges: where(
    "pages and ranges, such as '1-3,7'",
    (value) => typeof value === 'string' && !!parsePageRanges(value),
  ),
  fonts: listOf(
    shape(
      {
        family: string,
        src: either(bytes, arrayBuffer, string, url),
        weight: either(positive, string),
        style: oneOf('normal', 'italic', 'oblique'),
        unicodeRange: string,
      },
      ['family', 'src'],
    ),
  ),
  fallbackFonts: listOf(string),
  resolveFont: callable,
  systemFonts: either(boolean, oneOf('fallback')),
  fontsUrl: address,
  baseUrl: address,
  allow: shape({ files: listOf(address), network: either(oneOf('public', 'none', 'any'), listOf(string)) }),
  loadResource: callable,
  elements: recordOf(oneOrMany(callable)),
  ignore: shape({ elements: string, properties: listOf(string) }),
  allowedProperties: listOf(string),
  metadata: shape({
    title: string,
    author: string,
    subject: string,
    keywords: oneOrMany(string),
    language: string,
    date,
  }),
  outline: boolean,
  tagged: boolean,
  standard: oneOrMany(oneOf('PDF/A-2b', 'PDF/A-3b', 'PDF/UA-1')),
  attachments: listOf(
    shape(
      {
        name: string,
        data: either(bytes, string),
        type: string,
        description: string,
        relationship: oneOf('Source', 'Data', 'Alternative', 'Supplement', 'Unspecified'),
        facturX: oneOf('MINIMUM', 'BASIC WL', 'BASIC', 'EN 16931', 'EXTENDED', 'XRECHNUNG'),
      },
      ['name', 'data'],
    ),
  ),
  encryption: shape({
    userPassword: string,
    ownerPassword: string,
    permissions: shape({ print: boolean, copy: boolean, modify: boolean, annotate: boolean, fillForms: boolean }),
  }),
  forms: boolean,
  onWarning: callable,
  onHint: callable,
  strict: boolean,
  onProgress: callable,
  signal: where('an AbortSignal', (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean'),
  limits: shape(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, limit]))),
  debug: boolean,
};
