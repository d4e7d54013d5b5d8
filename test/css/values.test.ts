import { describe, expect, test } from 'vitest';
import { parseDeclaration } from '../../src/css/properties/parse-declaration.ts';
import { parseComponentValues } from '../../src/css/syntax/parse-values.ts';
import { resolveLength } from '../../src/css/values/computed.ts';
import { cascade, rgb, styleOf, styleUnder } from './styles.ts';

const computed = (declarations) => styleUnder(`html { font-size: 20px } div { font-size: 10px; ${declarations} }`);

describe('lengths', () => {
  test.each([
    ['1in', 96],
    ['25.4MM', 96],
    ['72pt', 96],
    ['1e1px', 10],
    ['2em', 20],
    ['2rem', 40],
    ['2ex', 10],
    ['10ch', 60],
    ['2lh', 25],
    ['100vmin', 718],
    ['25%', 50],
    ['calc(50% - 2 * (1em + 5px))', 70],
    ['calc(1px - 2px)', 0],
    ['min(10%, 3em)', 20],
    ['clamp(1px, 50%, 2rem)', 40],
    ['round(up, 11px, 5px)', 15],
    ['mod(-1px, 5px)', 4],
    ['calc(hypot(3px, 4px) * sin(90deg) * pow(2, 2))', 20],
    ['calc(0px / 0)', 0],
  ])('%s of 200px is %d', async (value, expected) => {
    expect(resolveLength((await computed(`width: ${value}`)).width, 200)).toBeCloseTo(expected);
  });

  test('a number is a length only in quirks mode, and only in old properties', async () => {
    expect((await computed('width: 5')).width).toBe('auto');
    const style = await styleOf('<html><p id="a" style="width: 5; flex-basis: 5; color: f00">');
    expect([style.width, style.flexBasis, rgb(style.color)]).toEqual([5, 'auto', [255, 0, 0]]);
  });
});

describe('colours', () => {
  test.each([
    ['RebeccaPurple', [102, 51, 153]],
    ['#f008', [255, 0, 0, 0.53]],
    ['rgb(300, -1, 51)', [255, 0, 51]],
    ['rgb(100% 0 none / 50%)', [255, 0, 0, 0.5]],
    ['hsl(0.5turn 100% 50%)', [0, 255, 255]],
    ['hwb(120 20% 20%)', [51, 204, 51]],
    ['lab(54.29 80.8 69.89)', [255, 0, 0]],
    ['oklch(45.2% 0.3132 264.05)', [0, 0, 255]],
    ['color(srgb 0.2 0.4 0.6)', [51, 102, 153]],
    ['color-mix(in srgb, red 20%, blue)', [51, 0, 204]],
    ['color-mix(in srgb, red, transparent)', [255, 0, 0, 0.5]],
    ['rgb(from #336699 b g calc(r * 2))', [153, 102, 102]],
    ['light-dark(red, blue)', [255, 0, 0]],
    ['light-dark(red, blue); color-scheme: dark', [0, 0, 255]],
  ])('%s', async (value, expected) => expect(rgb((await computed(`color: ${value}`)).color)).toEqual(expected));

  test("currentcolor is the parent's colour in color, and the element's elsewhere", async () => {
    const style = await styleUnder(`body { color: red }
      div { background: color-mix(in srgb, currentcolor 50%, black 0%); color: rgb(from currentcolor g r b) }`);
    expect([rgb(style.color), rgb(style.backgroundColor)]).toEqual([
      [0, 255, 0],
      [0, 255, 0, 0.5],
    ]);
  });
});

