import { FiglintError } from '../base/errors.js';
import { startOf } from '../base/problem.js';
import type { Source } from '../base/source.js';
import { isRecord } from '../base/yaml.js';
import type { Excerpt } from './parse.js';

export const isNotebook = (file: string): boolean => /\.ipynb$/i.test(file);

function cellsOf(source: Source): Record<string, unknown>[] {
  try {
    const { cells } = JSON.parse(source.text) as { cells: unknown[] };
    return cells.filter(isRecord);
  } catch (cause) {
    throw new FiglintError('This notebook cannot be read: it is not JSON with a list of `cells`.', {
      place: startOf(source.path),
      cause,
    });
  }
}

/** A Jupyter notebook as Quarto's Markdown, with each character's place in the JSON. */
export function notebookExcerpt(source: Source): Excerpt {
  const json = source.text;
  const keys = [...json.matchAll(/"source"\s*:\s*(?=["[])/g)].map((key) => key.index + key[0].length);
  const offsets: number[] = [];
  let text = '';
  let cursor = 0;

  const add = (made: string): void => {
    text += made;
    while (offsets.length < text.length) offsets.push(cursor);
  };
  const copy = (line: string): void => {
    cursor = json.indexOf('"', cursor) + 1;
    for (const unit of line.split('')) {
      offsets.push(cursor);
      text += unit;
      cursor += json[cursor] !== '\\' ? 1 : json[cursor + 1] === 'u' ? 6 : 2;
    }
    cursor++;
  };

  const cells = cellsOf(source).filter(
    (cell) => typeof cell.source === 'string' || Array.isArray(cell.source),
  );
  cells.forEach((cell, index) => {
    cursor = keys[index] ?? cursor;
    const code = cell.cell_type === 'code';
    if (code) add('``````{python}\n');
    for (const line of [cell.source].flat()) copy(String(line));
    add(code ? '\n``````\n\n' : '\n\n');
  });
  return { text, offsetOf: (index) => Math.min(offsets[index] ?? cursor, json.length) };
}
