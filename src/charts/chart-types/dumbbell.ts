import { extent, group, range } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { groupRows, keyAt, keysOf } from '../../tables/columns.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { planMeans } from '../parts/means.js';
import { namedValues, namesAxis, namesInOrder, refuseBadIntervals } from '../parts/named-values.js';
import { refuseCrowd, within } from '../parts/row-checks.js';
import { errorKey } from '../parts/summary.js';
import { lineTrace, markerStyle, pointTrace } from '../parts/traces.js';
import { countSentence, errorClause, keySentence, noun, plainNoun } from '../parts/words.js';
import type { Plot } from '../scene.js';

export const dumbbell: ChartType = {
  name: 'dumbbell',
  summary: 'Two values for each category, joined by a line that shows the gap.',
  keys: {
    x: 'The value. Rows that share a point are averaged.',
    y: 'The column that names the categories.',
    color: 'The column that tells the two ends apart.',
    error: errorKey,
    sort: 'Ranks the categories by their values in the last series.',
    facet: 'One plot for each value.',
    scale: '`log` for the values.',
    baselines: 'Reference values.',
  },
  plan(input) {
    const named = namedValues(input, 'x');
    const { names, values, key, nameKey } = named;
    const color = input.column('color', input.check?.spec.by);
    const rows = input.rows([names, values, color], [names, color]);
    const means = planMeans(input, rows, [names, color], values);
    refuseBadIntervals(rows.table, named, means.errors);
    const ends = keysOf(within(rows.table, color));
    if (ends.length < 2 || color.name === names.name) {
      throw new SpecError(
        `A dumbbell joins two values or more for each \`${names.name}\`, but \`${color.name}\` gives only one. Name another column in \`color\`, or use \`type: dot\`.`,
        ['color'],
      );
    }
    const count = keysOf(within(rows.table, names)).length;
    refuseCrowd(count, 80, 'categories', nameKey);
    const lone = [...groupRows(within(rows.table, names)).values()].filter((own) => own.length === 1).length;
    const rankedKeys = (): string[] => {
      const { table } = means.of(rows.table);
      const ranks = within(table, values).values.map((value, row) =>
        keyAt(within(table, color), row) === ends.at(-1) ? value : NaN,
      );
      return namesInOrder(table, names, ranks, input.spec.sort);
    };
    return {
      ...means.facts,
      series: color.name,
      scales: { [key]: values, measured: key },
      description:
        keySentence(
          `points, ${means.words} by ${noun(color)}`,
          `grey lines, the gap for each ${noun(names)}`,
          errorClause('thin bar', means.errors.words, true),
        ) + countSentence(lone, 'category has only one value', 'categories have only one value'),
      alt: `Dumbbell chart of ${plainNoun(values)} by ${plainNoun(color)}, for ${countOf(count, 'category', 'categories')}.`,
      bareMeans: means.averaged && means.errors.kind === 'none',
      draw(pen, facet): Plot {
        const keys = rankedKeys();
        const { table, low, high } = means.of(facet);
        const [xs, ys] = [within(table, values).values, slotsOf(table, names, keys)];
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
