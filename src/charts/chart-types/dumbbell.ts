import { extent, group, range } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import { groupRows, keyAt, keysOf } from '../../tables/columns.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { boundsOf, errorColumns, namedValues, namesAxis, namesInOrder } from '../parts/named-values.js';
import { refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { lineTrace, markerStyle, pointTrace } from '../parts/traces.js';
import { noun, plainNoun } from '../parts/nouns.js';
import { keySentence } from '../parts/words.js';
import type { Plot } from '../scene.js';

export const dumbbell: ChartType = {
  name: 'dumbbell',
  summary: 'Two values for each category, joined by a line that shows the gap.',
  keys: {
    x: 'The value. The table has one row for each point.',
    y: 'The column that names the categories.',
    color: 'The column that tells the two ends apart.',
    error: 'A column of half-widths, or `[low, high]` columns.',
    sort: 'Ranks the categories by their values in the last series.',
    facet: 'One plot for each value.',
    scale: '`log` for the values.',
    baselines: 'Reference values.',
  },
  plan(input) {
    const named = namedValues(input);
    const { names, values, key } = named;
    const color = input.column('color', input.check?.spec.by);
    const errors = errorColumns(input);
    const rows = input.rows([names, values, color], [names, color]);
    refuseRepeats(input, rows.table, [names, color], key, 'point');
    boundsOf(rows.table, named, errors);
    const ends = keysOf(within(rows.table, color));
    if (ends.length < 2) {
      throw new SpecError(
        `A dumbbell joins two values or more, but \`${color.name}\` has only one. Use \`type: dot\`.`,
        ['color'],
      );
    }
    const ranks = within(rows.table, values).values.map((value, row) =>
      keyAt(within(rows.table, color), row) === ends.at(-1) ? value : NaN,
    );
    const keys = namesInOrder(rows.table, names, ranks, input.spec.sort);
    refuseCrowd(keys.length, 80, 'categories', key === 'x' ? 'y' : 'x');
    const lone = [...groupRows(within(rows.table, names)).values()].filter((own) => own.length === 1).length;
    const bars =
      errors.length > 0 &&
      `thin bars, ${errors.length === 1 ? '± ' : ''}${listOf(
        errors.map((column) => noun(column)),
        'to',
      )}`;
    return {
      rows,
      counts: [],
      series: color.name,
      scales: { [key]: values, measured: key },
      description:
        keySentence(
          `points, ${noun(values)} by ${noun(color)}`,
          `grey lines, the gap for each ${noun(names)}`,
          bars,
        ) + (lone > 0 ? ` ${countOf(lone, 'category has', 'categories have')} only one value.` : ''),
      alt: `A dumbbell chart of ${plainNoun(values)} by ${plainNoun(color)}, for ${countOf(keys.length, 'category', 'categories')}.`,
      draw(pen, table): Plot {
        const [xs, ys] = [within(table, values).values, slotsOf(table, names, keys)];
        const { low, high } = boundsOf(table, named, errors);
        const gaps = [...group(range(table.rowCount), (row) => ys[row]!)].map(([y, own]) =>
          extent(own, (row) => xs[row]!).map((x) => ({ x: x!, y })),
        );
        const groups = [...groupRows(within(table, color))].map(([end, own]) => ({
          series: pen.series(end),
          own,
        }));
        const intervals = groups.flatMap(({ series, own }) => {
          const paths = own
            .filter((row) => !Number.isNaN(low[row]))
            .map((row) => [low, high].map((bound) => ({ x: bound[row]!, y: ys[row]! })));
          return paths.length > 0 ? [lineTrace(...joinPaths(paths), series.color, pen.lines.thin)] : [];
        });
        return {
          x: pen.axis(key, values, xs, low, high),
          y: namesAxis(names, keys, pen),
          legend: groups.map(({ series }) => ({ series, mark: 'point' })),
          marks: () => ({
            guides: [
              lineTrace(...joinPaths(gaps), pen.style.theme.muted, pen.lines.thick * 1.4),
              ...intervals,
            ],
            traces: groups.map(({ series, own }) =>
              pointTrace(
                own.map((row) => xs[row]!),
                own.map((row) => ys[row]!),
                markerStyle(series, pen.sizes.tick * 0.7),
              ),
            ),
          }),
        };
      },
    };
  },
};
