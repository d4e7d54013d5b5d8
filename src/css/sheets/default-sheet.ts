// https://html.spec.whatwg.org/#rendering, with Chromium's values where the two differ.
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/dom.ts';

const NAMESPACES = `
@namespace "${HTML_NAMESPACE}";
@namespace svg "${SVG_NAMESPACE}";
@namespace math "${MATHML_NAMESPACE}";`;

const FLOW = `
area, base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title,
dialog:not([open]), [popover]:not(:popover-open, dialog[open]), audio:not([controls]) { display: none }
html, body, optgroup, option, frameset, frame, details, dialog, fieldset, legend { display: block }
address, article, aside, blockquote, center, dd, dir, div, dl, dt, figcaption, figure, footer, form, h1, h2, h3, h4, h5,
h6, header, hgroup, hr, listing, main, menu, nav, ol, p, plaintext, pre, search, section, summary, ul, xmp {
  display: block; unicode-bidi: isolate
}
slot { display: contents }
body { margin: 8px }
p, blockquote, figure, dl, dir, menu, ol, ul, listing, plaintext, pre, xmp { margin-block: 1em }
blockquote, figure { margin-inline: 40px }
center { text-align: -webkit-center }
h1, h2, h3, h4, h5, h6, th { font-weight: bold }
h1 { font-size: 2em; margin-block: .67em }
h2 { font-size: 1.5em; margin-block: .83em }
h3 { font-size: 1.17em; margin-block: 1em }
h4 { margin-block: 1.33em }
h5 { font-size: .83em; margin-block: 1.67em }
h6 { font-size: .67em; margin-block: 2.33em }
h1 { bookmark-level: 1 } h2 { bookmark-level: 2 } h3 { bookmark-level: 3 }
h4 { bookmark-level: 4 } h5 { bookmark-level: 5 } h6 { bookmark-level: 6 }
hr { color: gray; border: 1px inset; margin: .5em auto; overflow: hidden }
listing, plaintext, pre, xmp { font-family: monospace; white-space: pre }
dialog {
  position: absolute; inset-inline: 0; width: fit-content; height: fit-content; margin: auto; border: solid;
  padding: 1em; background-color: Canvas; color: CanvasText
}
dialog:modal { position: fixed; inset-block: 0; max-width: calc(100% - 2em - 6px); max-height: calc(100% - 2em - 6px); overflow: auto }
[popover]:popover-open {
  position: fixed; inset: 0; width: fit-content; height: fit-content; margin: auto; border: solid; padding: .25em;
  overflow: auto; background-color: Canvas; color: CanvasText
}
details > summary:first-of-type { display: list-item; list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
marquee { display: inline-block; width: -webkit-fill-available; overflow: hidden; white-space: nowrap }`;

const PHRASING = `
address, cite, dfn, em, i, var { font-style: italic }
b, strong { font-weight: bolder }
code, kbd, samp, tt { font-family: monospace }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
abbr[title], acronym[title] { text-decoration: dotted underline }
mark { background-color: yellow; color: black }
a:any-link { color: LinkText; text-decoration: underline }
q::before { content: open-quote }
q::after { content: close-quote }
nobr { white-space: nowrap }
ruby { display: ruby; text-indent: 0 }
ruby > rt { display: ruby-text; font-size: 50%; text-align: start }
rt { line-height: normal; text-indent: 0 }
[dir=ltr], [dir=rtl], [dir=auto], bdi, output { unicode-bidi: isolate }
bdo, bdo[dir] { unicode-bidi: isolate-override }
pre[dir=auto], textarea[dir=auto] { unicode-bidi: plaintext }`;

const LISTS = `
li { display: list-item; unicode-bidi: isolate }
dd { margin-inline-start: 40px }
dir, menu, ol, ul { padding-inline-start: 40px; list-style-type: disc }
ol { list-style-type: decimal }
:is(dir, dl, menu, ol, ul) :is(dir, dl, menu, ol, ul) { margin-block: 0 }
:is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: circle }
:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: square }
*|*::marker {
  unicode-bidi: isolate; font-variant-numeric: tabular-nums; white-space: pre; text-transform: none;
  text-indent: 0 !important; text-align: start !important; text-align-last: auto !important
}`;

const TABLES = `
table {
  display: table; box-sizing: border-box; border-collapse: separate; border-spacing: 2px; text-indent: 0
}
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
thead, tfoot { break-inside: avoid }
tr { display: table-row; vertical-align: inherit }
thead, tbody, tfoot, table > tr { vertical-align: middle }
thead, tbody, tfoot, tr { border-color: inherit }
td, th { display: table-cell; vertical-align: inherit; padding: 1px }
th { text-align: -internal-center }
table, caption, colgroup, col, thead, tbody, tfoot, tr, td, th { unicode-bidi: isolate }
:is(table, thead, tbody, tfoot, tr) > form { display: none !important }`;

const EMBEDDED = `
img, video, canvas, iframe, embed, object { overflow: clip }
iframe { border: 2px inset }
video { object-fit: contain }
audio { width: 300px; height: 54px }
svg|svg:not(:root), svg|symbol, svg|image, svg|marker, svg|pattern, svg|foreignObject { overflow: hidden }
svg|*:not(svg|svg), svg|* > svg|svg { transform-origin: 0 0 }
svg|text, svg|foreignObject { display: block }
svg|text { white-space: nowrap }
math|math[display=block i] { display: block; margin-inline: auto }`;

