import { unitsOf } from '../../evidence/units.js';
import { takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows } from '../chart-type.js';
import { largest } from './boxes.js';
import { countsBy, optionalColumn, subsetsOf } from './counts.js';
import { within } from './row-checks.js';
import { boundsOf, planErrors, settleErrors, summarise, type Errors } from './summary.js';
import { noun } from './words.js';

/** For the types that draw one row a mark: where several rows share a mark, it is their mean. */
export interface Means {
  averaged: boolean;
  errors: Errors;
  /** In Markdown: "mean body mass", or "body mass" where nothing is averaged. */
  words: string;
  facts: Pick<PanelPlan, 'rows' | 'counts'>;
  /** One row for each mark, with the ends of its error bar. */
  of(table: Table): { table: Table; low: number[]; high: number[] };
}

export function planMeans(input: PanelInput, rows: Rows, by: readonly Column[], value: NumberColumn): Means {
  const apart = [...by, optionalColumn(input, 'facet') ?? []].flat();
  const { starts } = unitsOf(apart.map((column) => within(rows.table, column)));
  const most = largest(starts.subarray(1).map((end, mark) => end - starts[mark]!));
  const errors = settleErrors(planErrors(input, value), most);
  const averaged = most > 1;
  return {
    averaged,
    errors,
    words: (averaged ? `${errors.centre} ` : '') + noun(value),
    facts: { rows, counts: averaged ? countsBy(input, rows.table, by) : [] },
    of(table) {
      const subsets = subsetsOf(table, by).sort((a, b) => a.rows[0]! - b.rows[0]!);
      const { y, low, high } = boundsOf(
        subsets.map((subset) => summarise(table, value, subset.rows, errors)),
      );
      const firsts = takeRows(
        table,
        subsets.map((subset) => subset.rows[0]!),
      );
      const columns = new Map(firsts.columns).set(value.name, { ...value, values: Float64Array.from(y) });
      return { table: { ...firsts, columns }, low, high };
    },
  };
}