test.each([
  ['margin: 1px 2px 3px', { marginTop: 1, marginRight: 2, marginBottom: 3, marginLeft: 2 }],
  ['inset: 1px auto', { top: 1, left: 'auto' }],
  ['padding-block: 1px 2px; inline-size: 3px', { paddingTop: 1, paddingBottom: 2, width: 3 }],
  [
    'border: dotted 2.9px; border-left: 0.1px solid; border-top: 5px',
    { borderRightWidth: 2, borderLeftWidth: 1, borderTopWidth: 0 },
  ],
  ['border-radius: 1px 2px / 3px', { borderTopLeftRadius: { x: 1, y: 3 }, borderBottomLeftRadius: { x: 2, y: 3 } }],
  [
    'font: italic bold 2em/1.5 Times New Roman, serif',
    {
      fontStyle: 'italic',
      fontWeight: 700,
      fontSize: 40,
      lineHeight: { factor: 1.5 },
      fontFamily: [{ name: 'Times New Roman' }, { isGeneric: true }],
    },
  ],
  ['line-height: 2; font: 10px a', { lineHeight: 'normal' }],
  ['line-height: 150%', { lineHeight: 15 }],
  [
    'background: url(a) right 1px top / cover no-repeat, none',
    { backgroundImage: [{ url: 'a' }, 'none'], backgroundPositionX: [{ percent: 100, px: -1 }, { percent: 0 }] },
  ],
  ['flex: 2', { flexGrow: 2, flexShrink: 1, flexBasis: { percent: 0 } }],
  ['flex: none', { flexGrow: 0, flexShrink: 0, flexBasis: 'auto' }],
  ['grid-gap: 1px 2px; word-wrap: break-word', { rowGap: 1, columnGap: 2, overflowWrap: 'break-word' }],
  ['columns: 3 10em', { columnCount: 3, columnWidth: 100 }],
  ['list-style: none inside', { listStyleType: 'none', listStylePosition: 'inside' }],
  ['white-space: pre-line', { whiteSpaceCollapse: 'preserve-breaks', textWrapMode: 'wrap' }],
  [
    'text-decoration: wavy underline 2px',
    { textDecorationLine: ['underline'], textDecorationStyle: 'wavy', textDecorationThickness: 2 },
  ],
  ['page-break-before: always; page-break-inside: avoid', { breakBefore: 'page', breakInside: 'avoid' }],
  ['display: inline-flex; float: left', { display: 'flex' }],
  ['display: inline; position: absolute; float: left', { display: 'block', originalDisplay: 'inline', float: 'none' }],
  ['overflow-x: hidden', { overflowY: 'auto' }],
  ['display: table; overflow: auto', { overflowX: 'visible' }],
  ['display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2', { display: 'flow-root', lineClamp: 2 }],
])('%s', async (declarations, expected) => expect(await computed(declarations)).toMatchObject(expected));

test('monospace text is smaller only where its size rests on a keyword', async () => {
  const { byId } = await cascade(
    '<code id="a"><b id="b" style="font-size: 2em"></b></code><p style="font-size: 16px"><code id="c">',
  );
  expect([byId.a.fontSize, byId.b.fontSize, byId.c.fontSize]).toEqual([13, 26, 16]);
});

test.each([
  ['width', '-1px', 'invalid'],
  ['width', 'calc(1px+2px)', 'invalid'],
  ['width', 'calc(1px + 2)', 'invalid'],
  ['color', 'rgb(1, 2 3)', 'invalid'],
  ['color', '#12345', 'invalid'],
  ['margin', '1px inherit', 'invalid'],
  ['z-index', '1.5', 'invalid'],
  ['font', 'bold serif', 'invalid'],
  ['grid-template-areas', '"a b" "b a"', 'invalid'],
  ['filter', 'progid:DXImageTransform.Microsoft.Blur()', 'invalid'],
  ['-moz-box-sizing', 'border-box', 'invalid'],
  ['background', 'paint(x)', 'unsupported'],
  ['width', 'if(media(print): 1px)', 'unsupported'],
  ['shape-outside', 'circle()', 'unsupported'],
  ['shape-outside', 'none', []],
  ['transition-delay', '1s', []],
])('%s: %s is %j', (name, value, expected) => {
  expect(parseDeclaration(name, parseComponentValues(value), { quirks: false })).toEqual(expected);
});
