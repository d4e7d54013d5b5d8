// Documents that make no sense: every property with any value, on any element, and Markdown from shuffled syntax.
import { LONGHAND_KEYS } from '../../src/css/properties/longhands.ts';
import { seededRandom } from '../support/random.ts';

const words = (text) => text.split(/\s+/).map((word) => word.replaceAll('·', ' '));

const PROPERTIES = LONGHAND_KEYS.map((key) => key.replace(/^webkit|[A-Z]/g, (part) => `-${part.toLowerCase()}`));
const LENGTHS = words(
  '0 1px 7px -9px 40px 300px -500px 0.001px 9e9px 50% 250% -30% 3em 120vh auto min-content calc(1px/0) calc(NaN*1px)',
);
const VALUES = [
  ...LENGTHS,
  ...words('0 1 2 -1 0.5 99999 none normal red transparent center end right hidden both avoid page inherit "x" dotted'),
];
const SHAPING = {
  display: words(
    'block inline inline-block flex inline-flex grid table table-row table-cell table-caption table-column list-item contents flow-root ruby',
  ),
  position: words('relative absolute fixed sticky running(r)'),
  float: words('left right top bottom footnote'),
  columns: words('2 9999 1px 40px·3'),
  'column-span': ['all'],
  'grid-template': words('repeat(auto-fill,1px)/1fr subgrid/subgrid "a·b"/0fr·1fr repeat(9999,1fr)/auto'),
  'grid-area': words('1/-3 span·50/span·2 a 9999'),
  'flex-flow': words('column·wrap row-reverse·wrap-reverse'),
  border: words('3px·dashed 900px·double 1px·dotted 9e9px·dotted'),
  background: words(
    'repeating-linear-gradient(red,blue·0.01px) conic-gradient(red,blue) radial-gradient(0·0,red,blue)·0/1px·1px',
  ),
  'box-shadow': words('0·0·9e9px·red inset·1px·1px·5px·red'),
  transform: words('scale(0) rotate(45deg) scale(9e9) translateY(500%)'),
  'text-decoration': words('underline·wavy·0.01px overline·dotted'),
  content: words('counter(page) leader(dotted) target-counter(attr(href),page) element(r) open-quote'),
  direction: ['rtl'],
  overflow: words('hidden auto'),
  page: words('a b'),
  'break-before': words('page left column avoid'),
  'white-space': words('pre nowrap break-spaces'),
  ...Object.fromEntries(
    words('width height margin padding inset font-size line-height gap border-radius').map((name) => [name, LENGTHS]),
  ),
};
const TAGS =
  words(`div p span b a h1 ul ol li table tr td th thead caption col pre br hr img input select option textarea button fieldset legend
  details summary ruby rt svg math q bdo font center x-y template`);
const ATTRIBUTES = words(
  'colspan=999 rowspan=0 dir=auto href=#a id=a start=-5 width=9e9 align=right type=checkbox alt=alt lang=de open size=9999',
);
const TEXTS = words(
  'word two·words עברית العربية ไทย 😀 &shy; \u0301 &#0; &#9; &#10; looooooooooooooooooooooooooooooong',
);

export function randomHtml(seed) {
  const { integer, pick, chance } = seededRandom(seed);
  const many = (most, make) => Array.from({ length: integer(0, most) }, make).join('');
  const declaration = () => {
    const name = pick(chance(0.75) ? Object.keys(SHAPING) : PROPERTIES);
    return `${name}:${pick(SHAPING[name] ?? VALUES)};`;
  };
  const style = () => many(5, declaration);
  const node = (depth) => {
    if (depth === 0 || chance(0.3)) return `${pick(TEXTS)} `;
    const tag = pick(TAGS);
    return `<${tag} ${many(2, () => `${pick(ATTRIBUTES)} `)} style='${style()}'>${many(4, () => node(depth - 1))}${chance(0.9) ? `</${tag}>` : ''}`;
  };
  const selector = () =>
    pick(['*', 'html', 'body', ...TAGS]) +
    pick(['', '', '::before', '::after', '::marker', '::first-letter', '::first-line']);
  const page = () =>
    `@page ${pick(['', 'a', ':left'])} { size: ${pick(['A6', '50px', '300px 20px', '9e9px'])}; ${style()} @${pick(['top-left', 'right-middle', 'footnote'])} { content: "x"; ${style()} } }`;
  return `${pick(['', '<!doctype html>'])}<style>${many(3, () => `${selector()} { ${style()} }`)}${many(1, page)}</style>${many(4, () => node(4))}`;
}

const MARKDOWN = [
  ...words(
    '# ## > - 1. *** ** _ ~ ~~ ^ == ` ``` ~~~js $ $$ \\ \\frac{ } { {#a} {.b·c=d} [ ] ( ) ![ [[ ]] [^1] [^1]: [a]: [[toc]] ![[a]] [!NOTE] [x]',
  ),
  ...words(
    '::: :::note :· | |-| --- title: toc: header: &a *a :tada: <div> </div> <!-- --> <details> & " \' word word word http://a.example \\pagebreak',
  ),
  ...['\n', '\n', '\n', '\n', '\n\n', '\n\n', ' ', ' ', ' ', '    ', '\t', '\r', '\0', '\ud800'],
];

export function randomMarkdown(seed) {
  const { integer, pick, chance } = seededRandom(seed);
  const soup = (most) =>
    Array.from(
      { length: integer(0, most) },
      () => pick(MARKDOWN).repeat(chance(0.02) ? integer(2, 60) : 1) + pick(['', ' ']),
    ).join('');
  return (chance(0.2) ? `---\ntitle: ${soup(12)}\n---\n` : '') + soup(120);
}
