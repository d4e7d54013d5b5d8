/**
 * Each address is spelled out, as that is the only form in which a bundler sees that it must carry a file along.
 * They hold from `src/platform` and from `dist/browser` alike.
 */
export const BUNDLED_FONT_URLS: Readonly<Record<string, () => URL>> = {
  'CurrencySigns-Bold.ttf': () => new URL('../../fonts/CurrencySigns-Bold.ttf', import.meta.url),
  'CurrencySigns-Regular.ttf': () => new URL('../../fonts/CurrencySigns-Regular.ttf', import.meta.url),
  'DejaVuSans-Bold.ttf': () => new URL('../../fonts/DejaVuSans-Bold.ttf', import.meta.url),
  'DejaVuSans.ttf': () => new URL('../../fonts/DejaVuSans.ttf', import.meta.url),
  'LiberationMono-Bold.ttf': () => new URL('../../fonts/LiberationMono-Bold.ttf', import.meta.url),
  'LiberationMono-BoldItalic.ttf': () => new URL('../../fonts/LiberationMono-BoldItalic.ttf', import.meta.url),
  'LiberationMono-Italic.ttf': () => new URL('../../fonts/LiberationMono-Italic.ttf', import.meta.url),
  'LiberationMono-Regular.ttf': () => new URL('../../fonts/LiberationMono-Regular.ttf', import.meta.url),
  'LiberationSans-Bold.ttf': () => new URL('../../fonts/LiberationSans-Bold.ttf', import.meta.url),
  'LiberationSans-BoldItalic.ttf': () => new URL('../../fonts/LiberationSans-BoldItalic.ttf', import.meta.url),
  'LiberationSans-Italic.ttf': () => new URL('../../fonts/LiberationSans-Italic.ttf', import.meta.url),
  'LiberationSans-Regular.ttf': () => new URL('../../fonts/LiberationSans-Regular.ttf', import.meta.url),
  'LiberationSerif-Bold.ttf': () => new URL('../../fonts/LiberationSerif-Bold.ttf', import.meta.url),
  'LiberationSerif-BoldItalic.ttf': () => new URL('../../fonts/LiberationSerif-BoldItalic.ttf', import.meta.url),
  'LiberationSerif-Italic.ttf': () => new URL('../../fonts/LiberationSerif-Italic.ttf', import.meta.url),
  'LiberationSerif-Regular.ttf': () => new URL('../../fonts/LiberationSerif-Regular.ttf', import.meta.url),
  'NotoSansArabic-Bold.ttf': () => new URL('../../fonts/NotoSansArabic-Bold.ttf', import.meta.url),
  'NotoSansArabic-Regular.ttf': () => new URL('../../fonts/NotoSansArabic-Regular.ttf', import.meta.url),
  'NotoSansDevanagari-Bold.ttf': () => new URL('../../fonts/NotoSansDevanagari-Bold.ttf', import.meta.url),
  'NotoSansDevanagari-Regular.ttf': () => new URL('../../fonts/NotoSansDevanagari-Regular.ttf', import.meta.url),
  'NotoSansThai-Bold.ttf': () => new URL('../../fonts/NotoSansThai-Bold.ttf', import.meta.url),
  'NotoSansThai-Regular.ttf': () => new URL('../../fonts/NotoSansThai-Regular.ttf', import.meta.url),
  'Twemoji.woff2': () => new URL('../../fonts/Twemoji.woff2', import.meta.url),
};
