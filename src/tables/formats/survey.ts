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

function surveyLines({ workspace: { limits }, file, name }: Request): void {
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
    enforce(limits, 'table-rows', rows - marginLines, name);
    enforce(limits, 'table-bytes', fields * bytesPerField, `${name}, once read,`);
  });
}

/** The rows of JSON are the items of its longest list or, in JSON Lines, the values at its top. */
function surveyJson({ workspace: { limits }, file, name }: Request): void {
  const items = new Float64Array(8);
  const state = { depth: 0, quoted: false, escaped: false };
  eachChunk(file, (chunk) => {
    let { depth, quoted, escaped } = state;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at]!;
      if (quoted) {
        quoted = escaped || byte !== quote;
        escaped = !escaped && byte === backslash;
      } else if (byte === quote) quoted = true;
      else if (byte === comma && depth < items.length) items[depth]!++;
      // Square and curly brackets differ in one bit.
      else if ((byte | 32) === 123 && ++depth < items.length) items[depth] = 0;
      else if ((byte | 32) === 125 && --depth === 0) items[0]!++;
    }
    Object.assign(state, { depth, quoted, escaped });
    enforce(limits, 'table-rows', Math.max(...items) - marginLines, name);
  });
}

/** Refuses a large text file that has too many rows or fields. */
export function surveyText(request: Request, size: number, isJson: boolean): void {
  if (size >= worthSurveying) (isJson ? surveyJson : surveyLines)(request);
}
