import { SpecError, type KeyPath } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import { columnOf, numbersOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import { takeSample, type SampleOptions } from '../sample.js';
import type { Estimate, Sample } from '../types.js';

/** The check is sound, but these rows cannot answer it. */
export class NoEstimate extends SpecError {}

/** Something in the table that casts doubt on a result, and the key of the check that it bears on. */
export interface Doubt {
  path: KeyPath;
  message: string;
}

export interface Computed extends Omit<Estimate, 'intervalName'> {
  /** Why these rows give a value but no interval, as a clause. */
  noInterval?: string;
  doubt?: Doubt;
}

export type Estimator = (table: Table, check: CheckSpec, level: number) => Computed;

/** The column of numbers that a key of the check names. */
export function measured(table: Table, check: CheckSpec, key: 'of' | 'against' | 'n'): NumberColumn {
  const column = numbersOf(table, check[key]!, [key]);
  const isTime = key === 'against' && (check.estimate === 'slope' || check.estimate === 'correlation');
  if (column.kind === 'number' || isTime) return column;
  throw new SpecError(
    `\`${column.name}\` holds dates, but numbers are needed here. Name a column of numbers.`,
    [key],
  );
}

/** The rows of a check, cut down to the columns that it reads. */
export interface Rows extends Sample {
  numbers(column: Column): Float64Array;
}

/** Samples `columns` alone, which may be recoded versions of the table's own, so that a wide table is not copied. */
export function rowsFor(
  table: Table,
  check: CheckSpec,
  columns: readonly Column[],
  options: Pick<SampleOptions, 'by' | 'only'> = {},
): Rows {
  const unit = check.per === undefined ? [] : [columnOf(table, check.per, ['per'])];
  const keep = new Map([...unit, ...columns].map((column) => [column.name, column]));
  const needs = columns.map(({ name }) => name);
  const sample = takeSample(table, { ...options, where: check.where, per: unit[0]?.name, needs, keep });
  return {
    ...sample,
    numbers({ name }) {
      const values = sample.table.columns.get(name)!.values as Float64Array;
      if (!values.includes(Infinity) && !values.includes(-Infinity)) return values;
      throw new NoEstimate(
        `\`${name}\` holds an infinite value. Correct it, or leave it out with \`where\`.`,
      );
    },
  };
}

/** A sample whose rows, with all their columns, are gathered only if a figure asks for them. */
export function lazySample({ leftOut, rows }: Omit<Sample, 'table'>, gather: () => Table): Sample {
  let table: Table | undefined;
  return {
    leftOut,
    rows,
    get table() {
      return (table ??= gather());
    },
  };
}

/** The rows of a check and the sample that stands for them. There has to be at least one. */
export function sampleFor(...[table, check, columns, options]: Parameters<typeof rowsFor>): {
  rows: Rows;
  sample: Sample;
} {
  const rows = rowsFor(table, check, columns, options);
  const needs = columns.map(({ name }) => name);
  if (rows.rows === 0 && check.estimate !== 'count') throw noRows(table, check, needs, rows.leftOut);
  const { where, per } = check;
  return { rows, sample: lazySample(rows, () => takeSample(table, { ...options, where, per, needs }).table) };
}

function noRows(table: Table, { where, per }: CheckSpec, needs: string[], leftOut: number): NoEstimate {
  if (table.rowCount === 0) return new NoEstimate(`${table.name} has no rows.`);
  if (leftOut === 0) return new NoEstimate(`No row of ${table.name} passes \`where\`. Loosen it.`, ['where']);
  const names = [...new Set([...needs, ...(per ? [per] : [])])].map((name) => `\`${name}\``);
  const which = where ? 'that passes `where`' : `of ${table.name}`;
  return new NoEstimate(`Every row ${which} lacks a value of ${listOf(names, 'or')}.`);
}

/** What n counts: "1 row", or "5 units of `animal`". */
export function observations(count: number, { per }: CheckSpec): string {
  return per === undefined ? countOf(count, 'row') : `${countOf(count, 'unit')} of \`${per}\``;
}

/** "there is only 1 row". */
export function tooFew(count: number, check: CheckSpec): string {
  return `there ${count === 1 ? 'is' : 'are'} only ${observations(count, check)}`;
}

/** The unit of a change in a column. "5%" would read as a relative change. */
export function unitOfChange({ unit }: Column): string | undefined {
  return unit === '%' ? 'percentage points' : unit;
}
