export type Decimal = '.' | ',';

const plain = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** Thousands in threes, or in the Indian twos, with one kind of mark throughout. */
const groupedWith = (marks: string): RegExp =>
  new RegExp(
    `^[-+]?[1-9](?:\\d{0,2}([${marks}])\\d{3}(?:\\1\\d{3})*|\\d?(?:,\\d\\d)+,\\d{3})(?![\\d${marks}])`,
  );

const spaces = " '’\u00a0\u2009\u202f";
const grouped = { '.': groupedWith(`,${spaces}`), ',': groupedWith(`.${spaces}`) };

/** A finite number, written with `decimal` as its mark and with or without thousands separators. Else NaN. */
export function parseNumber(text: string, decimal: Decimal): number {
  let digits = text;
  if (decimal === ',' || !plain.test(text)) {
    if (text.length > 400) return NaN;
    digits = text.replace(/[−–]/g, '-');
    const whole = grouped[decimal].exec(digits)?.[0];
    if (whole && !whole.includes(decimal)) digits = whole.replace(/[^-\d]/g, '') + digits.slice(whole.length);
    if (decimal === ',') digits = digits.includes('.') ? '' : digits.replace(',', '.');
    if (!plain.test(digits)) return NaN;
  }
  const value = Number(digits);
  return Number.isFinite(value) ? value : NaN;
}

/** The decimal mark that `text` proves, as 1.5 and 1,234,567 do. 1,234 could be written with either. */
export function markIn(text: string): Decimal | 'either' | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')].map(Number.isFinite);
  if (point && comma) return 'either';
  return point ? '.' : comma ? ',' : undefined;
}

/** Splits `62.5%`, `$1,200` or `5 mg` into the number and its unit. Accounts put a loss in brackets: `($40)`. */
export function splitUnit(text: string): { digits: string; unit?: string } {
  if (text.length > 60) return { digits: text };
  const money = /^(\()?([-−]?)([$€£¥₹₩])\s?(.*?)(\))?$/.exec(text);
  if (money && !money[1] === !money[5])
    return { digits: (money[1] ? '-' : money[2]!) + money[4]!, unit: money[3] };
  const [, digits = text, unit] = /^(.*\d)\s?([%‰$€£¥×]|°?[\p{L}/]{1,8}|°)$/u.exec(text) ?? [];
  return { digits, unit: unit === 'x' ? '×' : unit };
}
