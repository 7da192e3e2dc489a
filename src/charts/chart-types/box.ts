import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { cloudMarks, pointLook } from '../parts/cloud.js';
import { groupFacts, groupKeys, groupWords, type Groups } from '../parts/groups.js';
import { within } from '../parts/row-checks.js';
import { halfWidth, planSpreads, spreadScene, type Spread } from '../parts/spread.js';
import { swarmMarks } from '../parts/swarm.js';
import { filledShape, lineTrace } from '../parts/traces.js';
import { keySentence, noun, plainNoun, pointWords } from '../parts/words.js';
import type { Area, Json, Pen, Plot } from '../scene.js';

/** A box says little of so few observations that they should be seen too. */
const mostShownUnasked = 30;

/** Tukey's rule: the furthest values within one and a half boxes of the box. */
function whiskersOf({ ascending, quartiles: [lower, , upper] }: Spread): [number, number] {
  const reach = 1.5 * (upper - lower);
  return [
    Math.min(
      lower,
      ascending.find((value) => value >= lower - reach)!,
    ),
    Math.max(
      upper,
      ascending.findLast((value) => value <= upper + reach)!,
    ),
  ];
}

function boxTraces(spread: Spread, area: Area, pen: Pen): Json[] {
  const { ink } = pen.style.theme;
  const {
    at,
    series,
    quartiles: [lower, median, upper],
  } = spread;
  const half = halfWidth(spread, 0.8, 4, area, pen);
  const [left, right, cap] = [at - half, at + half, half * 0.45];
  const [low, high] = whiskersOf(spread);
  const look = { ...series, color: spread.fill };
  const stem = [at, at, null, at - cap, at + cap, null];
  return [
    lineTrace(
      [...stem, ...stem],
      [lower, low, null, low, low, null, upper, high, null, high, high, null],
      ink,
      pen.lines.thin,
    ),
    filledShape([left, right, right, left, left], [lower, lower, upper, upper, lower], look, pen, {
      color: ink,
      width: pen.lines.thin,
    }),
    lineTrace([left, right], [median, median], ink, pen.lines.thick),
  ];
}

function draw(groups: Groups, points: boolean, pen: Pen, table: Table): Plot {
  const { spreads, scene } = spreadScene(groups, table, pen, points ? 0.72 : 0.3);
  const outliers = spreads.map((spread) => {
    const [low, high] = whiskersOf(spread);
    const y = spread.ascending.filter((value) => value < low || value > high);
    return { series: spread.series, x: y.map(() => spread.at), y };
  });
  const count = outliers.reduce((sum, { y }) => sum + y.length, 0);
  return {
    ...scene,
    async marks(area) {
      const narrow = spreads.map((spread) => ({
        ...spread,
        width: 2 * halfWidth(spread, 0.8, 4, area, pen),
      }));
      const dots = points
        ? await swarmMarks(narrow, within(table, groups.value).values, groups.rows.table.rowCount, area, pen)
        : await cloudMarks(outliers, count, pointLook(Math.max(count, 100), pen), area, pen);
      return {
        ...dots,
        traces: [...spreads.flatMap((spread) => boxTraces(spread, area, pen)), ...dots.traces],
      };
    },
  };
}

export const box: ChartType = {
  name: 'box',
  summary: 'The median, quartiles and whiskers of each group.',
  keys: {
    ...groupKeys,
    points: `Draws each observation. It is done unasked for groups of up to ${mostShownUnasked}.`,
  },
  plan(input) {
    const groups = planSpreads(input);
    const points = input.spec.points ?? groups.mostRows <= mostShownUnasked;
    return {
      ...groupFacts(groups),
      description: keySentence(
        `boxes, median and quartiles of ${noun(groups.value)}${groups.color ? `, split by ${noun(groups.color)}` : ''}`,
        'whiskers, the furthest values within 1.5 times the interquartile range of the box',
        points ? `points, ${pointWords(groups.rows)}` : 'any values beyond them are drawn as points',
      ),
      alt: `Box plot of ${plainNoun(groups.value)}${groupWords(groups)}.`,
      draw: (pen, table) => draw(groups, points, pen, table),
    };
  },
};
