import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { formatAt, formatNumber } from '../../prose/numbers.js';
import { inkOn, mix } from '../../style/color.js';
import { keyAt, quoteCell } from '../../tables/columns.js';
import type { ChartType } from '../chart-type.js';
import { boxesTrace, joinPaths, largest } from '../parts/boxes.js';
import { namedValues } from '../parts/named-values.js';
import { exactPrinterOf, nameWithUnit } from '../parts/printed.js';
import { completeRows, refuseCrowd, refuseNegatives, refuseRepeats, within } from '../parts/row-checks.js';
import { shapeTrace } from '../parts/traces.js';
import { plainNoun } from '../parts/words.js';
import type { Marks, Pen, Picture, Text } from '../scene.js';
import type { Box } from '../types.js';

interface Stage {
  name: string;
  /** Of the first stage. */
  share: number;
  amount: string;
}

/** Only all is 100%, and only none is 0%. */
function percent(share: number): string {
  if (share > 0 && share < 0.095) return `${formatNumber(share * 100, 2)}%`;
  if (share < 1 && share >= 0.995) return '>99%';
  return `${formatAt(share * 100, 0)}%`;
}

function refuseGrowth(keys: readonly string[], values: Float64Array, key: string): void {
  if (values[0] === 0)
    throw new SpecError(`The first stage, ${quoteCell(keys[0]!)}, is 0, so there is no funnel to draw.`, [
      key,
    ]);
  const grown = values.findIndex((value, row) => row > 0 && value > values[row - 1]!);
  if (grown < 0) return;
  throw new SpecError(
    `The stage ${quoteCell(keys[grown]!)} (${values[grown]}) is larger than ${quoteCell(keys[grown - 1]!)} (${values[grown - 1]}) before it, but a funnel only narrows. Put the rows in order, or use \`type: bar\`.`,
    [key],
  );
}

function wrapNames(stages: readonly Stage[], width: number, pen: Pen): string[] {
  return stages.map(({ name }) => pen.wrap(name, width * 0.36));
}

/** An amount stands in its bar where it fits, and else beside it. */
function amountText(text: string, bar: Box, pen: Pen): Text {
  const y = bar.y + bar.height / 2;
  return pen.measure(text).width + pen.sizes.tick * 0.5 <= bar.width
    ? { text, x: bar.x + bar.width / 2, y, color: inkOn(pen.series().color) }
    : { text, x: bar.x + bar.width + pen.sizes.tick * 0.4, y, align: 'left' };
}

function drawStages(stages: readonly Stage[], title: string, box: Box, pen: Pen): Marks {
  const gap = pen.sizes.tick * 0.6;
  const names = wrapNames(stages, box.width, pen);
  const left = box.x + largest(names.map((name) => pen.measure(name).width)) + gap;
  const right = box.x + box.width;
  const room = right - pen.measure('0.00%').width - gap - left;
  const slot = (box.height - pen.measure(title, pen.sizes.label).height) / stages.length;
  const bars = stages.map(({ share }, index) => ({
    x: left + (room * (1 - share)) / 2,
    y: box.y + slot * index,
    width: room * share,
    height: slot * 0.72,
  }));
  const necks = bars.slice(1).map((below, index) => {
    const above = bars[index]!;
    const y = above.y + above.height;
    return [
      { x: above.x, y },
      { x: above.x + above.width, y },
      { x: below.x + below.width, y: below.y },
      { x: below.x, y: below.y },
    ];
  });
  const { color } = pen.series();
  return {
    guides: [shapeTrace(...joinPaths(necks), mix(pen.style.theme.background, color, 0.18))],
    traces: [boxesTrace(bars, { color })],
    texts: [
      ...stages.flatMap(({ share, amount }, index): Text[] => {
        const y = bars[index]!.y + bars[index]!.height / 2;
        return [
          { text: names[index]!, x: left - gap, y, align: 'right' },
          amountText(amount, bars[index]!, pen),
          { text: percent(share), x: right, y, align: 'right' },
        ];
      }),
      { text: title, x: left + room / 2, y: box.y + box.height, anchor: 'bottom', size: pen.sizes.label },
    ],
  };
}

export const funnel: ChartType = {
  name: 'funnel',
  summary: 'How much remains at each stage of a selection.',
  keys: {
    x: 'The column that names the stages, which keep the order of the rows.',
    y: 'The amount that reaches each stage.',
    decimals: 'The decimal places of the amounts.',
  },
  plan(input) {
    const { names: x, values: y, key: valueKey, nameKey } = namedValues(input, 'y');
    const rows = completeRows(input, { [nameKey]: x, [valueKey]: y }, [x]);
    refuseRepeats(input, rows.table, [x], nameKey, 'stage');
    refuseNegatives(rows.table, y, [x], valueKey, 'a stage');
    refuseCrowd(rows.table.rowCount, 30, 'stages', nameKey);
    const { values } = within(rows.table, y);
    const keys = Array.from(values, (_, row) => keyAt(within(rows.table, x), row)!);
    refuseGrowth(keys, values, valueKey);
    const print = exactPrinterOf(values, input.spec.decimals);
    return {
      rows,
      counts: [],
      description: `The width of each bar shows ${nameWithUnit(y)} at that stage. Percentages are of the first stage.`,
      alt: `Funnel chart of ${plainNoun(y)} in ${countOf(keys.length, 'stage')}, from ${print(values[0]!)} to ${print(values.at(-1)!)}.`,
      draw(pen): Picture {
        const stages = keys.map((key, row) => ({
          name: pen.name(x, key),
          share: values[row]! / values[0]!,
          amount: print(values[row]!),
        }));
        const title = pen.title(valueKey, y);
        return {
          height(width) {
            const tallest = largest(wrapNames(stages, width, pen).map((name) => pen.measure(name).height));
            return (
              stages.length * Math.max(tallest * 1.4, pen.sizes.tick * 2.4) +
              pen.measure(title, pen.sizes.label).height
            );
          },
          marks: ({ box }) => drawStages(stages, title, box, pen),
        };
      },
    };
  },
};
