// What can be wrong with the words of a random document, once it is laid out.
import { PAGE_WIDTH } from './random-documents.ts';

/** The height of a line, in which the words stand. */
const LINE = 12;
const PX = 0.75;

/** The areas of nodes leave transforms out. */
function translationOf({ attributes, height }) {
  const [, distance, unit] = /translate(?:Y\(|: 0 )(\d+)(px|%)/.exec(attributes?.style ?? '') ?? [0, 0];
  return unit === '%' ? (distance * height) / 100 : distance * PX;
}

function* wordsIn(nodes, shift = 0) {
  for (const node of nodes) {
    const words = node.text?.match(/w\d+[xy]/g);
    if (words)
      yield { words, x: node.x / PX, y: (node.y + shift) / PX, width: node.width / PX, height: node.height / PX };
    yield* wordsIn(node.children, shift + translationOf(node));
  }
}

const overlap = (a, b) => Math.abs(a.y - b.y) < LINE / 2 && a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width;

export function wordFaults(pages, { words, pageHeight }) {
  const counts = new Map(words.map((word) => [word, 0]));
  const faults = [];
  for (const [index, page] of pages.entries()) {
    const inFlow = [];
    for (const run of wordsIn(page.children)) {
      const { x, y, width, height } = run;
      const place = `${run.words[0]} at ${x.toFixed()}, ${y.toFixed()} on page ${index + 1} of height ${pageHeight}`;
      for (const word of run.words) counts.set(word, counts.get(word) + 1);
      if (x < -1 || y < -1 || x + width > PAGE_WIDTH + 1 || y + height > pageHeight + 1)
        faults.push(`${place} is outside`);
      if (run.words[0].endsWith('y')) continue;
      const other = inFlow.find((earlier) => overlap(earlier, run));
      if (other) faults.push(`${place} overlaps ${other.words[0]}`);
      inFlow.push(run);
    }
  }
  for (const [word, count] of counts) if (count !== 1) faults.push(`${word} is printed ${count} times`);
  return faults;
}
