import { min, rollup } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import { groupRows, keyAt, keysOf, quoteCell } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { ChartType, PanelInput } from '../chart-type.js';
import { joinPaths } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { refuseCrowd, within } from '../parts/row-checks.js';
import { fillStyle, lineTrace, markerStyle, pointTrace } from '../parts/traces.js';
import { plainNoun } from '../parts/words.js';
import type { Json, Pen, Plot, Series } from '../scene.js';

/** A row with no end, or one that ends as it starts, is an event. */
interface Span {
  lane: number;
  start: number;
  end: number;
  series?: string;
}

const isEvent = ({ start, end }: Span): boolean => !(end > start);

function endsOf(input: PanelInput, from: NumberColumn): NumberColumn {
  const to = input.numbers('to', from.name);
  if (to.kind === from.kind || to.values.every(Number.isNaN)) return to;
  throw new SpecError(
    `\`${from.name}\` holds ${from.kind}s, but \`${to.name}\` holds ${to.kind}s. Give both in the same way.`,
    ['to'],
  );
}

/** Refuses a span that runs backwards, and one that would hide part of another. */
function checkSpans(table: Table, y: Column, from: NumberColumn, to: NumberColumn): void {
  for (const [key, rows] of groupRows(within(table, y))) {
    let before: number | undefined;
    for (const row of rows.sort((a, b) => from.values[a]! - from.values[b]!)) {
      const [start, end] = [from.values[row]!, to.values[row]!];
      if (end < start) {
        throw new SpecError(
          `${quoteCell(key)} ends (${keyAt(to, row)}) before it starts (${keyAt(from, row)}). Correct the table.`,
          ['to'],
        );
      }
      if (!(end > start)) continue;
      if (before !== undefined && start < to.values[before]!) {
        throw new SpecError(
          `Two spans of ${quoteCell(key)} overlap: one starts (${keyAt(from, row)}) before the other ends (${keyAt(to, before)}). Give each a name of its own.`,
          ['y'],
        );
      }
      before = row;
    }
  }
}

function barsOf(spans: Span[], series: Series, pen: Pen): Json {
  return {
    type: 'bar',
    orientation: 'h',
    y: spans.map(({ lane }) => lane),
    base: spans.map(({ start }) => start),
    x: spans.map(({ start, end }) => end - start),
    width: 0.6,
    marker: { ...fillStyle(series, pen), line: { color: pen.style.theme.background, width: pen.lines.thin } },
  };
}

function eventsOf(events: Span[], { color }: Series, pen: Pen): Json {
  const marker = {
    ...markerStyle({ color, symbol: 'diamond' }, pen.sizes.tick * 0.75),
    line: { color: pen.style.theme.ink, width: pen.lines.thin },
  };
  return pointTrace(
    events.map(({ start }) => start),
    events.map(({ lane }) => lane),
    marker,
  );
}

export const timeline: ChartType = {
  name: 'timeline',
  summary: 'Spans of time and single events, each on a named line.',
  keys: {
    y: 'The column that names the lines. A line may have several spans.',
    from: 'The start of each span, as a date or a number.',
    to: 'Its end. A row with none is an event.',
    color: 'The kind of each span.',
    highlight: 'The kind that keeps its colour.',
  },
  aliases: { x: 'from' },
  plan(input) {
    const [y, from] = [input.column('y'), input.numbers('from')];
    const to = endsOf(input, from);
    const color = input.spec.color ? input.column('color') : undefined;
    const rows = input.rows([y, from], [y]);
    const { table } = rows;
    const [starts, ends] = [within(table, from), within(table, to)];
    checkSpans(table, y, starts, ends);
    const lanes = keysOf(within(table, y));
    refuseCrowd(lanes.length, 80, 'lines', 'y');
    const all = slotsOf(table, y, lanes).map((lane, row) => ({
      lane,
      start: starts.values[row]!,
      end: ends.values[row]!,
      series: color && keyAt(within(table, color), row)!,
    }));
    const [spans, events] = [all.filter((span) => !isEvent(span)), all.filter(isEvent)];
    const marks = [
      spans.length > 0 && 'Each bar runs from a start to an end.',
      events.length > 0 && 'Diamonds mark single events.',
    ];
    return {
      rows,
      counts: [],
      series: color?.name,
      description: marks.filter(Boolean).join(' '),
      alt: `Timeline of ${listOf([spans, events].flatMap((some) => (some.length > 0 ? countOf(some.length, some === spans ? 'span' : 'event') : [])))}, by ${plainNoun(y)}.`,
      draw(pen): Plot {
        const keys = color ? keysOf(within(table, color)) : [undefined];
        const tracesOf = (some: Span[], trace: typeof barsOf): Json[] =>
          keys.flatMap((key) => {
            const own = some.filter(({ series }) => series === key);
            return own.length > 0 ? [trace(own, pen.series(key), pen)] : [];
          });
        // A faint rule leads from each name to its first mark. Plotly would draw a longer one over the bars.
        const firstStarts = rollup(
          all,
          (own) => min(own, ({ start }) => start)!,
          ({ lane }) => lane,
        );
        const time = { ...from, label: from.kind === 'date' ? 'Date' : 'Time' };
        return {
          x: pen.axis(
            'x',
            time,
            starts.values,
            spans.map(({ end }) => end),
          ),
          y: { kind: 'category', labels: lanes.map((key) => pen.name(y, key)), room: 1.3 },
          legend: color && keys.map((key) => ({ series: pen.series(key), mark: 'fill' })),
          marks: (area) => ({
            guides: [
              lineTrace(
                ...joinPaths(
                  lanes.map((_, lane) =>
                    [area.x.range[0], firstStarts.get(lane)!].map((x) => ({ x, y: lane })),
                  ),
                ),
                pen.style.theme.grid,
                pen.lines.thin,
              ),
            ],
            traces: [...tracesOf(spans, barsOf), ...tracesOf(events, eventsOf)],
          }),
        };
      },
    };
  },
};
