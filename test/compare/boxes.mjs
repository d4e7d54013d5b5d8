// Compares the box of each element. Chromium tells where boxes are only on a screen, so both lay out one endless page.
import { layoutHtml } from '../../dist/node/index.js';

const TOLERANCE = 0.1;
const FILL_PAGE = 'html { all: initial !important; display: block !important; height: 100% !important }';
const UNBROKEN = '* { break-before: auto !important; break-after: auto !important; page: auto !important }';

function* descendants(nodes) {
  for (const node of nodes) {
    yield node;
    yield* descendants(node.children);
  }
}

/** Runs in the page. Numbers the elements, and gives the document with those numbers. */
function numberElements() {
  for (const [index, element] of [...document.querySelectorAll('body *')].entries())
    element.setAttribute('data-box', index);
  return (
    (document.compatMode === 'CSS1Compat' || document.doctype
      ? new XMLSerializer().serializeToString(document.doctype)
      : '') + document.documentElement.outerHTML
  );
}

/** Runs in the page. */
function measureElements() {
  const elements = [...document.querySelectorAll('[data-box]')].filter((element) => !element.ownerSVGElement);
  const isTransformed = (element) =>
    element && (getComputedStyle(element).transform !== 'none' || isTransformed(element.parentElement));
  return elements
    .filter((element) => element.checkVisibility() && element.getClientRects().length > 0 && !isTransformed(element))
    .filter((element) => !['br', 'wbr', 'col', 'colgroup', 'option'].includes(element.localName))
    .map((element) => {
      const { x, y, width, height } = element.getClientRects()[0];
      const name =
        element.localName +
        (element.id && `#${element.id}`) +
        [...element.classList].map((name) => `.${name}`).join('');
      const text = element.textContent.trim().replace(/\s+/g, ' ').slice(0, 30);
      const last = Number(element.getAttribute('data-box')) + element.querySelectorAll('*').length;
      return {
        index: Number(element.getAttribute('data-box')),
        last,
        label: `${name.slice(0, 60)} "${text}"`,
        box: [x, y, width, height],
      };
    });
}

const inPixels = ({ x, y, width, height }) => [x, y, width, height].map((points) => points / 0.75);
const format = (box) => box.map((length) => Number(length.toFixed(2))).join(' ');

/** Describes the elements whose box differs, causes first: a box comes before those that it pushes or stretches. */
export async function differingBoxes(page, options) {
  const html = await page.evaluate(numberElements);
  const quiet = { ...options, scale: 1, onWarning() {} };
  const probed = await layoutHtml(html, { ...quiet, css: FILL_PAGE });
  const [left, top, width, height] = inPixels(probed.pages[0].children[0]).map(Math.round);
  await page.setViewportSize({ width, height });

  const { pages } = await layoutHtml(html, { ...quiet, viewportWidth: width, css: UNBROKEN, page: { height: 'auto' } });
  const ours = new Map();
  for (const node of descendants(pages[0].children)) {
    const index = node.pseudoElement ? undefined : node.attributes?.['data-box'];
    const [x, y, ...size] = inPixels(node);
    if (index !== undefined && !ours.has(Number(index))) ours.set(Number(index), [x - left, y - top, ...size]);
  }

  const differences = [];
  for (const { index, last, label, box } of await page.evaluate(measureElements)) {
    const own = ours.get(index);
    const isOff = (axis) => Math.abs(own[axis] - box[axis]) > TOLERANCE;
    if (!own || box[2] * box[3] === 0 || ![0, 1, 2, 3].some(isOff)) continue;
    // A wrong height is known only once the content is laid out.
    const order = isOff(0) || isOff(1) || isOff(2) ? index : last + 1 / (index + 2) + 0.25;
    differences.push({
      order,
      line: `${label}: x, y, width and height are ${format(box)} in Chromium, and ${format(own)} here`,
    });
  }
  return differences.sort((a, b) => a.order - b.order).map(({ line }) => line);
}
