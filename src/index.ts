export { type DrawOptions, drawHtml } from './api/draw-html.ts';
export type { HtmlInput } from './api/html-input.ts';
export { htmlToPdf } from './api/html-to-pdf.ts';
export type { Layout, LayoutHeading, LayoutImage, LayoutLink, LayoutNode, LayoutPage } from './api/layout.ts';
export { layoutHtml } from './api/layout-html.ts';
export { markdownToHtml, markdownToPdf } from './api/markdown-to-pdf.ts';
export { savePdf } from './api/save-pdf.ts';
export { type ErrorCode, PagewrightError } from './diagnostics/errors.ts';
export type { Hint, HintCode } from './diagnostics/hints.ts';
export type { Warning, WarningCode } from './diagnostics/warnings.ts';
export type { Limits } from './options/limits.ts';
export type { CodeBlockHook, LinkRequest, MarkdownOptions, Theme } from './options/markdown-options.ts';
export type {
  Allow,
  Attachment,
  ElementHook,
  Encryption,
  FontOptions,
  FontRequest,
  HookElement,
  LoadResource,
  Metadata,
  Options,
  PageOptions,
  PageTemplate,
  Progress,
  Standard,
} from './options/options.ts';
