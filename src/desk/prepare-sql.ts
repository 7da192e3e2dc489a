import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { isFile } from '../base/files.js';

const tokens = /--.*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|[^\s'";(),]+|\S/g;

function tokensOf(sql: string): RegExpExecArray[] {
  return [...sql.matchAll(tokens)].filter(([token]) => !/^(--|\/\*)/.test(token));
}

/** Splits a script into its last statement, which gives the table, and all that comes before. */
export function splitScript(sql: string): { setup: string; query: string } {
  const all = tokensOf(sql);
  const last = all.findLast(([token]) => token !== ';');
  if (!last) return { setup: '', query: '' };
  const start = (all.findLast((token) => token[0] === ';' && token.index < last.index)?.index ?? -1) + 1;
  return { setup: sql.slice(0, start), query: sql.slice(start, last.index + last[0].length) };
}

/** Where the first statement that writes a file starts, if there is one. It could replace the data that it reads. */
export function firstWrite(sql: string): number | undefined {
  const all = tokensOf(sql);
  return all.find(([token], at) => {
    if (!/^(copy|export)$/i.test(token) || (at > 0 && all[at - 1]![0] !== ';')) return false;
    const end = all.findIndex(([other], index) => index > at && other === ';');
    return (
      /^export$/i.test(token) ||
      all.slice(at, end < 0 ? undefined : end).some(([other]) => /^to$/i.test(other))
    );
  })?.index;
}

/** The words and quoted strings of a script that look like paths. */
export function pathsIn(sql: string): string[] {
  const texts = tokensOf(sql).map(([token]) =>
    /^['"]/.test(token) ? token.slice(1, -1).replaceAll(token[0]!.repeat(2), token[0]!) : token,
  );
  return [...new Set(texts.filter((text) => /[^.]\.[a-z][a-z\d]{1,7}$|^[\w.][^*\n]*\/\*+$/i.test(text)))];
}

/** The files that a path or a pattern names, from `folder`. */
export function filesAt(folder: string, pattern: string): string[] {
  const file = path.resolve(folder, pattern);
  if (isFile(file)) return [file];
  if (!pattern.includes('*') || !isDynamicPattern(pattern)) return [];
  return globSync(pattern, { cwd: folder, absolute: true, expandDirectories: false })
    .map((found) => path.resolve(found))
    .sort();
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
