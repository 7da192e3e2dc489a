import { extent, range } from 'd3-array';
import { SpecError } from '../../base/errors.js';

import { formatDate } from '../../tables/dates.js';
import type { ChartType } from '../chart-type.js';
import { boxesTrace, joinPaths, largest, type Point } from '../parts/boxes.js';
import { refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { middleOf, middleWords, shadeAt, shadesOf } from '../parts/shades.js';
import { lineTrace } from '../parts/traces.js';
import { countSentence, noun, plainNoun } from '../parts/words.js';
import type { Pen, Picture, Text } from '../scene.js';
import type { Box } from '../types.js';

const dayLength = 86_400_000;
const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const weekdays = 'Mon Tue Wed Thu Fri Sat Sun'.split(' ');

// Days are counted from 1 January 1970, which was a Thursday.
const dayOf = (year: number, month = 0): number => new Date(0).setUTCFullYear(year, month, 1) / dayLength;
const yearOf = (day: number): number => new Date(day * dayLength).getUTCFullYear();
const monthOf = (day: number): number => new Date(day * dayLength).getUTCMonth();
const weekOf = (day: number): number => Math.floor((day + 3) / 7);
const weekdayOf = (day: number): number => day + 3 - weekOf(day) * 7;

/** The years drawn, and the months of each. Several years are drawn whole, so that their months line up. */
interface Span {
  years: number[];
  months: number[];
}

interface Layout {
  height: number;
  cell(day: number): Box;
  texts: Text[];
}

function spanOf(first: number, last: number): Span {
  const years = range(yearOf(first), yearOf(last) + 1);
  return { years, months: years.length > 1 ? range(12) : range(monthOf(first), monthOf(last) + 1) };
}

function layOut(span: Span, box: Omit<Box, 'height'> & { height?: number }, pen: Pen): Layout {
  const size = pen.sizes.tick;
  const [left, head] = [
    largest(['2000', ...weekdays].map((text) => pen.measure(text).width)) + size * 0.5,
    size * 1.9,
  ];
  const column = (day: number): number => weekOf(day) - weekOf(dayOf(yearOf(day), span.months[0]));
  const weeks = 1 + largest(span.years.map((year) => column(dayOf(year, span.months.at(-1)! + 1) - 1)));
  const width = Math.min((box.width - left) / weeks, size * 2.5);
  const top = (year: number): number =>
    box.y + (year - span.years[0]!) * (head + 7 * height) + head - size * 0.5;
  const height = box.height
    ? ((box.height + size * 0.2) / span.years.length - head) / 7
    : Math.max(width, size * 0.65);
  const cell = (day: number): Box => ({
    x: box.x + left + column(day) * width,
    y: top(yearOf(day)) + weekdayOf(day) * height,
    width,
    height,
  });

  const short = pen.measure('May').width + size * 0.3 > width * 4.3;
  const every = height >= size * 1.2 ? 1 : height >= size * 0.6 ? 2 : 6;
  const texts = span.years.flatMap((year): Text[] => [
    { text: String(year), x: box.x, y: top(year) - size * 0.85, align: 'left', bold: true },
    ...span.months.map((month) => ({
      text: months[month]!.slice(0, short ? 1 : 3),
      x: box.x + left + ((column(dayOf(year, month)) + column(dayOf(year, month + 1) - 1) + 1) / 2) * width,
      y: top(year) - size * 0.85,
    })),
    ...range(0, 7, every).map((day): Text => ({
      text: weekdays[day]!,
      x: box.x,
      y: top(year) + (day + 0.5) * height,
      align: 'left',
    })),
  ]);
  return { height: span.years.length * (head + 7 * height) - size * 0.2, cell, texts };
}

/** The stepped outline of the days from `first` to `last`. */
function outline(first: number, last: number, { cell }: Layout): Point[] {
  const [start, end] = [cell(first), cell(last)];
  const top = start.y - weekdayOf(first) * start.height;
  const bottom = top + 7 * start.height;
  const [second, right, foot] = [start.x + start.width, end.x + end.width, end.y + end.height];
  const corners = [
    [start.x, start.y],
    [second, start.y],
    [second, top],
    [right, top],
    [right, foot],
    [end.x, foot],
    [end.x, bottom],
    [start.x, bottom],
    [start.x, start.y],
  ];
  return corners.map(([x, y]) => ({ x: x!, y: y! }));
}

export const calendar: ChartType = {
  name: 'calendar',
  summary: 'One cell for each day, in weeks and years, coloured by a value.',
  keys: {
    x: 'The column of dates, with one row for each day.',
    value: 'The number that colours each day.',
    diverging: 'Colours run both ways from this value, or from 0 for `true`.',
  },
  aliases: { y: 'value', color: 'value' },
  plan(input) {
    const [date, value] = [input.numbers('x'), input.numbers('value', input.check?.spec.of)];
    if (date.kind !== 'date') {
      throw new SpecError(
        `A calendar needs dates such as 2024-03-31, but \`${date.name}\` holds numbers. Name a column of dates.`,
        ['x'],
      );
    }
    const rows = input.rows([date, value], [date]);
    const days = within(rows.table, date).values.map((time) => Math.floor(time / dayLength));
    const wholeDays = new Map([[date.name, { ...date, values: days.map((day) => day * dayLength) }]]);
    refuseRepeats(input, { ...rows.table, columns: wholeDays }, [date], 'x', 'day');
    const [first = 0, last = 0] = extent(days);
    const span = spanOf(first, last);
    refuseCrowd(span.years.length, 12, 'years', 'x');

    const middle = middleOf(input.spec);
    const empty = last - first + 1 - days.length;
    const period = `from ${formatDate(first * dayLength)} to ${formatDate(last * dayLength)}`;
    const gaps = countSentence(empty, 'day has no value and is blank', 'days have no value and are blank');
    return {
      rows,
      counts: [],
      description: `Each cell is one day ${period}, and each column one week. Colour shows ${noun(value)}${middleWords(middle)}.${gaps}`,
      alt: `Calendar ${period}, with each day coloured by ${plainNoun(value)}.`,
      draw(pen): Picture {
        const { values } = within(rows.table, value);
        const ramp = { ...shadesOf(values, middle, pen), title: pen.title('value', value), column: value };
        const color = Array.from(values, (each) => shadeAt(ramp, each));
        return {
          ramp,
          height: (width) => layOut(span, { x: 0, y: 0, width }, pen).height,
          marks({ box }) {
            const layout = layOut(span, box, pen);
            const outlines = span.years.flatMap((year) =>
              span.months.map((month) => outline(dayOf(year, month), dayOf(year, month + 1) - 1, layout)),
            );
            return {
              traces: [
                boxesTrace(Array.from(days, layout.cell), { color, line: { color, width: pen.lines.thin } }),
              ],
              overlay: [lineTrace(...joinPaths(outlines), pen.style.theme.ink, pen.lines.thin)],
              texts: layout.texts,
            };
          },
        };
      },
    };
  },
};
