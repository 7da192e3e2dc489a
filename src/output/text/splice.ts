import type { Edit } from '../../base/problem.js';
import { lineEnding, placeAt, type Source } from '../../base/source.js';

/** The text between two offsets, with the edits that lie there. An edit inside an earlier one is left out. */
export function spliced(text: string, edits: readonly Edit[], from = 0, to = text.length): string {
  let result = '';
  let at = from;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < at || edit.end > to) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, to);
}

/** Lines that start at `offset`, kept inside the list or the quotation that is open there. */
export function indentedAt(source: Source, offset: number, lines: string): string {
  const before = source.text.slice(offset - placeAt(source, offset).column + 1, offset);
  const margin = before.replace(/[^>\t]/g, ' ');
  return lines
    .split(/\r\n?|\n/)
    .map((line, index) => (index === 0 ? line : line === '' ? margin.trimEnd() : margin + line))
    .join(lineEnding(source));
}
