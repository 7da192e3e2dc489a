import type { Edit, Place } from './problem.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A text file, decoded. `text` keeps its line endings and has no byte-order mark. */
export interface Source {
  /** An absolute path. */
  path: string;
  text: string;
  encoding: Encoding;
  bom: boolean;
}

export function sourceOf(path: string, text: string): Source {
  const bom = text.startsWith('\uFEFF');
  return { path, text: bom ? text.slice(1) : text, encoding: 'utf-8', bom };
}

const lineStarts = new WeakMap<Source, number[]>();

function startsOfLines(source: Source): number[] {
  let starts = lineStarts.get(source);
  if (!starts) {
    starts = [0];
    for (const ending of source.text.matchAll(/\r\n?|\n/g)) starts.push(ending.index + ending[0].length);
    lineStarts.set(source, starts);
  }
  return starts;
}

export function placeAt(source: Source, start: number, end = start): Place {
  const starts = startsOfLines(source);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= start) low = middle;
    else high = middle - 1;
  }
  return { file: source.path, line: low + 1, column: start - starts[low]! + 1, start, end };
}

/** The text of a line, counted from 1, without its ending. */
export function lineAt(source: Source, line: number): string {
  const starts = startsOfLines(source);
  return source.text.slice(starts[line - 1] ?? source.text.length, starts[line]).replace(/[\r\n]+$/, '');
}

/** The line ending that text added to this file should use. */
export function lineEnding(source: Source): string {
  return /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
}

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
