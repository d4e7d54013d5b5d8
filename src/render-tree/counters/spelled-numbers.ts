/** https://drafts.csswg.org/css-counter-styles/#limited-chinese. `markers` stand for 10, 100 and 1000. */
export function spellChinese(value: number, digits: string, markers: string, isInformal: boolean): string {
  if (value === 0) return digits[0];
  const places = [...String(value)].map(Number);
  let text = '';
  let followsZero = false;
  for (const [index, digit] of places.entries()) {
    if (digit !== 0)
      text += (followsZero ? digits[0] : '') + digits[digit] + (markers[places.length - index - 2] ?? '');
    followsZero = digit === 0;
  }
  return isInformal && value >= 10 && value < 20 ? text.slice(1) : text;
}

const ETHIOPIC_ONES = '፩፪፫፬፭፮፯፰፱';
const ETHIOPIC_TENS = '፲፳፴፵፶፷፸፹፺';

/** https://drafts.csswg.org/css-counter-styles/#ethiopic-numeric-counter-style */
export function spellEthiopic(value: number): string {
  if (value === 1) return ETHIOPIC_ONES[0];
  let text = '';
  for (let rest = value, index = 0; rest > 0; rest = Math.floor(rest / 100), index++) {
    const group = rest % 100;
    const isOdd = index % 2 === 1;
    const isImplied = group === 1 && (isOdd || rest === 1);
    const digits = (ETHIOPIC_TENS[Math.floor(group / 10) - 1] ?? '') + (ETHIOPIC_ONES[(group % 10) - 1] ?? '');
    const hundred = isOdd && group !== 0 ? '፻' : '';
    const tenThousand = !isOdd && index > 0 ? '፼' : '';
    text = (isImplied ? '' : digits) + hundred + tenThousand + text;
  }
  return text;
}
