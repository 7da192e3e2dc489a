import { max, min } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { pick } from '../../evidence/statistics.js';
import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { subsetsOf } from '../parts/counts.js';
import {
  bySeries,
  cellsOf,
  groupFacts,
  groupKeys,
  groupScene,
  groupWords,
  levelProfiles,
  rankedKeys,
  type Cell,
} from '../parts/groups.js';
import { planMeasure, type Measure } from '../parts/measures.js';
import { exactPrinterOf } from '../parts/printed.js';
import { within } from '../parts/row-checks.js';
import { boundsOf, errorKey, type Summary } from '../parts/summary.js';
import { swarmMarks } from '../parts/swarm.js';
import { errorBars, fillStyle, pointTrace, underInk } from '../parts/traces.js';
import { errorClause, keySentence, noun, pointWords } from '../parts/words.js';
import type { Area, Json, Pen, Plot, Series, Text } from '../scene.js';

/** Journals ask for the observations over a bar wherever they are this few. */
const mostShownUnasked = 12;

interface Design {
  measure: Measure;
  stack: boolean;
  points: boolean;
}

type Bar = Cell & Summary & { base: number };

/** Each series stands on those before it, and negative values hang from zero. */
function stacked(bars: Bar[]): Bar[] {
  const ends = new Map<string, number>();
  return bars.map((bar) => {
    const side = `${bar.slot} ${bar.value < 0}`;
    const base = ends.get(side) ?? 0;
    ends.set(side, base + bar.value);
    return { ...bar, base, low: NaN, high: NaN };
  });
}

function fillOf(series: Series, { measure, stack, points }: Design, pen: Pen): string {
  return points || (measure.errorWords && !stack) ? underInk(series, points ? 0.55 : 0, pen) : series.color;
}

function barTraces(bars: Bar[], design: Design, area: Area, pen: Pen): Json[] {
  const { stack } = design;
  const { ink, background } = pen.style.theme;
  const slot = Math.abs(area.x.along(1) - area.x.along(0));
  return bySeries(bars).map(([series, own]) => {
    const width = Math.min(own[0]!.width * 0.9, (pen.sizes.tick * 5) / slot);
    const bounds = boundsOf(own);
    const marker = fillStyle({ ...series, color: fillOf(series, design, pen) }, pen);
    return {
      type: 'bar',
      x: own.map(({ at }) => at),
      y: bounds.y,
      ...(stack && { base: own.map(({ base }) => base) }),
      width,
      offset: -width / 2,
      marker: stack ? { ...marker, line: { color: background, width: pen.lines.thin } } : marker,
      ...errorBars(bounds, ink, pen.lines.thick * 0.65, Math.min(width * slot * 0.2, pen.sizes.tick * 0.5)),
    };
  });
}

/** How far a bar reaches from zero, with its error bar and its points. */
function reachOf({ base, value, low, high, rows }: Bar, values: Float64Array): number {
  const marks = [base + value, low, high, ...(values.length > 0 ? pick(values, rows) : [])];
  return (value < 0 ? min(marks) : max(marks))!;
}

/** The height of each bar or stack, printed beyond its end. */
function valueTexts(
  bars: Bar[],
  reaches: number[],
  print: (value: number) => string,
  area: Area,
  pen: Pen,
): Text[] {
  const room = Math.abs(area.x.along(bars[0]?.width ?? 0) - area.x.along(0));
  const upright =
    !area.turned && bars.some(({ base, value }) => pen.measure(print(base + value)).width > room * 0.95);
  return bars.map(({ at, base, value }, index) => {
    const { x, y } = area.at(at, reaches[index]!);
    const gap = pen.sizes.tick * (value < 0 ? -0.35 : 0.35);
    const text = print(base + value);
    if (upright) return { text, x, y: y - gap - (Math.sign(gap) * pen.measure(text).width) / 2, angle: -90 };
    return area.turned
      ? { text, x: x + gap, y, align: value < 0 ? 'right' : 'left' }
      : { text, x, y: y - gap, anchor: value < 0 ? 'top' : 'bottom' };
  });
}

