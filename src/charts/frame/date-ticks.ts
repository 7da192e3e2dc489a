import { multiplesIn, niceStep, type Tick } from './ticks.js';

const [second, minute, hour, day] = [1000, 60_000, 3_600_000, 86_400_000];
const month = 30.44 * day;
const monthNames = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const clockSteps = [
  ...[1, 10, 100].map((count) => count),
  ...[1, 2, 5, 15, 30].flatMap((count) => [count * second, count * minute]),
  ...[1, 2, 3, 6, 12].map((count) => count * hour),
  ...[1, 2, 7, 14].map((count) => count * day),
].sort((a, b) => a - b);

type Range = readonly [number, number];

/** Each label's second line, such as its year, is given only where it changes. */
function withContext(values: number[], parts: (date: Date) => [string, string]): Tick[] {
  let last = '';
  return values.map((value) => {
    const [label, context] = parts(new Date(value));
    const fresh = context !== last;
    last = context;
    return { value, label: fresh ? `${label}\n${context}` : label };
  });
}

function clockTicks([low, high]: Range, step: number): Tick[] {
  // Weeks start on Mondays, and 1970 began on a Thursday.
  const origin = step >= 7 * day ? 4 * day : 0;
  const values = multiplesIn([low - origin, high - origin], step).map((value) => value + origin);
  return withContext(values, (date) => {
    const dayName = `${date.getUTCDate()} ${monthNames[date.getUTCMonth()]}`;
    if (step >= day) return [dayName, String(date.getUTCFullYear())];
    const time = date.toISOString().split('T')[1]!;
    return [time.slice(0, step >= minute ? 5 : step >= second ? 8 : 12), dayName];
  });
}

function monthTicks([low, high]: Range, months: number): Tick[] {
  const indexOf = (time: number): number =>
    new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  const values = multiplesIn([indexOf(low), indexOf(high)], months)
    .map((index) => new Date(0).setUTCFullYear(0, index, 1))
    .filter((value) => value >= low && value <= high);
  return withContext(values, (date) => {
    const year = String(date.getUTCFullYear());
    return months >= 12 ? [year, ''] : [monthNames[date.getUTCMonth()]!, year];
  });
}

/** Sets of ticks for an axis of dates in UTC, from the finest that has at most `most` steps to the coarsest. */
export function* dateTicks(range: Range, most: number, wholeDays: boolean): Generator<Tick[]> {
  const span = range[1] - range[0];
  const least = Math.max(span / most, wholeDays ? day : 0);
  for (const step of clockSteps) if (step >= least) yield clockTicks(range, step);
  for (const months of [1, 2, 3, 6]) if (months * month >= least) yield monthTicks(range, months);
  for (let years = Math.max(1, niceStep(least / month / 12)); years * 12 * month < span;) {
    yield monthTicks(range, years * 12);
    years = niceStep(years * 1.1);
  }
}

/** Plotly reads a number on a date axis in the browser's own time zone, and text as it stands. */
export function plotlyDate(time: number): string {
  return new Date(Math.round(time)).toISOString().slice(0, -1).replace('T', ' ');
}
