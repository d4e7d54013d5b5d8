// The colours are in styles/editor.css, where they follow the light and dark schemes.
import { HighlightStyle } from '@codemirror/language';
import { tags } from '@lezer/highlight';

export const HIGHLIGHT_STYLE = HighlightStyle.define([
  { tag: [tags.tagName, tags.keyword, tags.link], class: 'syntax-keyword' },
  { tag: [tags.attributeName, tags.propertyName], class: 'syntax-name' },
  { tag: [tags.string, tags.url, tags.monospace], class: 'syntax-string' },
  { tag: [tags.number, tags.unit, tags.color, tags.atom, tags.bool, tags.character], class: 'syntax-value' },
  { tag: [tags.className, tags.labelName, tags.variableName], class: 'syntax-class' },
  { tag: [tags.comment, tags.meta, tags.punctuation, tags.contentSeparator], class: 'syntax-quiet' },
  { tag: tags.heading, class: 'syntax-keyword syntax-strong' },
  { tag: tags.strong, class: 'syntax-strong' },
  { tag: tags.emphasis, class: 'syntax-emphasis' },
]);
