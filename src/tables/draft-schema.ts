import { Document, isMap, isSeq } from 'yaml';
import { keysOf } from './columns.js';
import type { TableFile } from './read.js';
import type { Column, Table } from './types.js';

function typeOf(column: Column): string {
  if (column.kind === 'date') return 'date';
  if (column.kind !== 'text') {
    // A measurement may be whole today and not tomorrow.
    return !column.unit && column.values.every((value) => Number.isNaN(value) || Number.isInteger(value))
      ? 'int64'
      : 'float64';
  }
  const keys = keysOf(column);
  if (keys.length > 0 && keys.every((key) => key === 'true' || key === 'false')) return 'bool';
  return keys.length > 0 && keys.length <= 12 && keys.length * 2 <= column.values.length
    ? 'category'
    : 'string';
}

function draftColumn(column: Column): object {
  const { name, label, unit } = column;
  // A type would silence the message that says what is wrong with the column.
  if (column.kind === 'text' && (column.stray ?? column.doubt)) return { name, label, unit };
  const dtype = typeOf(column);
  return { name, dtype, label, unit, allowed: dtype === 'category' ? keysOf(column) : undefined };
}

function schemaText(entries: object[]): string {
  const document = new Document({ columns: entries });
  document.commentBefore =
    ' A draft. Check each label, and add the units. A column also takes range, nullable and levels.';
  const columns = document.get('columns');
  if (isSeq(columns)) for (const column of columns.items) if (isMap(column)) column.flow = true;
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** The text of a schema that the loaded columns of `table` satisfy, for the author to complete. */
export function draftSchema(table: Table): string {
  return schemaText([...table.columns.values()].map(draftColumn));
}

/** The same for every column of a file, however large: only one is held at a time. */
export async function draftSchemaOf(table: TableFile): Promise<string> {
  const entries: object[] = [];
  for (const name of table.columnNames) entries.push(draftColumn(await table.column(name)));
  return schemaText(entries);
}
