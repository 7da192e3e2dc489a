import type { Grid } from './grid.js';

/** A list of offsets that grows, at four bytes each. */
class Offsets {
  length = 0;
  items = new Uint32Array(1024);

  push(offset: number): void {
    if (this.length === this.items.length) {
      const longer = new Uint32Array(this.length * 2);
      longer.set(this.items);
      this.items = longer;
    }
    this.items[this.length++] = offset;
  }
}

export interface Fields extends Grid {
  /** The line of the first quotation mark that is not closed where a field ends. */
  badQuote?: number;
}

const [lineFeed, carriageReturn, space, tab, quote] = [10, 13, 32, 9, 34];

function unquote(field: string): string {
  const text = field.trim();
  // Excel is told to keep leading zeros with ="007".
  if (text.startsWith('="') && text.endsWith('"')) return text.slice(2, -1);
  return text.length > 1 && text[0] === '"' && text.endsWith('"')
    ? text.slice(1, -1).replaceAll('""', '"').trim()
    : text;
}

/** The offset after the quotation mark that closes the one at `open`, or 0 if none does. */
function closeQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === quote) at = text.indexOf('"', at + 2);
  return at + 1;
}

/**
 * Splits text as RFC 4180 does, with any line ending. Only the offsets of fields are kept, so that a column that
 * nobody asks for costs no strings, and each row keeps its line for messages. `watch` may stop a file that is too large.
 */
export function splitFields(
  text: string,
  delimiter: string,
  watch?: (rows: number, fields: number) => void,
): Fields {
  const [ends, firstFields, lines] = [new Offsets(), new Offsets(), new Offsets()];
  const separator = delimiter ? delimiter.charCodeAt(0) : lineFeed;
  const isPadding = (code: number): boolean =>
    (code === space || code === tab) && (code !== separator || separator === space);
  const endsField = (code: number): boolean =>
    code === separator || code === lineFeed || code === carriageReturn || Number.isNaN(code);
  let badQuote: number | undefined;
  let line = 1;

  function skipPadding(from: number): number {
    while (isPadding(text.charCodeAt(from))) from++;
    return from;
  }

  function endOfField(start: number): number {
    let at = skipPadding(start);
    if (text.charCodeAt(at) === quote) {
      const closed = closeQuote(text, at);
      if (closed && endsField(text.charCodeAt(separator === space ? closed : skipPadding(closed)))) {
        line += text.slice(at, closed).match(/\r\n?|\n/g)?.length ?? 0;
        at = closed;
      } else badQuote ??= line;
    }
    while (!endsField(text.charCodeAt(at))) at++;
    return at;
  }

  for (let at = 0; at < text.length; line++) {
    firstFields.push(ends.length);
    lines.push(line);
    do {
      ends.push((at = endOfField(at)));
      if (ends.length % 65_536 === 0) watch?.(lines.length, ends.length);
    } while (text.charCodeAt(at++) === separator && separator !== lineFeed);
    if (text.charCodeAt(at - 1) === carriageReturn && text.charCodeAt(at) === lineFeed) at++;
  }
  firstFields.push(ends.length);

  const width = (row: number): number => firstFields.items[row + 1]! - firstFields.items[row]!;
  const fieldAt = (field: number): string =>
    text.slice(field && ends.items[field - 1]! + 1, ends.items[field]);
  return {
    badQuote,
    height: lines.length,
    hasLines: true,
    width,
    rowNumber: (row) => lines.items[row]!,
    quoted: (row) => fieldAt(firstFields.items[row]!).trim().startsWith('"'),
    cell: (row, column) =>
      (column < width(row) && unquote(fieldAt(firstFields.items[row]! + column))) || null,
  };
}
