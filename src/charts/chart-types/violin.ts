import { quantileOfSorted, sd } from '../../evidence/statistics.js';

import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { groupFacts, groupKeys, groupWords, type Groups } from '../parts/groups.js';
import { within } from '../parts/row-checks.js';
import { halfWidth, planSpreads, spreadScene, type Spread } from '../parts/spread.js';
import { swarmMarks } from '../parts/swarm.js';
import { filledShape, lineTrace, pointTrace } from '../parts/traces.js';
import { keySentence, noun, plainNoun, pointWords } from '../parts/words.js';
import type { Area, Json, Pen, Plot } from '../scene.js';

const steps = 200;

/** A Gaussian kernel density from the least value to the greatest, with Silverman's bandwidth and a peak of 1. */
function densityOf(ascending: Float64Array): { places: number[]; heights: number[] } | undefined {
  const [from, span] = [ascending[0]!, ascending.at(-1)! - ascending[0]!];
  if (!(span > 0)) return undefined;
  const quartileGap = quantileOfSorted(ascending, 0.75) - quantileOfSorted(ascending, 0.25);
  const bandwidth = 0.9 * Math.min(sd(ascending), quartileGap / 1.34 || Infinity) * ascending.length ** -0.2;
  // Each value is shared between its two nearest steps, so the cost does not grow with the square of the rows.
  const weights = new Float64Array(steps + 2);
  for (const value of ascending) {
    const place = ((value - from) / span) * steps;
    weights[Math.floor(place)]! += 1 - (place % 1);
    weights[Math.floor(place) + 1]! += place % 1;
  }
  const places = Array.from({ length: steps + 1 }, (_, step) => from + (span * step) / steps);
  const kernel = weights.map((_, gap) => Math.exp(-0.5 * ((gap * span) / steps / bandwidth) ** 2));
  const heights = places.map((_, step) =>
    weights.reduce((sum, weight, other) => sum + weight * kernel[Math.abs(other - step)]!, 0),
  );
  const peak = Math.max(...heights);
  return { places, heights: heights.map((height) => height / peak) };
}

function outline(spread: Spread, log: boolean, area: Area, pen: Pen): Json[] {
  const { at, series, ascending } = spread;
  const density = densityOf(log ? ascending.filter((value) => value > 0).map(Math.log10) : ascending);
  if (!density) return [];
  const half = halfWidth(spread, 0.95, 6, area, pen);
  const y = density.places.map((place) => (log ? 10 ** place : place));
  const side = (sign: number): number[] => density.heights.map((height) => at + sign * half * height);
  const look = { ...series, color: spread.fill };
  const line = { color: series.color, width: pen.lines.thin, simplify: false };
  return [
    filledShape(
      [...side(1), ...side(-1).reverse(), side(1)[0]!],
      [...y, ...y.toReversed(), y[0]!],
      look,
      pen,
      line,
    ),
  ];
}

function draw(groups: Groups, points: boolean, pen: Pen, table: Table): Plot {
  const { spreads, scene } = spreadScene(groups, table, pen, points ? 0.75 : 0.4);
  const { ink, background } = pen.style.theme;
  return {
    ...scene,
    async marks(area) {
      const narrow = spreads.map((spread) => ({
        ...spread,
        width: 1.6 * halfWidth(spread, 0.95, 6, area, pen),
      }));
      const dots = points
        ? await swarmMarks(narrow, within(table, groups.value).values, groups.rows.table.rowCount, area, pen)
        : { traces: [] };
      const boxes = lineTrace(
        spreads.flatMap(({ at }) => [at, at, null]),
        spreads.flatMap(({ quartiles }) => [quartiles[0], quartiles[2], null]),
        ink,
        pen.lines.thick * 2,
      );
      const marker = {
        color: background,
        size: pen.sizes.tick * 0.45,
        line: { color: ink, width: pen.lines.thin },
      };
      const medians = pointTrace(
        spreads.map(({ at }) => at),
        spreads.map(({ quartiles }) => quartiles[1]),
        marker,
      );
      const outlines = spreads.flatMap((spread) => outline(spread, scene.y.kind === 'log', area, pen));
      return { ...dots, traces: [...outlines, ...dots.traces, boxes, medians] };
    },
  };
}

export const violin: ChartType = {
  name: 'violin',
  summary: 'The density of each group, with its median and quartiles.',
  keys: { ...groupKeys, points: 'Draws each observation too.' },
  plan(input) {
    const groups = planSpreads(input);
    const points = Boolean(input.spec.points);
    return {
      ...groupFacts(groups),
      description: keySentence(
        `outlines, kernel density of ${noun(groups.value)}${groups.color ? `, split by ${noun(groups.color)}` : ''}, cut at the extreme values and scaled to equal width`,
        'open circles, medians',
        'thick lines, interquartile ranges',
        points && `points, ${pointWords(groups.rows)}`,
      ),
      alt: `Violin plot of ${plainNoun(groups.value)}${groupWords(groups)}.`,
      draw: (pen, table) => draw(groups, points, pen, table),
    };
  },
};
