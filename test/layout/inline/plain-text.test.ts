import { expect, test } from 'vitest';
import { areaOf, descendants, layoutOf } from '../../support/layout.ts';
import { seededRandom, seeds } from '../../support/random.ts';

const WORDS = [
  'AVA',
  'To',
  'office',
  '12.50',
  '-3',
  '4-5',
  'well-Wrought',
  'a/b',
  'why?Yes',
  'é',
  'Жук',
  '€9',
  'a&nbsp;b',
  '→',
  'x\u3000',
];
const STYLES = [
  '',
  '',
  'text-align: right',
  'text-align: center',
  'text-align: justify',
  'text-align-last: justify',
  'line-height: 1.37',
  'line-height: 0',
  'letter-spacing: 0.7px',
  'word-spacing: -9px',
  'font: 13.3px sans-serif',
  'text-rendering: geometricPrecision',
  'text-decoration: underline',
  'line-break: anywhere',
  'overflow-wrap: break-word',
  'font-variant: small-caps',
];
const WIDTHS = ['min-content', 'max-content', '301px'];

function paragraph({ pick, integer, chance }) {
  const word = () => (chance(0.15) ? `<b>${pick(WORDS)}${pick(['', ' '])}</b>` : pick(WORDS));
  const text = Array.from({ length: integer(1, 4) }, word).join(pick([' ', ' ', '']));
  return { text, style: `width: ${pick(WIDTHS)}; ${pick(STYLES)}; ${pick(STYLES)}` };
}

async function geometry(paragraphs, ending) {
  const { pages } = await layoutOf(
    paragraphs.map(({ text, style }) => `<p style="${style}">${text}${ending}</p>`).join(''),
  );
  const nodes = [...descendants(pages.flatMap(({ children }) => children))];
  return nodes.filter((node) => node.tagName === 'p' || node.text).map((node) => [node.text, ...areaOf(node)]);
}

test.each(seeds(3))('the short cuts for plain text give what the general steps do, with seed %i', async (seed) => {
  const random = seededRandom(seed);
  const paragraphs = Array.from({ length: 200 }, () => paragraph(random));
  // It takes no room, but a paragraph that holds it is no longer plain.
  const general = await geometry(paragraphs, '<i style="position: absolute"></i>');
  expect(general.length).toBeGreaterThan(400);
  expect(await geometry(paragraphs, '')).toEqual(general);
});
