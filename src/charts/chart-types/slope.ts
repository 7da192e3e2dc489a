import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { withAlpha } from '../../style/color.js';
import { groupRows, keysOf, takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths, type Point } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { planMeans, type Means } from '../parts/means.js';
import { refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { errorKey } from '../parts/summary.js';
import { errorBars, lineTrace, markerStyle } from '../parts/traces.js';
import { errorClause, keySentence, noun, plainNoun } from '../parts/words.js';
import type { Json, Pen, Plot, Series } from '../scene.js';

type Stop = Point & { low: number; high: number };

/** Each unit's value at each stage. It is NaN where there is none, which breaks the line. */
function linesOf(
  { table, low, high }: ReturnType<Means['of']>,
  unit: Column,
  x: Column,
  y: NumberColumn,
  stages: string[],
): Stop[][] {
  const slots = slotsOf(table, x, stages);
  return [...groupRows(within(table, unit)).values()].map((rows) => {
    const line = stages.map((_, slot) => ({ x: slot, y: NaN, low: NaN, high: NaN }));
    for (const row of rows)
      Object.assign(line[slots[row]!]!, { y: within(table, y).values[row], low: low[row], high: high[row] });
    return line;
  });
}

/** Many lines of one series are thinner and paler, so that their crossings show. */
function bundleTrace(lines: Stop[][], series: Series, pen: Pen): Json {
  const many = lines.length > 1;
  const [x, y] = joinPaths(lines);
  const along = (key: keyof Stop): number[] =>
    lines.flatMap((line) => [NaN, ...line.map((stop) => stop[key])]).slice(1);
  const gapped = y.map((value) => (Number.isNaN(value) ? null : value));
  return {
    ...lineTrace(
      x,
      gapped,
      withAlpha(series.color, many ? 0.6 : 1),
      many ? pen.lines.thin * 1.3 : pen.lines.thick,
    ),
    mode: 'lines+markers',
    marker: markerStyle(series, pen.sizes.tick * (many ? 0.4 : 0.55)),
    ...errorBars({ y: along('y'), low: along('low'), high: along('high') }, series.color, pen.lines.thin),
  };
}

export const slope: ChartType = {
  name: 'slope',
  summary: 'How each unit changes between two or more conditions.',
  keys: {
    x: 'The column of the conditions.',
    y: 'The value. Rows that share a point of a named line are averaged.',
    error: errorKey,
    color: 'One named line for each value or, with `paired`, one colour for each group of lines.',
    paired: 'The column of the units, one unnamed line each. By default, that of the check.',
    highlight: 'The line that keeps its colour.',
    facet: 'One plot for each value.',
    scale: '`log` for the values.',
    baselines: 'Reference values.',
  },
  plan(input) {
    const { spec, check } = input;
    const [x, y] = [input.column('x', check?.spec.by), input.numbers('y', check?.spec.of)];
    const unit = input.column('paired', check?.spec.paired ?? spec.color);
    const color = spec.color ? input.column('color') : undefined;
    const rows = input.rows([x, y, unit], [x, unit]);
    // A named line may be a mean, but a unit that `paired` names has one value in each condition.
    const named = color?.name === unit.name;
    if (!named) refuseRepeats(input, rows.table, color ? [unit, x, color] : [unit, x], 'y', 'point');
    const means = planMeans(input, rows, named || !color ? [unit, x] : [unit, x, color], y);
    const stages = keysOf(within(rows.table, x));
    if (stages.length < 2)
      throw new SpecError(`A slope chart needs two conditions or more, but \`${x.name}\` has only one.`, [
        'x',
      ]);
    refuseCrowd(stages.length, 12, 'conditions', 'x');
    const units = [...groupRows(within(means.of(rows.table).table, unit)).values()];
    const partial = units.filter((own) => own.length % stages.length > 0).length;
    return {
      ...means.facts,
      ...(!named && { counts: [{ n: units.length }] }),
      series: color?.name,
      scales: { y },
      description: keySentence(
        `each line joins the ${means.averaged ? `${means.errors.centre}s` : 'values'} of one ${noun(unit)}`,
        errorClause('error bar', means.errors.words, true),
        partial > 0 && `${countOf(partial, 'line lacks', 'lines lack')} a value`,
      ),
      bareMeans: means.averaged && means.errors.kind === 'none',
      alt: `Slope chart of ${plainNoun(y)} by ${plainNoun(x)}, with ${countOf(units.length, 'line')}.`,
      draw(pen, table): Plot {
        const groups = color
          ? [...groupRows(within(table, color))].map(([key, own]) => ({ key, own: takeRows(table, own) }))
          : [{ key: undefined, own: table }];
        const bundles = groups.map(({ key, own }) => ({
          series: pen.series(key),
          lines: linesOf(means.of(own), unit, x, y, stages),
        }));
        const endOf = (lines: Point[][]): number | undefined =>
          lines.length === 1 && Number.isFinite(lines[0]!.at(-1)!.y) ? lines[0]!.at(-1)!.y : undefined;
        return {
          x: {
            kind: 'category',
            title: pen.title('x', x),
            labels: stages.map((key) => pen.name(x, key)),
            column: x,
            keys: stages,
            inset: 0.1,
          },
          y: pen.axis(
            'y',
            y,
            bundles.flatMap(({ lines }) => lines.flat()).flatMap((stop) => [stop.y, stop.low, stop.high]),
          ),
          legend:
            color && bundles.map(({ series, lines }) => ({ series, mark: 'line-point', end: endOf(lines) })),
          marks: () => ({
            traces: bundles
              .toSorted((a, b) => Number(b.series.muted) - Number(a.series.muted))
              .map(({ series, lines }) => bundleTrace(lines, series, pen)),
          }),
        };
      },
    };
  },
};
