import { countOf } from '../base/words.js';
import { printable, type Paint } from '../report/paint.js';
import type { ColumnSummary, Inspection } from './inspect.js';

function shorten(text: string, length: number): string {
  const line = [...printable(text).replace(/\s+/g, ' ')];
  return line.length > length ? `${line.slice(0, length - 1).join('')}…` : line.join('');
}

function cellText(value: string | number | null | undefined): string {
  if (typeof value !== 'number') return value ?? '·';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(10)));
}

function valuesText({ min, max, distinct, values }: ColumnSummary): string {
  if (values) return distinct! > 6 ? `${distinct} values: ${values.join(', ')}` : values.join(', ');
  return min === undefined ? '' : `${cellText(min)} to ${cellText(max)}`;
}

/** Lines of aligned columns, the first in bold. Columns past `width` are left out. */
function layOut(rows: string[][], paint: Paint, width = Infinity): string[] {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  let used = 0;
  const shown = Math.max(1, widths.filter((own) => (used += own + 2) <= width).length);
  return rows.map((row, index) => {
    const cells = row.slice(0, shown).map((cell, column) => cell.padEnd(widths[column]!));
    const line = [...cells, ...(shown < row.length ? ['…'] : [])].join('  ').trimEnd();
    return index === 0 ? paint('bold', line) : line;
  });
}

/** An inspection for a terminal that is `width` characters wide. */
export function inspectionText(inspection: Inspection, paint: Paint, width = 120): string {
  const { table, format, read, schema, rows, columns, head, problems } = inspection;
  const summary = columns.map((column) => {
    const label = column.label + (column.unit ? ` (${column.unit})` : '');
    const texts = [column.name, column.type, label, String(column.missing), valuesText(column)];
    return texts.map((text) => shorten(text, 48));
  });
  const first = [columns.map(({ name }) => name), ...head].map((row) =>
    row.map((value) => shorten(cellText(value), 24)),
  );
  const blocks = [
    [
      `${paint('bold', printable(table))}: ${countOf(rows, 'row')}, ${countOf(columns.length, 'column')}`,
      printable(
        `Read as ${[format, ...read].join(', ')}. ${schema ? `Its schema is ${schema}.` : 'It has no schema.'}`,
      ),
    ],
    layOut([['column', 'type', 'label', 'missing', 'values'], ...summary], paint),
    head.length > 0 ? layOut(first, paint, width) : [],
    problems.map((problem) => `${paint('yellow', '!')} ${printable(problem)}`),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
