import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { withAlpha } from '../../style/color.js';
import { groupRows, keysOf, takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths, type Point } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { lineTrace, markerStyle } from '../parts/traces.js';
import { noun, plainNoun } from '../parts/nouns.js';
import type { Json, Pen, Plot, Series } from '../scene.js';

/** Each unit's value at each stage. It is NaN where there is none, which breaks the line. */
function linesOf(table: Table, unit: Column, x: Column, y: NumberColumn, stages: string[]): Point[][] {
  const slots = slotsOf(table, x, stages);
  return [...groupRows(within(table, unit)).values()].map((rows) => {
    const line = stages.map((_, slot) => ({ x: slot, y: NaN }));
    for (const row of rows) line[slots[row]!]!.y = within(table, y).values[row]!;
    return line;
  });
}

/** Many lines of one series are thinner and paler, so that their crossings show. */
function bundleTrace(lines: Point[][], series: Series, pen: Pen): Json {
  const many = lines.length > 1;
  const [x, y] = joinPaths(lines);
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
  };
}

export const slope: ChartType = {
  name: 'slope',
  summary: 'How each unit changes between two or more conditions.',
  keys: {
    x: 'The column of the conditions.',
    y: 'The value.',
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
    refuseRepeats(
      input,
      rows.table,
      color && color.name !== unit.name ? [unit, x, color] : [unit, x],
      'y',
      'point',
    );
    const stages = keysOf(within(rows.table, x));
    if (stages.length < 2)
      throw new SpecError(`A slope chart needs two conditions or more, but \`${x.name}\` has only one.`, [
        'x',
      ]);
    refuseCrowd(stages.length, 12, 'conditions', 'x');
    const units = [...groupRows(within(rows.table, unit)).values()];
    const partial = units.filter((own) => own.length % stages.length > 0).length;
    return {
      rows,
      counts: [{ n: units.length }],
      series: color?.name,
      scales: { y },
      description: `Each line joins the values of one ${noun(unit)}.${partial > 0 ? ` ${countOf(partial, 'line lacks', 'lines lack')} a value.` : ''}`,
      alt: `A slope chart of ${plainNoun(y)} by ${plainNoun(x)}, with ${countOf(units.length, 'line')}.`,
      draw(pen, table): Plot {
        const groups = color
          ? [...groupRows(within(table, color))].map(([key, own]) => ({ key, own: takeRows(table, own) }))
          : [{ key: undefined, own: table }];
        const bundles = groups.map(({ key, own }) => ({
          series: pen.series(key),
          lines: linesOf(own, unit, x, y, stages),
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
            inset: 0.15,
          },
          y: pen.axis('y', y, within(table, y).values),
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
