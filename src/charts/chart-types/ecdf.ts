import { pick, sorted } from '../../evidence/statistics.js';
import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { subsetsOf, tallyColumn } from '../parts/counts.js';
import { thinCurve, type Curve } from '../parts/curves.js';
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
import { bySeries } from '../parts/groups.js';
import { within } from '../parts/row-checks.js';
import { lineTrace } from '../parts/traces.js';
import { keySentence, noun, plainNoun } from '../parts/words.js';
import type { Pen, Plot } from '../scene.js';

const tally = tallyColumn('Cumulative fraction');

/** The share of the values at or below each distinct one. */
function cumulative(ascending: Float64Array): Curve {
  const curve: Curve = { x: [], y: [] };
  ascending.forEach((value, index) => {
    if (value === ascending[index + 1]) return;
    curve.x.push(value);
    curve.y.push((index + 1) / ascending.length);
  });
  return curve;
}

/** Level up to each value, then up by its share. */
function stepped({ x, y }: Curve): [number[], number[]] {
  return [x.flatMap((at) => [at, at]), y.flatMap((share, index) => [y[index - 1] ?? 0, share])];
}

function draw(distribution: Distribution, pen: Pen, table: Table): Plot {
  const { value, key, tallyKey, series } = distribution;
  const { values } = within(table, value);
  const curves = subsetsOf(table, [series]).map(({ keys, rows }) => ({
    series: pen.series(series && keys[0]),
    ...cumulative(sorted(pick(values, rows))),
  }));
  const shares = pen.axis(
    tallyKey,
    tally,
    [0, 1],
    curves.map(({ y }) => y[0]!),
  );
  return {
    x: pen.axis(key, value, values, markReach(distribution)),
    y: { ...shares, zero: true, margin: 0.02, unitless: true, whole: false },
    turn: distribution.turned ? 'always' : undefined,
    profiles: markProfiles(distribution),
    legend: [
      ...(series ? curves.map((curve) => ({ series: curve.series, mark: 'line' as const })) : []),
      ...markEntries(distribution, pen),
    ],
    marks: (area) => ({
      guides: markTraces(distribution, area, pen),
      traces: bySeries(curves).map(([look, [curve]]) =>
        lineTrace(...stepped(thinCurve(curve!, area.x)), look.color, pen.lines.thick, look.dash),
      ),
    }),
  };
}

export const ecdf: ChartType = {
  name: 'ecdf',
  summary: 'The fraction of observations at or below each value, with the estimate that the check tested.',
  keys: distributionKeys,
  plan(input) {
    const distribution = planDistribution(input, tally);
    const { value, series } = distribution;
    return {
      ...distribution.facts,
      description: keySentence(
        `stepped ${series ? 'lines' : 'line'}, the cumulative distribution of ${noun(value)}${series ? ` for each ${noun(series)}` : ''}`,
        markWords(distribution),
      ),
      alt: `Cumulative distribution of ${plainNoun(value)}${distribution.levels}.`,
      draw: (pen, table) => draw(distribution, pen, table),
    };
  },
};
