import { SpecError } from '../../base/errors.js';
import { capitalise } from '../../base/words.js';
import { numbersOf, takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';

/* `y: [train_loss, test_loss]` folds those columns into one of values, and one that tells which each came from. */

export const foldedSeries = 'y column';

export const foldedValues = (names: readonly string[]): string => names.join(', ');

/** The words that all the labels share: "Loss". */
function commonLabel(columns: readonly NumberColumn[]): string {
  const [first = [], ...rest] = columns.map(({ label }) => label.split(' '));
  const shared = first.filter((word) =>
    rest.every((words) => words.some((other) => other.toLowerCase() === word.toLowerCase())),
  );
  const label = shared.join(' ') || 'value';
  return /^\p{Ll}{3}/u.test(label) ? capitalise(label) : label;
}

/** One row for each value of these columns. An empty cell gives none. */
export function foldTable(table: Table, names: readonly string[]): Table {
  const columns = names.map((name, index) => numbersOf(table, name, ['y', index]));
  const { unit, kind } = columns[0]!;
  const odd = columns.findIndex((column) => column.unit !== unit || column.kind !== kind);
  if (odd >= 0) {
    throw new SpecError(
      `\`${names[0]}\` and \`${names[odd]}\` have different units, so they cannot share an axis. Give each a panel of its own.`,
      ['y', odd],
    );
  }
  const [rows, values, keys]: [number[], number[], string[]] = [[], [], []];
  for (const column of new Set(columns)) {
    column.values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      rows.push(row);
      values.push(value);
      keys.push(column.name);
    });
  }
  const levels = new Map(columns.map(({ name, label }) => [name, label]));
  const added: Column[] = [
    {
      name: foldedValues(names),
      kind,
      unit,
      label: commonLabel(columns),
      levels: new Map(),
      values: Float64Array.from(values),
    },
    { name: foldedSeries, kind: 'text', label: 'Quantity', levels, order: [...levels.keys()], values: keys },
  ];
  const long = takeRows(table, rows);
  return {
    ...long,
    columnNames: [...table.columnNames, ...added.map(({ name }) => name)],
    columns: new Map([...long.columns, ...added.map((column) => [column.name, column] as const)]),
  };
}
