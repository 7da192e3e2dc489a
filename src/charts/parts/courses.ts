import { keyAt, keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows } from '../chart-type.js';
import type { Axis, Pen, Series } from '../scene.js';
import { countsBy, optionalColumn, subsetsOf } from './counts.js';
import { eachPlace } from './curves.js';
import { planTally, type Tally } from './measures.js';
import { isProfile, runsDown } from './profile.js';
import { within } from './row-checks.js';
import { noErrors, planErrors, settleErrors, summarise, type Errors } from './summary.js';
import { levelWords, noun, plainNoun, rangeWords } from './words.js';

/* What the types share that follow a quantity along `x`. */

export const courseKeys = {
  x: 'A column of numbers, dates or ordered categories.',
  y: 'A column of numbers. Rows that share an `x` are averaged.',
  color: 'The series.',
  facet: 'One plot for each value, on shared axes.',
  highlight: 'The series that keeps its colour.',
  scale: '`log` for either axis.',
  baselines: 'Reference lines.',
};

export interface Courses {
  /** What the lines follow, and what they measure. In a profile, these are the author's `y` and `x`. */
  x: Column;
  y: NumberColumn;
  profile?: { down: boolean };
  /** Set where a point is a total or a proportion, and no mean. */
  tally?: Tally;
  rows: Rows;
  series?: Column;
  /** The fewest and the most rows behind one point, and the most points in one series. */
  rowsEach: [least: number, most: number];
  mostPoints: number;
  /** For alt text: "body mass against year for Adélie and Gentoo". */
  plain: string;
  facts: Pick<PanelPlan, 'rows' | 'counts' | 'series' | 'scales' | 'fractions'>;
}

/** Each row's place along `x`, where a category's is its slot. */
function placesOf(table: Table, x: Column): Float64Array {
  const own = within(table, x);
  if (own.kind !== 'text') return own.values;
  const slots = new Map<string | null, number>(keysOf(x).map((key, slot) => [key, slot]));
  return new Float64Array(table.rowCount).map((_, row) => slots.get(keyAt(own, row))!);
}

export function planCourses(input: PanelInput, mayBeProfile = false): Courses {
  const { spec, check } = input;
  const { of, against, by, within: group } = check?.spec ?? {};
  const tally = planTally(input);
  const [across, up] = [input.column('x', against ?? by), tally?.value ?? input.numbers('y', of)];
  const profile =
    mayBeProfile && !tally && isProfile(input, across, up) ? { down: runsDown(input, up) } : undefined;
  const [along, y] = profile ? [up, input.numbers('x')] : [across, up];
  const groups = [by, group].find((name) => name !== undefined && name !== along.name && name !== spec.facet);
  const color = optionalColumn(input, 'color', groups);
  const apart = color && spec.color === undefined ? [along, color] : [along];
  const rows = input.rows([tally?.read ?? y, ...apart], apart);
  const [x, series] = [within(rows.table, along), color && within(rows.table, color)];

  const places = placesOf(rows.table, x);
  let [least, most, mostPoints] = [Infinity, 0, 0];
  for (const subset of subsetsOf(rows.table, [series, optionalColumn(input, 'facet')])) {
    let points = 0;
    eachPlace(places, subset.rows, (_, { length }) => {
      [least, most] = [Math.min(least, length), Math.max(most, length)];
      points++;
    });
    mostPoints = Math.max(mostPoints, points);
  }
  return {
    ...{ x, y, profile, tally, rows, series, mostPoints },
    rowsEach: [least, most],
    plain: `${tally?.plain ?? plainNoun(y)} against ${plainNoun(x)}${series ? levelWords(series, keysOf(series), spec) : ''}`,
    facts: {
      rows,
      counts: most > 1 ? [] : countsBy(input, rows.table, [series]),
      series: series?.name,
      fractions: tally?.isShare,
      scales: profile ? { x: y, y: x, measured: 'x' } : { x, y },
    },
  };
}

/** The error bars or ribbons that these lines have. */
export function courseErrors(input: PanelInput, { y, tally, rowsEach }: Courses): Errors {
  if (!tally) return settleErrors(planErrors(input, y), rowsEach[1]);
  return tally.errorWords ? { ...noErrors, kind: 'ci', words: tally.errorWords } : noErrors;
}

/** One series' mean at each `x`, with its bounds. */
export interface Course {
  series: Series;
  x: number[];
  y: number[];
  low: number[];
  high: number[];
}

export function coursesOf(
  { x, y, series, tally }: Courses,
  errors: Errors,
  table: Table,
  pen: Pen,
): Course[] {
  const places = placesOf(table, x);
  const { values } = within(table, tally?.read ?? y);
  return subsetsOf(table, [series]).map(({ keys, rows }) => {
    const course: Course = { series: pen.series(series && keys[0]), x: [], y: [], low: [], high: [] };
    eachPlace(places, rows, (at, own) => {
      course.x.push(at);
      if (!tally && errors.kind === 'none' && own.length === 1) return void course.y.push(values[own[0]!]!);
      const { value, low, high } = tally?.of(table, own) ?? summarise(table, y, own, errors);
      course.y.push(value);
      if (errors.kind === 'none') return;
      course.low.push(low);
      course.high.push(high);
    });
    return course;
  });
}

export function alongAxis({ x, profile }: Courses, table: Table, pen: Pen): Axis {
  if (profile) {
    const axis = pen.axis('y', x, within(table, x as NumberColumn).values);
    return { ...axis, reversed: axis.reversed || profile.down };
  }
  if (x.kind !== 'text') return pen.axis('x', x, within(table, x).values);
  const keys = keysOf(x);
  return {
    kind: 'category',
    labels: keys.map((key) => pen.name(x, key)),
    title: pen.title('x', x),
    column: x,
    keys,
  };
}

/** For a caption: "mean body mass against year", with the rows behind each point where they are several. */
export function courseWords(
  { x, y, rowsEach: [least, most], rows, tally }: Courses,
  { centre }: Errors,
): string {
  if (most === 1) return `${tally?.words ?? noun(y)} against ${noun(x)}`;
  return `${tally?.words ?? `${centre} ${noun(y)}`} against ${noun(x)} (n = ${rangeWords(least, most)} ${rows.per ? 'units' : 'observations'} at each point)`;
}
