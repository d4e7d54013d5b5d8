/** The characters of each slice. A character belongs to the first that lists it, and all others to `rest`. */
const SCRIPTS = {
  basic: '0-7e a0 a3 a7 a9 ab ad-ae b0 b7 bb d7 2010-2014 2018-201e 2022 2026 20ac 2212',
  latin: 'a1-17f 218-21b 2c6-2dd 2000-206f 20a0-20cf 2116 2122',
  'latin-extended': '180-36f 1d00-1eff 2c60-2c7f a720-a7ff fb00-fb06 fe20-fe2f',
  greek: '370-3ff 1f00-1fff',
  cyrillic: '400-52f a640-a69f',
  armenian: '530-58f fb13-fb17',
  hebrew: '590-5ff fb1d-fb4f',
  arabic: '600-6ff 750-77f fb50-fdff fe70-feff',
  georgian: '10a0-10ff 2d00-2d2f',
  mathematics: '2070-22ff 27c0-27ff 2900-2aff',
  shapes: '2300-25ff 2b00-2bff',
  pictographs: '2600-27bf',
};

export const SLICE_NAMES = [...Object.keys(SCRIPTS), 'rest'];
export const [BASIC, REST] = [0, SLICE_NAMES.length - 1];

const RANGES = Object.values(SCRIPTS).map((list) =>
  list.split(' ').map((range) => range.split('-').map((end) => Number.parseInt(end, 16))),
);

/** An index in `SLICE_NAMES`. */
export function sliceOfCharacter(codePoint: number): number {
  const index = RANGES.findIndex((ranges) =>
    ranges.some(([first, last = first]) => codePoint >= first && codePoint <= last),
  );
  return index < 0 ? REST : index;
}
