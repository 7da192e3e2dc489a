import { lineEnding, placeAt, type Source } from '../../base/source.js';

/** Lines that start at `offset`, kept inside the list or the quotation that is open there. */
export function indentedAt(source: Source, offset: number, lines: string): string {
  const before = source.text.slice(offset - placeAt(source, offset).column + 1, offset);
  const margin = before.replace(/[^>\t]/g, ' ');
  return lines
    .split(/\r\n?|\n/)
    .map((line, index) => (index === 0 ? line : line === '' ? margin.trimEnd() : margin + line))
    .join(lineEnding(source));
}
