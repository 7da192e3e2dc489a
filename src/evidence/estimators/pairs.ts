import { SpecError } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import { columnOf, isMissing, keyAt } from '../../tables/columns.js';
import type { Column, Table } from '../../tables/types.js';
import { codesOf, unitsOf } from '../units.js';
import { holds, rowsPassing, type RowTest } from '../where.js';
import { NoEstimate, rowsFor, type Rows } from './estimator.js';

/** The two groups of a comparison, and the columns that it reads. */
export interface Design {
  of: Column;
  by: Column;
  keys: [string, string];
  /** Whether a row of the table is in either group, or names none and so counts as left out. */
  only: RowTest;
}

/** For each id, its row in each group, or −1. */
function partners(table: Table, id: Column, { by, keys }: Design): [Int32Array, Int32Array] {
  const ids = table.columns.get(id.name)!;
  const { codes, count } = codesOf(ids.values);
  const isFirst = holds(table.columns.get(by.name)!, [keys[0]]);
  const rows: [Int32Array, Int32Array] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
  codes.forEach((code, row) => {
    const side = isFirst(row) ? 0 : 1;
    if (rows[side][code]! >= 0) {
      throw new SpecError(
        `\`${id.name}\` is \`${keyAt(ids, row)}\` more than once in the group \`${keys[side]}\`, so the rows cannot be paired. Correct the ids, or average the repeats with \`per: ${id.name}\`.`,
        ['paired'],
      );
    }
    rows[side][code] = row;
  });
  return rows;
}

/** Pairs within a unit are not independent, and to count each would undo `per`. */
function requireOneIdPerUnit({ table }: Rows, unit: string, id: Column, by: Column): void {
  if (unitsOf([columnOf(table, unit, ['per']), table.columns.get(by.name)!]).count === table.rowCount) return;
  throw new SpecError(
    `A unit of \`${unit}\` has several values of \`${id.name}\`, so its mean has no one partner. Write \`paired: ${unit}\`.`,
    ['paired'],
  );
}

/** A partner whose value is missing is ordinary. One with no row at all may be a mistyped id. */
function describeUnmatched(table: Table, check: CheckSpec, id: Column, design: Design): string | undefined {
  const { by, keys, only } = design;
  const listed = rowsFor(table, { ...check, per: undefined }, [by, id], { only }).table;
  const ids = listed.columns.get(id.name)!;
  const { codes, count } = codesOf(ids.values);
  const isFirst = holds(listed.columns.get(by.name)!, [keys[0]]);
  const sides = new Uint8Array(count);
  codes.forEach((code, row) => (sides[code]! |= isFirst(row) ? 1 : 2));
  const lone = new Set(
    Array.from(rowsPassing(listed.rowCount, [(row) => sides[codes[row]!] !== 3]), (row) => keyAt(ids, row)),
  );
  if (lone.size === 0) return undefined;
  const named = [...lone].slice(0, 5).map((key) => `\`${key}\``);
  if (lone.size > named.length) named.push(`${lone.size - named.length} more`);
  return `${countOf(lone.size, 'value')} of \`${id.name}\` ${lone.size === 1 ? 'has' : 'have'} no partner in the other group: ${listOf(named)}. Unmatched pairs are left out. Correct the ids, or add each missing row with an empty \`${design.of.name}\`.`;
}

export interface Pairs {
  rows: Rows;
  /** The rows of each group, pair by pair. */
  sides: [Int32Array, Int32Array];
  /** Whether a row of the table is in a complete pair. */
  only: RowTest;
  unmatched?: string;
}

/** Matches the two groups by id, and keeps the complete pairs. */
export function pairRows(table: Table, check: CheckSpec, design: Design): Pairs {
  const id = columnOf(table, check.paired!, ['paired']);
  const { of, by } = design;
  const take = (only: RowTest): Rows => rowsFor(table, check, [of, by, id], { by: [by.name, id.name], only });
  let rows = take(design.only);
  if (check.per !== undefined) requireOneIdPerUnit(rows, check.per, id, by);
  let sides = partners(rows.table, id, design);
  const [first, second] = sides;
  const lone = rowsPassing(first.length, [(pair) => first[pair]! < 0 || second[pair]! < 0]);
  if (lone.length === first.length) {
    throw new NoEstimate(
      `No value of \`${id.name}\` has a \`${of.name}\` in both groups, so there are no pairs. Correct the ids, or remove \`paired\`.`,
      ['paired'],
    );
  }
  if (lone.length === 0) return { rows, sides, only: design.only };

  const { values } = rows.table.columns.get(id.name)!;
  const dropped = new Set(Array.from(lone, (pair) => values[Math.max(first[pair]!, second[pair]!)]));
  const only: RowTest = (row) => design.only(row) && !isMissing(id, row) && !dropped.has(id.values[row]);
  const selected = rows.rows + rows.leftOut;
  rows = take(only);
  sides = partners(rows.table, id, design);
  const unmatched = describeUnmatched(table, check, id, design);
  return { rows: { ...rows, leftOut: selected - rows.rows }, sides, only, unmatched };
}