function draw(design: Design, pen: Pen, table: Table): Plot {
  const { measure, stack, points } = design;
  const groups = stack ? { ...measure.groups, lanes: [] } : measure.groups;
  const all = groups.rows.table;
  const heights = new Map<number, number>();
  // A stack is ranked by its whole height.
  const height = (rows: Uint32Array): number =>
    stack ? [...rows].reduce((sum, row) => sum + (heights.get(row) ?? 0), 0) : measure.of(all, rows).value;
  if (stack)
    for (const { rows } of subsetsOf(all, [groups.category, groups.color]))
      heights.set(rows[0]!, measure.of(all, rows).value);
  const keys = rankedKeys(groups, height);

  const cells = cellsOf(groups, keys, table, pen);
  const side = cells.map((cell): Bar => ({ ...cell, ...measure.of(table, cell.rows), base: 0 }));
  const bars = stack ? stacked(side) : side;
  const tops = bars.map(({ base, value }) => base + value);
  const { low, high } = boundsOf(bars);
  const values = points ? within(table, groups.value).values : new Float64Array();
  const outermost = bars.filter((bar, index) => !stack || bars[index + 1]?.slot !== bar.slot);
  // A stack that runs both ways from zero has an end on each side.
  const ends = bars.filter(
    (bar, index) =>
      !stack ||
      !bars.slice(index + 1).some((next) => next.slot === bar.slot && next.value < 0 === bar.value < 0),
  );
  const print = groups.input.spec.annotate
    ? exactPrinterOf(
        ends.map(({ base, value }) => base + value),
        groups.input.spec.decimals,
      )
    : undefined;
  const reaches = print ? ends.map((bar) => reachOf(bar, values)) : [];
  const scene = groupScene(groups, keys, cells, pen, 'fill', 1.3);
  return {
    ...scene,
    legend: scene.legend?.map((entry) => ({ ...entry, fill: fillOf(entry.series, design, pen) })),
    y: {
      ...pen.axis(groups.valueKey, groups.value, tops, low, high, values),
      zero: true,
      ...(print && { margin: ends.length > 6 ? 0.22 : 0.16 }),
      unitless: measure.unitless,
    },
    profiles: levelProfiles(
      outermost,
      outermost.map(({ base, value }) => base + value),
      0.45,
    ),
    async marks(area) {
      const traces = barTraces(bars, design, area, pen);
      const texts = print ? valueTexts(ends, reaches, print, area, pen) : [];
      if (!points) return { traces, texts };
      const narrow = cells.map((cell) => ({ ...cell, width: (traces[0]!.width as number) * 0.9 }));
      const swarm = await swarmMarks(narrow, values, all.rowCount, area, pen);
      // Plotly draws bars beneath points, and their error bars with them.
      const over = traces.flatMap(({ x, y, error_y }) =>
        error_y
          ? {
              ...pointTrace(x as number[], y as number[], { size: 0.01, color: pen.style.theme.ink }),
              error_y,
            }
          : [],
      );
      const plain = traces.map((trace) => ({ ...trace, error_y: undefined }));
      return { ...swarm, texts, traces: [...plain, ...swarm.traces, ...over] };
    },
  };
}

export const bar: ChartType = {
  name: 'bar',
  summary: 'Bars from zero, of means, totals, counts or percentages: grouped, stacked, horizontal or ranked.',
  keys: {
    ...groupKeys,
    y: 'The column of numbers. With none, the rows are counted.',
    error: errorKey,
    stack: 'Stands the series on one another, with no error bars.',
    annotate: 'Prints the height of each bar or stack.',
    decimals: 'The decimal places of those values.',
    points: `Draws each observation. It is done unasked for groups of up to ${mostShownUnasked}.`,
  },
  plan(input) {
    const { spec } = input;
    const measure = planMeasure(input);
    const { groups, isMean } = measure;
    const stack = Boolean(spec.stack) && groups.color !== undefined;
    if (spec.stack && !stack)
      throw new SpecError('`stack` needs series to stack. Name their column in `color`.', ['stack']);
    const points = isMean && !stack && (spec.points ?? groups.mostRows <= mostShownUnasked);
    const errorWords = stack ? '' : measure.errorWords;
    const several = groups.keys.length > 1 || groups.color !== undefined;
    const split = groups.color ? `, ${stack ? 'stacked' : 'split'} by ${noun(groups.color)}` : '';
    return {
      ...groupFacts(groups),
      description: keySentence(
        `${several ? 'bars' : 'bar'}, ${measure.words}${split}${spec.sort ? `, in ${spec.sort} order` : ''}`,
        errorClause('error bar', errorWords, several),
        points && `points, ${pointWords(groups.rows)}`,
      ),
      alt: `${stack ? 'Stacked bar' : 'Bar'} chart of ${measure.plain}${groupWords(groups)}.`,
      // A stack has no place for error bars, so none can be asked of it.
      bareMeans: isMean && !stack && !points && !errorWords,
      fractions: measure.isShare,
      draw: (pen, table) => draw({ measure, stack, points }, pen, table),
    };
  },
};
