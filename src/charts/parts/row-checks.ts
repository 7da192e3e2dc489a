import { SpecError } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import { rowsOf, unitsOf } from '../../evidence/units.js';
import { formatAt } from '../../prose/numbers.js';
import { isMissing, keyAt, quoteCell } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, PanelKey, Rows } from '../chart-type.js';

/** The same column, in a table that holds only some of the rows. */
export function within<Kind extends Column>(table: Table, column: Kind): Kind {
  return table.columns.get(column.name) as Kind;
}

/** A row as a message names it: `site` "North" and `year` "2020". */
export function nameRow(table: Table, columns: readonly Column[], row: number): string {
  return listOf(
    columns.map((column) => `\`${column.name}\` ${quoteCell(keyAt(within(table, column), row) ?? '')}`),
  );
}

/** Refuses rows that would share one mark, since to add or average them unasked could print a wrong number. */
export function refuseRepeats(
  input: PanelInput,
  table: Table,
  columns: readonly Column[],
  key: PanelKey,
  mark: string,
): void {
  const apart = input.spec.facet ? [...columns, input.column('facet')] : columns;
  const units = unitsOf(apart.map((column) => within(table, column)));
  for (let unit = 0; units.count < table.rowCount; unit++) {
    const rows = rowsOf(units, unit);
    if (rows.length === 1) continue;
    throw new SpecError(
      `${table.name} has ${countOf(rows.length, 'row')} for ${nameRow(table, apart, rows[0]!)}, but each ${mark} takes one. Choose one with \`where\`, or combine them in the table.`,
      [key],
    );
  }
}

/** Refuses a negative value, which no length or area can show. */
export function refuseNegatives(
  table: Table,
  values: NumberColumn,
  names: readonly Column[],
  key: PanelKey,
  mark: string,
): void {
  const own = within(table, values).values;
  const row = own.findIndex((value) => value < 0);
  if (row < 0) return;
  throw new SpecError(
    `\`${values.name}\` is ${own[row]} for ${nameRow(table, names, row)}, but ${mark} cannot be negative. Correct the table, or choose another type.`,
    [key],
  );
}

/** The rows of a chart that is a whole, in which one row left out would change the meaning of the rest. */
export function completeRows(
  input: PanelInput,
  needs: Partial<Record<PanelKey, Column | readonly Column[]>>,
  naming: readonly Column[],
): Rows {
  const needed = Object.entries(needs).flatMap(([key, columns]) =>
    [columns].flat().map((column) => ({ key, column })),
  );

  const { table } = input.rows([], naming);
  for (const { key, column } of needed) {
    const own = within(table, column);
    const row = own.values.findIndex((_, index) => isMissing(own, index));
    if (row < 0) continue;
    const known = needed.map((need) => need.column).filter((other) => !isMissing(within(table, other), row));
    throw new SpecError(
      `${table.name} has no \`${column.name}\` in ${known.length > 0 ? `the row for ${nameRow(table, known, row)}` : 'one row'}, and this chart would mislead without it. Fill it in, or leave the row out with \`where\`.`,
      [key],
    );
  }
  return input.rows(
    needed.map(({ column }) => column),
    naming,
  );
}

/** Refuses more marks than a page can hold. */
export function refuseCrowd(count: number, most: number, things: string, key: PanelKey): void {
  if (count <= most) return;
  throw new SpecError(
    `This would draw ${countOf(count, things, things)}, and no more than ${formatAt(most, 0)} can be read. Choose fewer with \`where\`, or group them in the table.`,
    [key],
  );
}
