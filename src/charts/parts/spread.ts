import { pick, quantile, quantileOfSorted, sorted } from '../../evidence/statistics.js';
import type { Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import type { Area, Pen, Plot } from '../scene.js';
import {
  cellsOf,
  groupScene,
  levelProfiles,
  planGroups,
  rankedKeys,
  rolesOf,
  type Cell,
  type Groups,
} from './groups.js';
import { within } from './row-checks.js';
import { underInk } from './traces.js';

/* What box plots and violins share. */

/** A cell with its values in rising order, and their quartiles. */
export interface Spread extends Cell {
  fill: string;
  ascending: Float64Array;
  quartiles: [lower: number, median: number, upper: number];
}

export function planSpreads(input: PanelInput): Groups {
  const roles = rolesOf(input);
  const value = input.numbers(roles.valueKey, input.check?.spec.of);
  return planGroups(input, roles, value, { needs: [value], coloured: true });
}

export function spreadScene(
  groups: Groups,
  table: Table,
  pen: Pen,
  paleness: number,
): { spreads: Spread[]; scene: Omit<Plot, 'marks'> } {
  const [all, { values }] = [within(groups.rows.table, groups.value), within(table, groups.value)];
  const keys = rankedKeys(groups, (rows) => quantile(pick(all.values, rows), 0.5));
  const spreads = cellsOf(groups, keys, table, pen).map((cell) => {
    const ascending = sorted(pick(values, cell.rows));
    const quartiles = [0.25, 0.5, 0.75].map((q) => quantileOfSorted(ascending, q)) as Spread['quartiles'];
    return { ...cell, ascending, quartiles, fill: underInk(cell.series, paleness, pen) };
  });
  const { legend, ...rest } = groupScene(groups, keys, spreads, pen, 'fill', 2.2);
  const scene = {
    ...rest,
    legend: legend?.map((entry) => ({ ...entry, fill: underInk(entry.series, paleness, pen) })),
    y: pen.axis(groups.valueKey, groups.value, values),
    profiles: levelProfiles(
      spreads,
      spreads.map(({ quartiles }) => quartiles[1]),
      0.5,
    ),
  };
  return { spreads, scene };
}

/** Half of a mark's width along the categories: a `share` of its cell, and at most `ems` of text. */
export function halfWidth({ width }: Cell, share: number, ems: number, area: Area, pen: Pen): number {
  return Math.min(width * share, (ems * pen.sizes.tick) / Math.abs(area.x.along(1) - area.x.along(0))) / 2;
}
