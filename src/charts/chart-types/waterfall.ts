import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { formatNumber } from '../../prose/numbers.js';
import { findKey, keyAt, numbersOf, quoteCell } from '../../tables/columns.js';
import type { Column, NumberColumn } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths, largest } from '../parts/boxes.js';
import { namedValues } from '../parts/named-values.js';
import { exactPrinterOf, roundingOf } from '../parts/printed.js';
import { completeRows, refuseCrowd, refuseRepeats, within } from '../parts/row-checks.js';
import { fillStyle, lineTrace } from '../parts/traces.js';
import { noun, plainNoun } from '../parts/words.js';
import type { Area, Json, Pen, Plot, Series, Text } from '../scene.js';

const kinds = ['Increase', 'Decrease', 'Total'] as const;
const barWidth = 0.7;

interface Step {
  /** None for the closing total that figlint adds. */
  key?: string;
  kind: (typeof kinds)[number];
  start: number;
  end: number;
  amount: number;
}

/** The steps in the order of the rows. A total that the table states must agree with the steps before it. */
function stepsOf(names: Column, amounts: NumberColumn, totals: ReadonlySet<string>): Step[] {
  const rounding = roundingOf(amounts.values);
  const steps: Step[] = [];
  let level = 0;
  amounts.values.forEach((amount, row) => {
    const key = keyAt(names, row)!;
    if (Number.isNaN(amount) && (row === 0 || !totals.has(key))) {
      throw new SpecError(
        `The step ${quoteCell(key)} has no \`${amounts.name}\`. Fill it in or, if it is the sum so far, name it in \`totals\`.`,
        ['y'],
      );
    }
    if (!totals.has(key)) {
      steps.push({
        key,
        kind: amount < 0 ? 'Decrease' : 'Increase',
        start: level,
        end: (level += amount),
        amount,
      });
      return;
    }
    // Each number since the last total, and the two totals, may be off by its rounding.
    const slack = rounding * (row - steps.findLastIndex(({ kind }) => kind === 'Total') + 1);
    if (row > 0 && Math.abs(amount - level) > slack + Math.abs(level) * 1e-12) {
      throw new SpecError(
        `The total ${quoteCell(key)} is ${amount}, but the steps before it come to ${formatNumber(level, 12)}. Correct them, add a step for the rest, or leave the total empty to have it worked out.`,
        ['totals'],
      );
    }
    if (!Number.isNaN(amount)) level = amount;
    steps.push({ key, kind: 'Total', start: 0, end: level, amount: level });
  });
  return steps.at(-1)?.kind === 'Total'
    ? steps
    : [...steps, { kind: 'Total', start: 0, end: level, amount: level }];
}

function seriesOf(kind: Step['kind'], pen: Pen): Series {
  const { palette, muted } = pen.style.theme;
  return {
    ...pen.series(),
    key: kind,
    label: kind,
    color: [palette[0]!, palette[1]!, muted][kinds.indexOf(kind)]!,
    hatch: kind === 'Decrease' ? '/' : '',
  };
}

function barsOf(steps: Step[], series: Series, pen: Pen): Json {
  const own = [...steps.entries()].filter(([, { kind }]) => kind === series.key);
  return {
    type: 'bar',
    x: own.map(([slot]) => slot),
    base: own.map(([, { start }]) => start),
    y: own.map(([, { amount }]) => amount),
    width: barWidth,
    marker: fillStyle(series, pen),
  };
}

/** Each amount stands beyond the higher end of its bar. */
function amountTexts(steps: Step[], texts: string[], area: Area): Text[] {
  return texts.map((text, slot) => {
    const { x, y } = area.at(slot, Math.max(steps[slot]!.start, steps[slot]!.end));
    return area.turned ? { text, x: x + 2, y, align: 'left' } : { text, x, y: y - 1, anchor: 'bottom' };
  });
}

export const waterfall: ChartType = {
  name: 'waterfall',
  summary: 'How a run of gains and losses leads from one total to another.',
  keys: {
    x: 'The column that names the steps, which keep the order of the rows.',
    y: 'The change at each step.',
    totals: 'The steps that are totals. An empty one is worked out, and a stated one is checked.',
    annotate: '`false` leaves out the amounts.',
    decimals: 'The decimal places of the amounts.',
    horizontal: 'Whether the steps run down the side.',
  },
  plan(input) {
    const { spec } = input;
    const { names: x, values: y, key: valueKey, nameKey } = namedValues(input, 'y');
    const horizontal = spec.horizontal ?? (valueKey === 'x' || undefined);
    const rows = completeRows(input, { [nameKey]: x }, [x]);
    refuseRepeats(input, rows.table, [x], nameKey, 'step');
    refuseCrowd(rows.table.rowCount, 60, 'steps', nameKey);
    const totals = new Set([spec.totals ?? []].flat().map((name) => findKey(x, name, ['totals'])));
    const amounts = numbersOf(rows.table, y.name, ['y']);
    const steps = stepsOf(within(rows.table, x), amounts, totals);
    const print = exactPrinterOf(amounts.values, spec.decimals);
    return {
      rows,
      counts: [],
      description: `Each floating bar is the change in ${noun(y)} at one step, and starts where the bar before it ends. Totals stand on zero.`,
      alt: `Waterfall chart of ${plainNoun(y)} in ${countOf(steps.length, 'bar')}, from ${print(steps[0]!.end)} to ${print(steps.at(-1)!.end)}.`,
      draw(pen): Plot {
        const labels = steps.map(({ key }) => (key === undefined ? 'Total' : pen.name(x, key)));
        const texts =
          spec.annotate === false
            ? []
            : steps.map(({ kind, amount }) => (kind === 'Increase' && amount > 0 ? '+' : '') + print(amount));
        const series = kinds
          .filter((kind) => steps.some((step) => step.kind === kind))
          .map((kind) => seriesOf(kind, pen));
        const ends = [0, ...steps.map(({ end }) => end)];
        const [low, high] = [Math.min(...ends), Math.max(...ends)];
        const headroom = (high - low) * 0.025 * largest(texts.map((text) => text.length));
        const links = steps
          .slice(1)
          .map((_, slot) =>
            [slot + barWidth / 2, slot + 1 - barWidth / 2].map((at) => ({ x: at, y: steps[slot]!.end })),
          );
        const zero = low < 0 ? [[-0.5, steps.length - 0.5].map((at) => ({ x: at, y: 0 }))] : [];
        return {
          x: { kind: 'category', labels, room: 1.3 },
          y: { ...pen.axis(valueKey, y, [low, high + headroom]), zero: true },
          turn: horizontal === undefined ? 'if-needed' : horizontal ? 'always' : undefined,
          legend: series.map((each) => ({ series: each, mark: 'fill' })),
          marks: (area) => ({
            guides: [lineTrace(...joinPaths([...links, ...zero]), pen.style.theme.ink, pen.lines.thin)],
            traces: series.map((each) => barsOf(steps, each, pen)),
            texts: amountTexts(steps, texts, area),
          }),
        };
      },
    };
  },
};
