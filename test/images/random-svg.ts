// Random SVG that is dense in references, odd numbers and wrong nesting.
const TAGS =
  `g g svg a switch defs symbol use use use rect rect circle ellipse line path path polyline polygon text text
  tspan textPath image foreignObject linearGradient radialGradient stop stop pattern clipPath mask marker filter
  feDropShadow feGaussianBlur view style p`.split(/\s+/);
const NUMBERS = '0 0 1 2 5 10 20 50 100 -1 -30 .5 1e-9 1e9 1e38 -1e308 1e999 NaN'.split(' ');
const TEXTS = ['a', ' two  words ', 'אב c', 'e\u0301', '&#x1F600;', '\n', '&amp;', '* { fill: inherit }'];

const KEYWORDS = {
  'gradientUnits patternUnits patternContentUnits clipPathUnits maskUnits maskContentUnits markerUnits primitiveUnits':
    'userSpaceOnUse objectBoundingBox',
  spreadMethod: 'pad reflect repeat',
  orient: 'auto auto-start-reverse 1turn 1e999',
  preserveAspectRatio: 'none xMinYMax xMidYMid&#32;slice',
  'text-anchor': 'middle end',
  'dominant-baseline baseline-shift': 'middle central sub 50%',
  'stroke-linecap': 'round square',
  'vector-effect': 'non-scaling-stroke',
  'paint-order': 'stroke markers',
  lengthAdjust: 'spacingAndGlyphs',
  direction: 'rtl',
  'display visibility overflow': 'none hidden visible',
  'fill stroke stop-color flood-color': 'red none currentColor context-fill context-stroke #0008',
  'text-decoration': 'underline line-through',
  style: `transform-box:fill-box;rotate:1rad mix-blend-mode:multiply clip-path:circle() mask-type:alpha rx:5px
    filter:drop-shadow(1px&#32;1px&#32;2px) filter:blur(1e9px) filter:invert(1)`,
};

export function randomSvg({ pick, integer, chance }) {
  const list = (make, most) => Array.from({ length: integer(0, most) }, make).join(' ');
  const number = () => pick(NUMBERS);
  const numbers = (count) => Array.from({ length: count }, number).join(' ');
  const length = () => number() + pick(['', '', '', '%', 'em', 'ex', 'vw', 'q']);
  const id = () => `i${integer(0, 5)}`;
  const transform = () =>
    `${pick(['translate', 'scale', 'rotate', 'skewX', 'matrix'])}(${numbers(pick([1, 1, 2, 3, 6]))})`;
  const values = {
    'x y width height cx cy r rx ry x1 y1 x2 y2 fx fy fr refX refY markerWidth markerHeight offset': length,
    'stroke-width font-size textLength startOffset pathLength opacity stroke-dashoffset stdDeviation': length,
    'dx dy rotate points stroke-dasharray': () => list(number, 8),
    viewBox: () => numbers(4),
    'transform gradientTransform patternTransform': () => list(transform, 2),
    'd path': () => `M${numbers(2)} ${list(() => pick([...'MLHVCSQTAZmlaz']) + numbers(pick([0, 1, 2, 4, 6, 7])), 6)}`,
    'fill stroke clip-path mask marker-start marker-mid marker-end filter': () => `url(#${id()})`,
    href: () => `#${id()}`,
  };
  const attribute = () => {
    const [names, value] = pick(Object.entries(chance(0.7) ? values : KEYWORDS));
    return `${pick(names.split(' '))}="${typeof value === 'string' ? pick(value.split(/\s+/)) : value()}"`;
  };
  // The first of two equal attributes wins, so these only fill in.
  const usable = () =>
    `id="${id()}" href="#${id()}" width="20" height="20" r="9" rx="4" x2="9" d="M0 0h9v9z" points="0 0 9 0 9 9"
     ${pick(['fill', 'stroke', 'clip-path', 'mask', 'marker-mid', 'filter'])}="url(#${id()})"`;
  const element = (depth, tag = pick(TAGS)) => {
    const child = () => (chance(0.2) ? pick(TEXTS) : element(depth + 1, tag.endsWith('Gradient') ? 'stop' : undefined));
    return `<${tag} ${list(attribute, 6)} ${usable()}>${depth < 3 ? list(child, 4) : pick(TEXTS)}</${tag}>`;
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" ${list(attribute, 1)}>${list(() => element(1), 12)}</svg>`;
}
