import { pick } from '../../evidence/statistics.js';
import { withAlpha } from '../../style/color.js';
import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { binEdges, countIn } from '../parts/bins.js';
import { subsetsOf, tallyColumn } from '../parts/counts.js';
import {
  distributionKeys,
  markEntries,
  markProfiles,
  markReach,
  markTraces,
  markWords,
  planDistribution,
  type Distribution,
} from '../parts/distribution.js';
import { within } from '../parts/row-checks.js';
import { filledShape, lineTrace, shapeTrace, underInk } from '../parts/traces.js';
import { keySentence, noun, plainNoun } from '../parts/words.js';
import type { Json, Pen, Plot, Series } from '../scene.js';

const tally = tallyColumn('Count');

/** One series' bins, each from its `base` up to its `top`. */
interface Pile {
  series: Series;
  base: number[];
  top: number[];
}

function blocks({ series, base, top }: Pile, edges: number[], foot: number, pen: Pen): Json[] {
  const filled = [...top.keys()].filter((bin) => top[bin]! > base[bin]!);
  const x = filled.flatMap((bin) => [edges[bin]!, edges[bin]!, edges[bin + 1]!, edges[bin + 1]!, null]);
  const y = filled.flatMap((bin) => [
    Math.max(foot, base[bin]!),
    top[bin]!,
    top[bin]!,
    Math.max(foot, base[bin]!),
    null,
  ]);
  return [
    filledShape(x, y, series, pen, {
      color: pen.style.theme.background,
      width: edges.length > 45 ? 0 : pen.lines.thin,
    }),
  ];
}

/** An outline over a translucent fill, so that series that overlap can all be seen. */
function steps({ series, top }: Pile, edges: number[], foot: number, pen: Pen): Json[] {
  const [first, last] = [top.findIndex(Boolean), top.findLastIndex(Boolean)];
  const x = edges.slice(first, last + 2).flatMap((edge) => [edge, edge]);
  const y = [
    foot,
    ...top.slice(first, last + 1).flatMap((count) => [Math.max(foot, count), Math.max(foot, count)]),
    foot,
  ];
  return [
    shapeTrace(x, y, withAlpha(series.color, 0.22)),
    lineTrace(x, y, series.color, pen.lines.thick * 0.85, series.dash),
  ];
}

function draw(distribution: Distribution, edges: number[], stack: boolean, pen: Pen, table: Table): Plot {
  const { value, key, tallyKey, series, marked } = distribution;
  const { values } = within(table, value);
  const overlaid = series !== undefined && !stack;
  let base = edges.slice(1).map(() => 0);
  const piles = subsetsOf(table, [series]).map(({ keys, rows }): Pile => {
    const look = pen.series(series && keys[0]);
    const top = countIn(edges, pick(values, rows)).map((count, bin) => count + base[bin]!);
    // The estimate's line and band have to show on the bars.
    const pile = {
      series: marked && !series ? { ...look, color: underInk(look, 0.4, pen) } : look,
      base,
      top,
    };
    if (stack) base = top;
    return pile;
  });
  return {
    x: { ...pen.axis(key, value, edges, markReach(distribution)), margin: 0.02 },
    y: { ...pen.axis(tallyKey, tally, [1], ...piles.map(({ top }) => top)), zero: true, unitless: true },
    turn: distribution.turned ? 'always' : undefined,
    profiles: markProfiles(distribution),
    legend: [
      ...(series
        ? piles.map((pile) => ({
            series: pile.series,
            mark: overlaid ? ('line' as const) : ('fill' as const),
          }))
        : []),
      ...markEntries(distribution, pen),
    ],
    marks(area) {
      const ordered = piles
        .filter(({ top }) => top.some(Boolean))
        .sort((a, b) => Number(b.series.muted) - Number(a.series.muted));
      const traces = ordered.flatMap((pile) =>
        (overlaid ? steps : blocks)(pile, edges, area.y.range[0], pen),
      );
      return { traces: [...traces, ...markTraces(distribution, area, pen)] };
    },
  };
}

export const histogram: ChartType = {
  name: 'histogram',
  summary: 'Counts in equal bins, with the estimate that the check tested.',
  keys: {
    ...distributionKeys,
    bins: 'About how many bins. Their edges are round numbers.',
    stack: 'Stands the series on one another.',
  },
  plan(input) {
    const { bins, stack = false } = input.spec;
    const distribution = planDistribution(input, tally);
    const { value, key, rows, series } = distribution;
    const split = series ? `, ${stack ? 'stacked' : 'overlaid'} by ${noun(series)}` : '';
    let edges: number[] | undefined;
    return {
      ...distribution.facts,
      description: keySentence(
        `${series && !stack ? 'outlines' : 'bars'}, the number of observations in each bin of ${noun(value)}${split}`,
        markWords(distribution),
      ),
      alt: `Histogram of ${plainNoun(value)}${distribution.levels}.`,
      draw(pen, table) {
        edges ??= binEdges(within(rows.table, value).values, bins, pen.axis(key, value).kind === 'log');
        return draw(distribution, edges, stack, pen, table);
      },
    };
  },
};
