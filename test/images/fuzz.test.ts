import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { PagewrightError } from '../../src/diagnostics/errors.ts';
import { RasterDecoder } from '../../src/images/raster/raster-decoder.ts';
import { createTestJob, pdfOf } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';
import { seededRandom, seeds } from '../support/random.ts';
import { randomSvg } from './random-svg.ts';
import { dataUrl, fixture, SAMPLES } from './support.ts';

function damage(original, { integer, pick }) {
  let bytes = Buffer.from(original);
  for (let edits = integer(1, 3); edits > 0 && bytes.length > 0; edits--) {
    const at = integer(0, Math.min(bytes.length - 1, pick([40, 200, Infinity])));
    const kind = integer(0, 9);
    if (kind === 0) bytes = bytes.subarray(0, at);
    else if (kind === 1) bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(integer(0, bytes.length))]);
    else bytes[at] = pick([0, 1, 127, 255, bytes[at] + 1, bytes[at] ^ (1 << integer(0, 7)), integer(0, 255)]);
  }
  return bytes;
}

/** Whether a bitmap has exactly the samples that its size promises. */
function isWhole({ width, height, colorSpace, bitsPerComponent, encoding, data, alpha }) {
  if (encoding === 'jpeg') return width > 0 && height > 0;
  const stride =
    Math.ceil((width * (colorSpace === 'rgb' ? 3 : 1) * bitsPerComponent) / 8) + Number(encoding === 'png');
  return inflateSync(data).length === stride * height && (!alpha || isWhole(alpha));
}

test.each(Object.keys(SAMPLES))('a damaged %s is decoded whole or refused with a reason', async (format) => {
  const files = SAMPLES[format].map(([, bytes]) => bytes).concat(format === 'GIF' ? [fixture('noise.gif')] : []);
  const outcomes = new Set();
  for (const seed of seeds(300)) {
    const random = seededRandom(seed);
    const decoder = new RasterDecoder(createTestJob({ limits: { imagePixels: 1_000_000 } }));
    const outcome = await decoder.decode(damage(random.pick(files), random)).then(
      ({ bitmap }) => (isWhole(bitmap) ? 'whole' : 'partial'),
      (error) => (error.constructor === Error || error instanceof PagewrightError ? 'refused' : error.stack),
    );
    expect(outcome, `seed ${seed}`).toMatch(/^(whole|refused)$/);
    outcomes.add(outcome);
  }
  expect(outcomes.size).toBe(2);
});

async function expectSoundPdf(html, seed) {
  const warnings = [];
  const options = {
    limits: { expansion: 3_000, imagePixels: 1_000_000, pages: 20 },
    onWarning: ({ message }) => warnings.push(message),
  };
  const pdf = await pdfOf(html, options).catch((error) => {
    expect(error.code, `seed ${seed}: ${error.stack}`).toBe('limit-exceeded');
  });
  // An error of our own making would hide in the warning about a broken picture.
  expect(warnings.join('\n'), `seed ${seed}`).not.toMatch(
    /Cannot read|is not a function|not iterable|call stack|before it was/,
  );
  if (pdf && seed % 10 === 0) expect(() => runOnPdf(pdf, 'qpdf', '--check', '{}'), `seed ${seed}`).not.toThrow();
}

test('random SVG gives a valid PDF', async () => {
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const svg = randomSvg(random);
    await expectSoundPdf(
      `${svg}<img src="${dataUrl(random.chance(0.3) ? damage(Buffer.from(svg), random) : svg)}">`,
      seed,
    );
  }
});

const TEX =
  String.raw`x 2 ^ _ { } {a} {b+c} & \\ \frac \sqrt \left( \right) \text{é} \begin{matrix} \end{matrix} \tag{1} \def\a{\a\a} \a
  \color{red} \hspace{-1e9em} \rule{99999em}{0pt} \overbrace \cancel \underline \unicode{0} \Huge \kern-9em \smash`.split(
    /\s+/,
  );
const MATHML =
  'mi mo mn mtext mrow mfrac msqrt mroot msub munderover mtable mtr mtd mspace mpadded menclose mglyph semantics b'.split(
    ' ',
  );
const MATHML_ATTRIBUTES =
  'width=-5em height=1e99px mathsize=0 stretchy=true mathvariant=bold notation=circle mathcolor=&quot; a:b=c'.split(
    ' ',
  );

test('random formulas give a valid PDF', async () => {
  for (const seed of seeds(20)) {
    const { pick, integer, chance } = seededRandom(seed);
    const list = (make, most) => Array.from({ length: integer(0, most) }, make).join(' ');
    const element = (depth, tag = pick(MATHML)) => {
      const content =
        tag.length === 2 || depth > 3 ? pick(['x', '(', '&lt;', 'ж', '\0']) : list(() => element(depth + 1), 3);
      return `<${tag} ${chance(0.3) ? pick(MATHML_ATTRIBUTES) : ''}>${content}</${tag}>`;
    };
    const tex = () => `<math data-tex="${list(() => pick(TEX), 6)}" display="${pick(['block', 'inline'])}"></math>`;
    await expectSoundPdf(`${list(tex, 5)}${list(() => `<math>${element(0)}</math>`, 5)}`, seed);
  }
});
