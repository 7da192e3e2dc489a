import { range } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { capitalise, countOf } from '../../base/words.js';
import { findKey, keyAt, numbersOf } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';
import type { ChartType, PanelInput } from '../chart-type.js';
import { joinPaths, largest } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { planMeans } from '../parts/means.js';
import {
  namedValues,
  namesAxis,
  namesInOrder,
  refuseBadIntervals,
  type NamedValues,
} from '../parts/named-values.js';
import { exactPrinterOf } from '../parts/printed.js';
import { nameRow, refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { lineTrace, pointTrace, shapeTrace } from '../parts/traces.js';
import { errorClause, keySentence, noun, plainNoun } from '../parts/words.js';
import type { Json, Pen, Plot } from '../scene.js';

interface Entry {
  slot: number;
  value: number;
  low: number;
  high: number;
  weight: number;
  pooled: boolean;
}

/** Every row but a pooled one needs a weight that an area can show. */
function weightsOf(
  input: PanelInput,
  table: Table,
  { names }: NamedValues,
  pooled: boolean[],
): ArrayLike<number> {
  if (!input.spec.size) return pooled.map(() => 1);
  const { name, values } = numbersOf(table, input.spec.size, ['size']);
  const row = values.findIndex((weight, at) => !pooled[at] && !(weight > 0));
  if (row < 0) return values;
  throw new SpecError(
    `\`${name}\` must be above 0 to set the size of a square, but for ${nameRow(table, [names], row)} it is not. Correct the table.`,
    ['size'],
  );
}

function studyTraces(studies: Entry[], weighted: boolean, pen: Pen): Json[] {
  const { color } = pen.series();
  const heaviest = largest(studies.map(({ weight }) => weight));
  const size = studies.map(
    ({ weight }) => pen.sizes.tick * (weighted ? 0.95 : 0.5) * Math.sqrt(weight / heaviest),
  );
  const bars = studies
    .filter(({ low }) => !Number.isNaN(low))
    .map(({ slot, low, high }) => [low, high].map((x) => ({ x, y: slot })));
  return [
    lineTrace(...joinPaths(bars), color, pen.lines.thick * 0.8),
    pointTrace(
      studies.map(({ value }) => value),
      studies.map(({ slot }) => slot),
      { color, symbol: 'square', size, opacity: 1, line: { width: 0 } },
    ),
  ];
}

function diamondTrace({ slot, value, low, high }: Entry, pen: Pen): Json {
  const { ink } = pen.style.theme;
  const xs = [low, value, high, value, low].map((x) => (Number.isNaN(x) ? value : x));
  return shapeTrace(xs, [slot, slot - 0.3, slot, slot + 0.3, slot], ink, {
    color: ink,
    width: pen.lines.thin,
  });
}

function notesOf(entries: Entry[], decimals: number | undefined): string[] {
  const print = exactPrinterOf(
    entries.map(({ value }) => value),
    decimals,
  );
  return entries.map(
    ({ value, low, high }) => print(value) + (Number.isNaN(low) ? '' : ` (${print(low)} to ${print(high)})`),
  );
}

export const forest: ChartType = {
  name: 'forest',
  summary: 'Estimates with their intervals, one to a line, as for studies or the terms of a model.',
  keys: {
    x: 'The estimate. Rows that share a name are averaged, with a confidence interval.',
    y: 'The column that names the estimates.',
    error:
      '`[low, high]` columns, or a column of half-widths. A label such as `Lower 95% CI` names the interval.',
    size: 'The weight of each estimate, drawn as the area of its square.',
    totals: 'The rows that are pooled estimates, drawn as diamonds. figlint pools nothing itself.',
    annotate: '`false` leaves out the column of numbers.',
    decimals: 'The decimal places of those numbers.',
    sort: 'Ranks the estimates, with pooled ones last.',
    scale: '`log`, for ratios.',
    baselines: 'Reference values, such as that of no effect.',
  },
  plan(input) {
    const { spec } = input;
    const named = namedValues(input, 'x');
    const { names, values, key } = named;
    const rows = input.rows([names, values], [names]);
    // Weights, pooled rows and intervals from the table each belong to one row.
    if (spec.size || spec.totals || Array.isArray(spec.error))
      refuseRepeats(input, rows.table, [names], key, 'line');
    const means = planMeans(input, rows, [names], values);
    const { errors } = means;
    if (errors.kind === 'none') {
      throw new SpecError('A forest plot needs the columns of its intervals, as in `error: [low, high]`.', [
        spec.error ? 'error' : 'type',
      ]);
    }
    refuseBadIntervals(rows.table, named, errors);
    const { table, low, high } = means.of(rows.table);
    refuseCrowd(table.rowCount, 80, 'lines', 'type');
    const totals = new Set([spec.totals ?? []].flat().map((name) => findKey(names, name, ['totals'])));
    const pooled = range(table.rowCount).map((row) => totals.has(keyAt(within(table, names), row)!));
    const weights = weightsOf(input, table, named, pooled);
    const centres = within(table, values).values;
    const keys = namesInOrder(
      table,
      names,
      centres.map((value, row) => (pooled[row] ? NaN : value)),
      spec.sort,
    );
    const entries = slotsOf(table, names, keys)
      .map((slot, row) => ({
        slot,
        value: centres[row]!,
        low: low[row]!,
        high: high[row]!,
        weight: weights[row]!,
        pooled: pooled[row]!,
      }))
      .sort((a, b) => a.slot - b.slot);

    const sized = spec.size ? `, with areas in proportion to ${noun(input.column('size'))}` : '';
    const diamonds = pooled.filter(Boolean).length;
    return {
      ...means.facts,
      scales: { [key]: values, measured: key },
      description: keySentence(
        `squares, ${means.words} for each ${noun(names)}${sized}`,
        errorClause('bar', errors.words, true),
        diamonds > 0 &&
          (diamonds > 1
            ? 'diamonds, pooled estimates and their intervals'
            : 'diamond, the pooled estimate and its interval'),
      ),
      alt: `Forest plot of ${plainNoun(values)}, with ${countOf(entries.length, 'estimate')} and ${entries.length > 1 ? 'their intervals' : 'its interval'}.`,
      draw(pen): Plot {
        const notes = {
          title: `${means.averaged ? capitalise(errors.centre) : 'Estimate'} (${errors.name ?? 'interval'})`,
          labels: notesOf(entries, spec.decimals),
        };
        return {
          x: pen.axis(key, values, centres, low, high),
          y: {
            ...namesAxis(names, keys, pen),
            bare: true,
            notes: spec.annotate === false ? undefined : notes,
          },
          marks: () => ({
            traces: [
              ...studyTraces(
                entries.filter((entry) => !entry.pooled),
                Boolean(spec.size),
                pen,
              ),
              ...entries.filter((entry) => entry.pooled).map((entry) => diamondTrace(entry, pen)),
            ],
          }),
        };
      },
    };
  },
};
