// Each workload makes a self-contained document from a seed, so that no two runs convert the same one.
import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

function generator(seed) {
  let state = seed * 2_654_435_761;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const SYLLABLES = 'an ber co da el fi gor hu in jo ka lem mo nat or pre qui ro sta ti ul ver wa the of st'.split(' ');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const page = (title, css, body) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title><style>${css}</style></head><body>${body}</body></html>`;

/** Words from a vocabulary of 8,000, the first ones far more often, as in prose. */
function writer(seed) {
  const spell = generator(1);
  const vocabulary = Array.from({ length: 8000 }, (_, rank) =>
    times(1 + spell(rank < 60 ? 2 : 4), () => SYLLABLES[spell(SYLLABLES.length)]),
  );
  const random = generator(seed);
  const word = () => vocabulary[Math.floor(8000 ** (random(1000) / 1000)) - 1];
  return { random, words: (count) => times(count, () => `${word()}${random(12) ? '' : ','} `).trim() };
}

function bill(rows, seed) {
  const { random, words } = writer(seed);
  const row = (index) => {
    const [hours, rate] = [1 + random(40), 20 + random(9000) / 100];
    const figures = [hours, rate.toFixed(2), (hours * rate).toFixed(2)].map(
      (figure) => `<td class="figure">${figure}</td>`,
    );
    return `<tr><td>T-${5000 + index}</td><td><strong>${words(2)}</strong> ${words(3)}</td>${figures.join('')}</tr>\n`;
  };
  const css = `body { margin: 0; font: 13px/1.4 "Liberation Sans", sans-serif } header { display: flex; justify-content: space-between }
    table { width: 100%; border-collapse: collapse } td, th { padding: 4px 6px; border-bottom: 1px solid #ccd; text-align: left }
    thead { background: #234; color: white } tr:nth-child(2n) { background: #f2f5f8 } td.figure { text-align: right }`;
  const head = '<thead><tr><th>Task</th><th>Work</th><th>Hours</th><th>Rate</th><th>Sum</th></tr></thead>';
  return page(
    `Bill ${seed}`,
    css,
    `<header><h1>Bill ${seed}</h1><p>${words(3)}<br>${words(4)}</p></header><table>${head}<tbody>${times(rows, row)}</tbody></table>`,
  );
}

function novel(seed) {
  const { random, words } = writer(seed);
  const chapter = (index) =>
    `<h2>Chapter ${index + 1}</h2>${times(34, () => `<p>${words(10 + random(100))} <i>${words(1)}</i>.</p>\n`)}`;
  return page(`Novel ${seed}`, 'body { font: 16px/1.4 "Liberation Serif", serif }', times(60, chapter));
}

function bootstrap(seed) {
  const { random, words } = writer(seed);
  const card =
    () => `<div class="col-4"><div class="card"><div class="card-header fw-bold">${words(2)}</div><div class="card-body">
    <p class="display-6">€${random(100)}</p><ul class="list-unstyled">${times(7, () => `<li class="mb-2">${words(3)}</li>`)}</ul>
    <a class="btn btn-primary">${words(1)}</a></div></div></div>`;
  const css = readFileSync(new URL('node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url), 'utf8');
  return page(
    `Plans ${seed}`,
    css,
    `<main class="container"><h1>Plans ${seed}</h1><p class="lead">${words(30)}</p><div class="row g-3">${times(6, card)}</div></main>`,
  );
}

/** A PNG of noise, which compresses as badly as a photo does. */
function photo(random) {
  const [width, height] = [160, 120];
  const rows = Buffer.alloc((1 + width * 3) * height).map((_, index) => (index % (1 + width * 3) ? random(256) : 0));
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 2, 0, 0, 0]);
  const parts = [
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ];
  return `<img src="data:image/png;base64,${Buffer.concat(parts).toString('base64')}" alt="Noise">`;
}

const list = (css) => (count, seed) => {
  const { words } = writer(seed);
  return page(
    'List',
    `main { ${css} } p { margin: 4px; width: 200px }`,
    `<main>${times(count, () => `<p>${words(8)}</p>`)}</main>`,
  );
};

export const WORKLOADS = { invoice: (seed) => bill(20, seed), bootstrap, ledger: (seed) => bill(2000, seed), novel };

/** The smaller size, and a function of a size and a seed. */
export const GROWING = {
  'ledger rows': [2000, bill],
  'words in one paragraph': [20_000, (count, seed) => page('Paragraph', '', `<p>${writer(seed).words(count)}</p>`)],
  'flex items': [2000, list('display: flex; flex-wrap: wrap')],
  'flex items in a column': [2000, list('display: flex; flex-direction: column')],
  'grid items': [2000, list('display: grid; grid-template-columns: repeat(3, 1fr)')],
  photos: [
    50,
    (count, seed) =>
      page(
        'Photos',
        '',
        times(count, (index) => photo(generator(seed * 1000 + index))),
      ),
  ],
};
