// Random nestings of every layout mode, whose words are all different. Those that may lie over others end in y.
import { seededRandom } from '../../support/random.ts';

export const PAGE_WIDTH = 4000;

export function randomDocument(seed) {
  const { integer, pick, chance } = seededRandom(seed);
  const words = [];
  let isOffFlow = false;
  const word = () => {
    words.push(`w${words.length}${isOffFlow ? 'y' : 'x'}`);
    return words.at(-1);
  };
  const offFlow = (make) => {
    const was = isOffFlow;
    isOffFlow = true;
    const html = make();
    isOffFlow = was;
    return html;
  };
  const some = (most, make) => Array.from({ length: integer(1, most) }, make).join(' ');
  const sometimes = (probability, make) => (chance(probability) ? `${make()};` : '');
  const breaks = () =>
    sometimes(0.1, () => `break-before: ${pick(['page', 'avoid', 'left', 'column'])}`) +
    sometimes(0.1, () => `break-after: ${pick(['page', 'avoid', 'avoid'])}`) +
    sometimes(0.15, () => 'break-inside: avoid');
  const look = () =>
    breaks() +
    sometimes(0.3, () => `margin: ${integer(0, 25)}px ${integer(0, 3)}px`) +
    sometimes(0.3, () => `padding: ${integer(0, 6)}px 1px`) +
    sometimes(0.2, () => `border: ${integer(1, 2)}px solid`) +
    sometimes(0.1, () => `min-height: ${integer(0, 300)}px`) +
    sometimes(0.05, () => `orphans: ${integer(1, 4)}; widows: ${integer(1, 4)}`) +
    sometimes(0.05, () => pick(['display: flow-root', 'overflow: hidden', 'position: relative', 'page: other']));
  const text = () => some(6, () => word() + pick(['<br>', '<br>', '']));
  // What reaches out of its ancestors is clipped by them, as CSS wants.
  const lookAround = (content) => (/w\d+y/.test(content) ? look().replace('overflow: hidden', '') : look());
  const box = (css, content, tag = 'div') => `<${tag} style="${lookAround(content)}${css}">${content}</${tag}>`;

  function content(depth) {
    if (depth === 0 || chance(0.2)) return text();
    const inner = () => content(depth - 1);
    const items = (most, css = () => '') => some(most, () => box(css(), inner()));
    const align = () =>
      `align-items: ${pick(['normal', 'normal', 'start', 'center', 'end', 'baseline'])}; gap: ${integer(0, 8)}px;`;
    const cell = () =>
      `<td rowspan="${pick([1, 1, 1, 2, 3])}" style="vertical-align: ${pick(['top', 'middle', 'bottom', 'baseline'])}">${inner()}</td>`;
    const absoluteInset = () => pick([`top: ${integer(0, 200)}px`, `top: ${integer(0, 100)}%`, '']);
    const displacement = () => {
      const distance = integer(4, 150);
      return pick([
        `position: relative; top: ${distance}px`,
        `transform: translateY(${distance}px)`,
        'translate: 0 50%',
      ]);
    };
    const table = () => {
      const rows = some(4, () => `<tr style="${breaks()}">${some(2, cell)}</tr>`);
      const [head, foot] = ['thead', 'tfoot'].map((tag) =>
        chance(0.3) ? `<${tag}><tr><td>repeated</td></tr></${tag}>` : '',
      );
      const caption = chance(0.2)
        ? `<caption style="caption-side: ${pick(['top', 'bottom'])}">${text()}</caption>`
        : '';
      return box(
        `display: table; border-collapse: ${pick(['collapse', 'separate'])}`,
        `${caption}${head}<tbody>${rows}</tbody>${foot}`,
        'table',
      );
    };
    return pick([
      () => items(4),
      () => items(3),
      () =>
        box(
          '',
          some(3, () => box('display: list-item', inner(), 'li')),
          'ul',
        ),
      () =>
        box(
          `display: flex; ${align()} flex-flow: ${pick(['row', 'row wrap', 'column'])}`,
          items(3, () => pick(['', 'flex: 1 1 auto', 'width: 60%'])),
        ),
      () =>
        box(
          `display: grid; ${align()} grid-template-columns: ${pick(['auto', 'auto auto', '1fr 1fr'])}`,
          items(4, () => pick(['', '', 'grid-row: span 2'])),
        ),
      table,
      () => items(3, () => `float: ${pick(['left', 'right'])}; clear: ${pick(['none', 'none', 'both'])}`) + inner(),
      () =>
        box(
          `columns: ${pick([2, 2, 3])}; column-gap: 4px; column-fill: ${pick(['balance', 'balance', 'auto'])}`,
          items(3, () => pick(['', '', '', 'column-span: all'])),
        ),
      () => `${text()} ${box('display: inline-block', inner())} ${text()}`,
      () => box('position: relative', text() + box(`position: absolute; ${absoluteInset()}`, offFlow(inner))),
      () => box(displacement(), offFlow(inner)),
      () => box(`min-height: 0; height: ${integer(0, 100)}px; overflow: visible`, offFlow(inner)),
      () => `${text()}<span style="float: ${pick(['footnote', 'footnote', 'top', 'bottom'])}">${text()}</span>`,
      () => box('box-decoration-break: clone; padding: 2px', inner()),
    ])();
  }

  const pageHeight = integer(70, 400);
  const body = some(3, () => box('', content(integer(1, 3))));
  const style = `@page { size: ${PAGE_WIDTH}px ${pageHeight}px; margin: 0 } body { margin: 0; width: ${PAGE_WIDTH - 500}px; font: 8px/12px serif } ul { padding-left: 20px }`;
  // A box that is narrower than its words lets them run over their neighbours, with or without a break.
  const noOverflow = 'div, ul { min-width: min-content }';
  return { html: `<!doctype html><style>${style}${noOverflow}</style>${body}`, words, pageHeight };
}