const FORMS = `
input, textarea, select, button {
  display: inline-block; appearance: auto; font: 13.333333px Arial; color: FieldText; letter-spacing: normal;
  word-spacing: normal; text-transform: none; text-indent: 0; text-shadow: none; text-align: start; text-rendering: auto
}
input, textarea, select { background-color: Field }
input { padding: 1px 2px; border: 2px inset #767676; overflow: clip }
input[type=hidden] { display: none !important }
input[type=search] { box-sizing: border-box }
input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week]) {
  font-family: monospace; padding: 0 0 0 1px
}
input:is([type=checkbox], [type=radio], [type=range], [type=image], [type=file]) {
  padding: 0; border: initial; background-color: initial
}
input:is([type=checkbox], [type=radio]) { box-sizing: border-box; width: 13px; height: 13px; overflow: visible }
input[type=checkbox] { margin: 3px 3px 3px 4px }
input[type=radio] { margin: 3px 3px 0 5px }
input[type=range] { width: 129px; height: 16px; margin: 2px; overflow: visible }
input[type=color] {
  box-sizing: border-box; width: 50px; height: 27px; border: 1px solid ButtonBorder; background-color: ButtonFace
}
button, input:is([type=button], [type=submit], [type=reset]), input::file-selector-button {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset ButtonBorder; background-color: ButtonFace;
  color: ButtonText; text-align: center
}
textarea {
  font-family: monospace; padding: 2px; border: 1px solid #767676; white-space: pre-wrap; overflow-wrap: break-word;
  overflow: auto
}
select { box-sizing: border-box; border: 1px solid #767676; background-color: ButtonFace; white-space: pre; align-items: center; overflow: clip }
select:is([multiple], [size]:not([size="0"], [size="1"])) {
  background-color: Field; vertical-align: text-bottom; white-space: nowrap; overflow: hidden scroll
}
optgroup { font-weight: bolder }
option { font-weight: normal; padding: 0 2px 1px; min-height: 1.2em; white-space: nowrap }
:is(input, textarea):disabled { color: #545454 }
:is(button, select, input[type=button], input[type=submit], input[type=reset]):disabled { color: rgb(16 16 16 / .3) }
::placeholder { color: #757575 }
fieldset { margin-inline: 2px; padding: .35em .75em .625em; border: 2px groove ThreeDFace; min-width: min-content }
legend { padding-inline: 2px }
progress, meter { display: inline-block; appearance: auto; box-sizing: border-box; height: 1em; vertical-align: -.2em }
progress { width: 10em }
meter { width: 5em }
input::file-selector-button { display: inline-block; appearance: auto; line-height: normal; margin-inline-end: 4px }
progress::-webkit-progress-bar { display: block; box-sizing: border-box; height: 100%; background-color: gray }
progress::-webkit-progress-value { display: block; box-sizing: border-box; height: 100%; background-color: green }
meter::-webkit-meter-bar {
  display: block; box-sizing: border-box; position: relative; top: 25%; height: 50%; overflow: hidden; border-radius: 20px;
  border: 1px solid light-dark(rgb(118 118 118 / .3), #858585); background-color: light-dark(#efefef, #3b3b3b)
}
meter::-webkit-meter-optimum-value { display: block; height: 100%; background-color: light-dark(#107c10, #74b374) }
meter::-webkit-meter-suboptimum-value { display: block; height: 100%; background-color: light-dark(#ffb900, #f2c812) }
meter::-webkit-meter-even-less-good-value { display: block; height: 100%; background-color: light-dark(#d83b01, #e98f6d) }
input::-webkit-slider-runnable-track { display: block; box-sizing: border-box; flex: 1 1 0; min-width: 0; align-self: center }
input::-webkit-slider-thumb { display: block; box-sizing: border-box; appearance: auto; flex: none }`;

/** https://drafts.csswg.org/css-page/#margin-text-alignment and https://drafts.csswg.org/css-gcpm/#footnotes */
const PAGES = `
@page {
  margin: 1cm;
  @top-left-corner { text-align: right; vertical-align: middle }
  @top-left { text-align: left; vertical-align: middle }
  @top-center { text-align: center; vertical-align: middle }
  @top-right { text-align: right; vertical-align: middle }
  @top-right-corner { text-align: left; vertical-align: middle }
  @left-top { text-align: center; vertical-align: top }
  @left-middle { text-align: center; vertical-align: middle }
  @left-bottom { text-align: center; vertical-align: bottom }
  @right-top { text-align: center; vertical-align: top }
  @right-middle { text-align: center; vertical-align: middle }
  @right-bottom { text-align: center; vertical-align: bottom }
  @bottom-left-corner { text-align: right; vertical-align: middle }
  @bottom-left { text-align: left; vertical-align: middle }
  @bottom-center { text-align: center; vertical-align: middle }
  @bottom-right { text-align: right; vertical-align: middle }
  @bottom-right-corner { text-align: left; vertical-align: middle }
}
::footnote-call { content: counter(footnote); vertical-align: super; font-size: smaller; line-height: 0 }
::footnote-marker { content: counter(footnote) ". " }`;

export const DEFAULT_SHEET = NAMESPACES + FLOW + PHRASING + LISTS + TABLES + EMBEDDED + FORMS + PAGES;

export const QUIRKS_SHEET = `${NAMESPACES}
table {
  font-weight: initial; font-style: initial; font-variant: initial; font-size: initial; line-height: initial;
  white-space: initial; text-align: initial; color: -internal-body-color
}
form { margin-block-end: 1em }
input:not([type=image]), textarea { box-sizing: border-box }
img[align=left] { margin-right: 3px }
img[align=right] { margin-left: 3px }
li:not(:is(dir, menu, ol, ul) li) { list-style-position: inside }`;
