import { isDeepStrictEqual } from 'node:util';
import type { Where } from '../../claims/check-spec.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { takeSample } from '../../evidence/sample.js';
import type { CheckResult, Sample } from '../../evidence/types.js';
import { unitsOf } from '../../evidence/units.js';
import { holds } from '../../evidence/where.js';
import { columnOf, isMissing, keyAt, keysOf, numbersOf } from '../../tables/columns.js';
import type { Column, Table } from '../../tables/types.js';
import type { Rows, TestedCheck } from '../chart-type.js';
import type { PanelSource } from './source.js';

/** The series or the facet of the rows that have none. */
export const missingKey = '\u0000missing';

function withColumns(table: Table, columns: readonly Column[]): Table {
  const changed = columns.map((column): [string, Column] => [column.name, column]);
  return { ...table, columns: new Map([...table.columns, ...changed]) };
}

function withGapsNamed(column: Column): Column {
  const { values } = column;
  if (!values.some((_, row) => isMissing(column, row))) return column;
  return {
    ...column,
    kind: 'text',
    values: Array.from(values as ArrayLike<unknown>, (_, row) => keyAt(column, row) ?? missingKey),
    order: [...keysOf(column), missingKey],
    levels: new Map([...column.levels, [missingKey, 'Not recorded']]),
  };
}

/** A column as it was before its gaps were named. */
export function withGaps(column: Column): Column {
  if (column.kind !== 'text' || !column.levels.has(missingKey)) return column;
  return { ...column, values: column.values.map((value) => (value === missingKey ? null : value)) };
}

/** A column that a type makes from one of the table's has that one's name, then this mark. */
export const derivedMark = '\u0000';

/** No row lacks a series or a facet, unless the type needs it to. */
function withSplits(table: Table, splits: readonly string[], needs: readonly string[]): Table {
  const loose = splits.filter((name) => !needs.includes(name));
  return withColumns(
    table,
    loose.map((name) => withGapsNamed(table.columns.get(name)!)),
  );
}

/** The rows that the check tested, less any that lack a value to draw. Nothing where they lack a column. */
function fromSample(sample: Sample, needs: readonly Column[], splits: readonly string[]): Sample | undefined {
  const names = needs.map(({ name }) => name);
  if (![...names, ...splits].every((name) => sample.table.columns.has(name))) return undefined;
  const { table, leftOut, rows } = takeSample(sample.table, { needs: names });
  const numbers = needs.filter(({ kind }) => kind !== 'text').map(({ name }) => numbersOf(table, name, []));
  return {
    table: withSplits(withColumns(table, numbers), splits, names),
    leftOut: sample.leftOut + leftOut,
    rows,
  };
}

/** Whether these columns leave each of the check's units whole. */
function keepsUnits(table: Table, units: readonly string[], names: readonly string[]): boolean {
  const count = (of: readonly string[]): number => unitsOf(of.map((name) => columnOf(table, name, []))).count;
  return count(units) === count([...units, ...names]);
}

/**
 * The check's `where` under the figure's. An axis is there to show several values, so it is not held to the one that
 * the check picked: a test at week 12 stands on the whole time course. Nor are the series or the facets of a `reported`
 * check, which picks one row of many estimates.
 */
export function whereOf(spec: PanelSpec, check: CheckResult | undefined): Where {
  const isSpread = (name: string, condition: Where[string]): boolean =>
    check?.spec.estimate === 'reported'
      ? [spec.x, spec.y, spec.color, spec.facet].includes(name)
      : [spec.x, spec.y].includes(name) && typeof condition !== 'object';
  const inherited = Object.entries(check?.spec.where ?? {}).filter((entry) => !isSpread(...entry));
  return { ...Object.fromEntries(inherited), ...spec.where };
}

/** The rows that a panel draws: its check's own, wherever the spec allows. */
export function rowsToDraw(
  spec: PanelSpec,
  { table, check }: PanelSource,
  needs: readonly Column[],
  by: readonly Column[],
): Rows {
  const splits = (['color', 'facet'] as const).flatMap((key) =>
    spec[key] === undefined ? [] : columnOf(table, spec[key], [key]).name,
  );
  const { of, against, per, within, paired, by: grouping } = check?.spec ?? {};
  const names = needs.map(({ name }) => name);
  const measures =
    of === undefined || names.some((name) => name.split(derivedMark)[0] === of.trim().normalize());
  const tested = check?.estimate && measures ? (check as TestedCheck) : undefined;
  const where = whereOf(spec, check);
  const sample = isDeepStrictEqual(where, check?.spec.where ?? {}) ? tested?.estimate.sample : undefined;
  const tests = tested ? [grouping, within, paired].flatMap((name) => name ?? []) : [];
  const apart = [...by.map(({ name }) => name), ...splits];

  const reused = sample && fromSample(sample, needs, splits);
  const whole = reused?.table.rowCount === sample?.table.rowCount;
  if (reused && (per === undefined || (whole && keepsUnits(table, [per, ...tests], apart)))) {
    return { table: reused.table, leftOut: reused.leftOut, per, check: whole ? tested : undefined };
  }

  const groups = spec.where?.[grouping ?? ''] === undefined ? tested?.estimate.groups : undefined;
  // A row that belongs to no group is left out, and counted, as it is by the check.
  const compared = groups && columnOf(table, grouping!, []);
  const needed = compared ? [...names, compared.name] : names;
  const isCompared =
    compared &&
    holds(
      compared,
      groups.map(({ key }) => key),
    );
  const own = takeSample(withSplits(withColumns(table, needs), splits, needed), {
    where,
    per,
    needs: [...needed, ...(sample && against ? [against] : [])],
    by: [...apart, ...tests],
    only: isCompared && ((row) => isCompared(row) || isMissing(compared, row)),
  });
  const same = own.rows === sample?.rows && own.table.rowCount === sample.table.rowCount;
  return { table: own.table, leftOut: own.leftOut, per, check: same ? tested : undefined };
}
