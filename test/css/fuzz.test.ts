import { expect, test } from 'vitest';
import { DEFINITIONS } from '../../src/css/properties/definitions.ts';
import { parseXml } from '../../src/html/parse-xml.ts';
import { createTestJob } from '../support/layout.ts';
import { seededRandom, seeds } from '../support/random.ts';
import { cascade } from './styles.ts';

const pieces = (text) => text.split(/\s*¦\s*/);

const NAMES = [...DEFINITIONS.keys(), '--a', '--b', '--l', 'writing-mode'];
const ATOMS =
  pieces(`0¦1¦-1¦.5¦1e999¦1px¦-2em¦1e30px¦50%¦1e99%¦1fr¦9deg¦1cqw¦2lh¦auto¦none¦normal¦inherit¦revert¦revert-layer¦red¦
  #abc¦currentcolor¦left¦top¦center¦solid¦span¦inset¦to¦at¦in oklch¦from red r g b¦a¦"a"¦[a]¦url(a)¦--a¦--l¦infinity¦NaN¦/¦,¦,¦+¦*¦constructor`);
const FUNCTIONS =
  pieces(`calc¦min¦clamp¦round¦mod¦pow¦tan¦var¦attr¦env¦rgb¦hsl¦oklch¦color-mix¦light-dark¦repeat¦minmax¦counter¦
  linear-gradient¦radial-gradient¦conic-gradient¦image-set¦rotate¦scale¦matrix¦circle¦polygon¦path¦blur¦constructor`);
const SELECTORS = pieces(
  `p¦b¦*¦.a¦#a¦[a]¦[a|=b i]¦&¦>¦+¦~¦,¦|¦:is(¦:not(¦:has(¦:nth-child(2n of ¦:host(¦::part(¦)¦)¦:root¦:scope¦::before¦:lang(a)`,
);
const AT_RULES = pieces(
  `@media¦@supports¦@layer¦@container¦@scope¦@page¦@top-left¦@font-face¦@counter-style¦@property¦@import¦@namespace`,
);
const PRELUDES = pieces(
  `print¦not¦and¦or¦to¦a¦a.b¦--a¦(width > 1px)¦(1px <= width < )¦(color: red)¦(p)¦style(--a: 1)¦selector(&)¦:first¦:nth(n of a)¦(¦,`,
);
const NOISE = [...'{}()[];:"\'\\!@#\n\0', '/*', '*/', 'url(', '\ud800'];
const MARKUP = pieces(
  `<¦>¦/>¦</¦a¦svg¦x:a¦<a ¦<g>¦</g>¦b=¦"¦'¦xmlns=¦xmlns:x="y"¦&¦&#0;¦&#x110000;¦&a;¦<!¦<!--¦-->¦<![CDATA[¦]]>¦<?¦[¦]`,
);

function generator(random) {
  const some = (most, make, separator = ' ') => Array.from({ length: random.integer(1, most) }, make).join(separator);
  const value = (depth) =>
    some(3, () =>
      depth > 0 && random.chance(0.3) ? `${random.pick(FUNCTIONS)}(${value(depth - 1)})` : random.pick(ATOMS),
    );
  const declarations = () =>
    some(20, () => `${random.pick(NAMES)}: ${value(3)}${random.chance(0.1) ? ' !important' : ''};`);
  const prelude = () =>
    random.chance(0.3)
      ? `${random.pick(AT_RULES)} ${some(3, () => random.pick(PRELUDES))}`
      : some(3, () => random.pick(SELECTORS), random.pick(['', ' ']));
  const rule = (depth) =>
    `${prelude()} { ${declarations()} ${depth > 0 && random.chance(0.4) ? rule(depth - 1) : ''} }`;
  const damage = (text) => text.replace(/./g, (character) => (random.chance(0.001) ? random.pick(NOISE) : character));
  return { some, declarations, sheet: () => damage(some(5, () => rule(3))) };
}

function expectFinite(value, path) {
  if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${path} is ${value}`);
  if (typeof value === 'object' && value) for (const key in value) expectFinite(value[key], `${path}.${key}`);
}

test.each(seeds(10))('random CSS gives finite styles (seed %i)', async (seed) => {
  const { declarations, sheet } = generator(seededRandom(seed));
  const elements = Array.from(
    { length: 20 },
    (_, n) => `<p id="p${n}" a="b" class="a" style='${declarations()}'><b id="b${n}"></b>`,
  );
  const sheets = Array.from({ length: 10 }, () => `<style>${sheet()}</style>`);
  const registered =
    '<style>@property --l { syntax: "<length>+ | <color>"; inherits: false; initial-value: 1px }</style>';
  const { byId, pseudo, resolver, root } = await cascade(
    [seed % 2 ? '<html>' : '', registered, ...sheets, ...elements].join(''),
  );
  for (const id in byId) expectFinite([byId[id], pseudo(id, 'before')], id);
  expectFinite(resolver.pageStyle({ index: 0, indexInGroup: 0, name: 'a', side: 'right' }, root), 'page');
  expect(Object.keys(byId)).toHaveLength(40);
});

test.each(seeds(10))('random XML gives a tree (seed %i)', (seed) => {
  const random = seededRandom(seed);
  for (let round = 0; round < 50; round++) {
    const text = `<svg>${generator(random).some(60, () => random.pick(MARKUP), '')}`;
    expect(parseXml(text, undefined, createTestJob()).root.tagName).toBe('svg');
  }
});
