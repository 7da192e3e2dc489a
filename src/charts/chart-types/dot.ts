import { parseExpectation } from '../../claims/expect.js';
import type { BaselineSpec } from '../../claims/figure-spec.js';
import { mix } from '../../style/color.js';
import type { Table } from '../../tables/types.js';
import type { ChartType, TestedCheck } from '../chart-type.js';
import {
  bySeries,
  cellsOf,
  groupFacts,
  groupKeys,
  groupScene,
  groupWords,
  levelProfiles,
  rankedKeys,
} from '../parts/groups.js';
import { planMeasure, type Measure } from '../parts/measures.js';
import { within } from '../parts/row-checks.js';
import { boundsOf, errorKey } from '../parts/summary.js';
import { swarmMarks } from '../parts/swarm.js';
import { errorBars, lineTrace, markerStyle, pointTrace } from '../parts/traces.js';
import { errorClause, keySentence, noun, pointWords } from '../parts/words.js';
import type { Pen, Plot } from '../scene.js';

function draw(measure: Measure, points: boolean, pen: Pen, table: Table): Plot {
  const { groups } = measure;
  const { theme } = pen.style;
  const all = groups.rows.table;
  const keys = rankedKeys(groups, (rows) => measure.of(all, rows).value);
  // With no observations around them, the dots of one category stand close together.
  const dots = cellsOf(groups, keys, table, pen).map((cell) => ({
    ...cell,
    ...measure.of(table, cell.rows),
    at: cell.slot + (cell.at - cell.slot) * (points ? 1 : 0.7),
  }));
  const { y, low, high } = boundsOf(dots);
  const values = points ? within(table, groups.value).values : new Float64Array();
  return {
    ...groupScene(groups, keys, dots, pen, 'point', points ? 2.2 : 1.2),
    y: { ...pen.axis(groups.valueKey, groups.value, y, low, high, values), unitless: measure.unitless },
    profiles: levelProfiles(dots, y),
    async marks(area) {
      const pale = dots.map((dot) => ({
        ...dot,
        series: { ...dot.series, color: mix(dot.series.color, theme.background, 0.6) },
      }));
      const swarm = points ? await swarmMarks(pale, values, all.rowCount, area, pen) : { traces: [] };
      const traces = bySeries(dots).map(([series, own]) => ({
        ...pointTrace(
          own.map(({ at }) => at),
          boundsOf(own).y,
          markerStyle(series, pen.sizes.tick * 0.62),
        ),
        ...errorBars(boundsOf(own), series.color, pen.lines.thick * 0.85),
      }));
      // Faint rules lead the eye from each name to its dot.
      const rules = lineTrace(
        keys.flatMap((_, slot) => [slot, slot, null]),
        keys.flatMap(() => [...area.y.range, null]),
        theme.grid,
        pen.lines.thin,
      );
      return {
        ...swarm,
        guides: area.turned && keys.length > 3 ? [rules] : [],
        traces: [...swarm.traces, ...traces],
      };
    },
  };
}

/** A lone reported estimate has no rows to be seen against, so it is set against what its claim expects. */
function thresholdsOf(check: TestedCheck | undefined, scaled: boolean): BaselineSpec[] {
  if (check?.spec.estimate !== 'reported' || check.spec.expect === undefined) return [];
  const { low, high } = parseExpectation(check.spec.expect, 'reported');
  const bounds = [...new Set([low, high])].filter(
    (bound) => Number.isFinite(bound) && (bound > 0 || !scaled),
  );
  const labels = bounds.length > 1 ? ['Lower threshold', 'Upper threshold'] : ['Threshold'];
  return bounds.map((value, index) => ({ kind: 'null', label: labels[index], value }));
}

export const dot: ChartType = {
  name: 'dot',
  summary: 'One dot for each category, with its error bar, on an axis that need not start at zero.',
  keys: { ...groupKeys, error: errorKey, points: 'Draws each observation too.' },
  plan(input) {
    const { spec } = input;
    const measure = planMeasure(input);
    const { groups, isMean, errorWords } = measure;
    const points = isMean && Boolean(spec.points);
    const several = groups.keys.length > 1 || groups.color !== undefined;
    const name = `${points ? 'large ' : ''}${several ? 'points' : 'point'}`;
    return {
      ...groupFacts(groups),
      description: keySentence(
        `${name}, ${measure.words}${groups.color ? `, marked by ${noun(groups.color)}` : ''}${spec.sort ? `, in ${spec.sort} order` : ''}`,
        errorClause('error bar', errorWords, several),
        points && `small points, ${pointWords(groups.rows)}`,
      ),
      alt: `Dot plot of ${measure.plain}${groupWords(groups)}.`,
      bareMeans: isMean && !points && !errorWords,
      fractions: measure.isShare,
      thresholds: several ? undefined : thresholdsOf(groups.rows.check, spec.scale !== undefined),
      draw: (pen, table) => draw(measure, points, pen, table),
    };
  },
};
