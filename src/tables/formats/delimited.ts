import { enforce } from '../../base/limits.js';
import { splitFields } from './fields.js';
import { faultAt, type RawTable, type Request } from './format.js';
import { tableOfGrid } from './grid.js';
import { commonest } from './margins.js';
import { bytesPerField, marginLines } from './survey.js';

/** In the order that settles a tie: a file with as many semicolons as commas has decimal commas. */
const delimiterNames = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'bars'],
]);

/** How many of the first rows `delimiter` splits into the same number of fields, if that is more than one. */
function agreement(head: string, delimiter: string): number {
  if (!head.includes(delimiter)) return 0;
  const grid = splitFields(head, delimiter);
  const rows = Array.from({ length: Math.min(grid.height, 200) }, (_, row) => row);
  const widths = rows.filter((row) => grid.width(row) > 1 || grid.cell(row, 0) !== null).map(grid.width);
  const split = widths.filter((width) => width > 1);
  const usual = commonest(split);
  if (split.length * 2 < widths.length && split.length < 2) return 0;
  return split.filter((width) => width === usual).length - (grid.badQuote === undefined ? 0 : 0.5);
}

/** One name over numbers such as 1,5 is one column with decimal commas. */
function isOneColumn(lines: string[]): boolean {
  const [header = '', ...rows] = lines;
  return (
    !/[,;\t|]/.test(header) &&
    rows.every((row) => /^[-+]?[\d.]+(,\d+)*$|^[^,;\t|\d]*$/.test(row)) &&
    rows.some((row) => row.includes(','))
  );
}

function guessDelimiter(text: string, file: string): string {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  if (declared) return declared;
  const start = text.length > 65_536 ? text.slice(0, Math.max(text.lastIndexOf('\n', 65_536), 32_768)) : text;
  const head = start.replace(/^(?:#.*[\r\n]+)+(?=.)/, '');
  if (isOneColumn(head.trim().split(/ *[\r\n]+ */, 200))) return '';
  const [best] = [...delimiterNames.keys()]
    .map((delimiter) => ({ delimiter, score: agreement(head, delimiter) }))
    .sort((a, b) => b.score - a.score);
  if (best!.score > 0) return best!.delimiter;
  // R's write.table puts spaces between quoted names, whatever the file is called.
  const maySpace = !/\.[ct]sv$/i.test(file) || /^"[^"\r\n]+" "/.test(head);
  return maySpace && agreement(head, ' ') > 1 ? ' ' : '';
}

export function readDelimited(request: Request, whole: string): RawTable {
  const { workspace, name, schema } = request;
  const delimiter = schema.read.delimiter ?? guessDelimiter(whole, request.file);
  // Old programs end a file with Ctrl-Z.
  let text = whole.endsWith('\x1a') ? whole.slice(0, -1) : whole;
  if (delimiter === ' ') text = text.replace(/(?<![ \t])[ \t]+$/gm, '');
  const fields = splitFields(text, delimiter, (rows, count) => {
    enforce(workspace.limits, 'table-rows', rows - marginLines, name);
    enforce(workspace.limits, 'table-bytes', count * bytesPerField, `${name}, once read,`);
  });
  if (fields.badQuote !== undefined) {
    throw faultAt(
      request,
      fields.badQuote,
      `Line ${fields.badQuote} of ${name} opens a quotation mark that does not close at the end of a field. Close it, and double each mark inside the field, as in "5"" nail".`,
    );
  }
  const separated = delimiterNames.get(delimiter) ?? (delimiter === ' ' ? 'spaces' : `"${delimiter}"`);
  const table = tableOfGrid(request, fields);
  return {
    ...table,
    format: delimiter === '\t' ? 'TSV' : 'CSV',
    notes: [...(delimiter ? [`separated by ${separated}`] : []), ...table.notes],
    continental: delimiter === ';',
  };
}
