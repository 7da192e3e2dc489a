export interface Tick {
  value: number;
  label: string;
}

type Range = readonly [number, number];

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
export function niceStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return tidy(power * [1, 2, 5, 10].find((factor) => factor * power >= rough * (1 - 1e-9))!);
}

/** Drops the noise that binary arithmetic leaves in a round number. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15)) + 0;
}

export function multiplesIn([low, high]: Range, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, index) => tidy((first + index) * step));
}

/** Raised figures are characters of their own, so that no text is set below the journal's least size. */
function raised(exponent: number): string {
  return String(exponent).replace(/./g, (sign) => (sign === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)]!));
}

function fixed(value: number, decimals: number, commas: boolean): string {
  const [whole = '', fraction] = Math.abs(value).toFixed(decimals).split('.');
  const grouped = commas ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole;
  return `${value < 0 ? '−' : ''}${grouped}${fraction ? `.${fraction}` : ''}`;
}

const exponentOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-9);

/** Labels for multiples of `step`, all to the same precision. Years take no `commas`. */
export function labelTicks(values: readonly number[], step: number, commas = true): Tick[] {
  const largest = Math.max(step, ...values.map(Math.abs));
  const shift = (step >= 1e6 && largest >= 1e7) || largest < 1e-4 ? exponentOf(largest) : 0;
  const decimals = Math.min(20, Math.max(0, shift - exponentOf(step)));
  return values.map((value) => ({
    value,
    label:
      value === 0 ? '0' : fixed(value / 10 ** shift, decimals, commas) + (shift ? `×10${raised(shift)}` : ''),
  }));
}

/** Sets of ticks for a linear axis, from the finest that has at most `most` steps to the coarsest. */
export function* linearTicks(range: Range, most: number, whole = false, commas = true): Generator<Tick[]> {
  const span = range[1] - range[0];
  let step = Math.max(niceStep(span / most), whole ? 1 : 0);
  while (multiplesIn(range, step).length < 2 && !(whole && step === 1)) step = niceStep(step / 2.6);
  do {
    yield labelTicks(multiplesIn(range, step), step, commas);
    step = niceStep(step * 1.1);
  } while (multiplesIn(range, step).length >= 2);
}

/** The multiples of each power of ten that lie in `range`. */
export function decadeTicks(range: Range, factors: readonly number[], every = 1): number[] {
  return multiplesIn([exponentOf(range[0]), exponentOf(range[1])], every)
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((value) => value >= range[0] * (1 - 1e-9) && value <= range[1] * (1 + 1e-9));
}

function labelDecades(values: number[]): Tick[] {
  const plain = values.every((value) => value >= 1e-3 && value < 1e5);
  return values.map((value) => {
    const exponent = exponentOf(value);
    const factor = Math.round(value / 10 ** exponent);
    const power = `${factor === 1 ? '' : `${factor}×`}10${raised(exponent)}`;
    return { value, label: plain ? fixed(value, Math.max(0, -exponent), true) : power };
  });
}

/** Sets of ticks for a logarithmic axis, from the finest to the coarsest. */
export function* logTicks(range: Range, most: number): Generator<Tick[]> {
  if (decadeTicks(range, [1, 2, 5]).length < 3) return yield* linearTicks(range, most);
  if (decadeTicks(range, [1]).length < 3) yield labelDecades(decadeTicks(range, [1, 2, 5]));
  for (let every = 1; decadeTicks(range, [1], every).length >= 2; every++) {
    yield labelDecades(decadeTicks(range, [1], every));
  }
}
