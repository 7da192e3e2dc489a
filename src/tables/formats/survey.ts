import { enforce } from '../../base/limits.js';
import { eachChunk } from '../bytes.js';
import type { Request } from './format.js';

/* A text table is counted before it is held in memory, so that one past a limit is refused at little cost. */

/** A smaller file is cheap to read, and is then counted exactly. */
const worthSurveying = 8_000_000;
/** Lines that may be a title or notes. */
export const marginLines = 1000;
/** What the offset of one field takes, once read. */
export const bytesPerField = 4;

const [tab, lineFeed, carriageReturn, quote, comma, semicolon, backslash] = [9, 10, 13, 34, 44, 59, 92];

/** A count this small may be of a title's lines or a record's keys, and the table is cheap to count exactly. */
function limitRows({ workspace, name }: Request, rows: number): void {
  if (rows > marginLines) enforce(workspace.limits, 'table-rows', rows, name);
}

function surveyLines(request: Request): void {
  const { workspace, file, name } = request;
  const state = { rows: 0, fields: 0, quoted: false, filled: false };
  eachChunk(file, (chunk) => {
    let { rows, fields, quoted, filled } = state;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at]!;
      if (byte === quote) quoted = !quoted;
      else if (quoted) continue;
      else if (byte === lineFeed || byte === carriageReturn) {
        if (filled) rows++;
        filled = false;
      } else if (byte === comma || byte === semicolon || byte === tab) fields++;
      else if (byte > 0) filled = true;
    }
    Object.assign(state, { rows, fields, quoted, filled });
    // The header is no row, and the last line may have no ending.
    limitRows(request, rows + Number(filled) - 1);
    enforce(workspace.limits, 'table-bytes', fields * bytesPerField, `${name}, once read,`);
  });
}

/** The rows of JSON are the items of its longest list or, in JSON Lines, the values at its top. */
function surveyJson(request: Request): void {
  const items = new Float64Array(8);
  const state = { depth: 0, quoted: false, escaped: false };
  eachChunk(request.file, (chunk) => {
    let { depth, quoted, escaped } = state;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at]!;
      if (quoted) {
        quoted = escaped || byte !== quote;
        escaped = !escaped && byte === backslash;
      } else if (byte === quote) quoted = true;
      else if (byte === comma && depth < items.length) items[depth]!++;
      // Square and curly brackets differ in one bit.
      else if ((byte | 32) === 123 && ++depth < items.length) items[depth] = 1;
      else if ((byte | 32) === 125 && --depth === 0) items[0]!++;
    }
    Object.assign(state, { depth, quoted, escaped });
    limitRows(request, Math.max(...items));
  });
}

/** Refuses a large text file that has too many rows or fields. */
export function surveyText(request: Request, size: number, isJson: boolean): void {
  if (size >= worthSurveying) (isJson ? surveyJson : surveyLines)(request);
}
