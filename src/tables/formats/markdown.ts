import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { suggest } from '../../base/words.js';
import type { RawTable, Request } from './format.js';
import { gridOf, tableOfGrid } from './grid.js';

interface PipeTable {
  /** The headings that it stands under, the nearest last. */
  headings: string[];
  rows: (string | null)[][];
  lines: number[];
}

/** A cell or a heading without its emphasis, code marks, links and escapes. */
function plainText(markdown: string): string {
  return markdown
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/(?<![\\\p{L}\d])(\*{1,3}|_{1,3}|`)(?=\S)(.{0,500}?[^\s\\])\1(?![\p{L}\d])/gu, '$2')
    .replace(/<\/?(b|i|u|em|strong)>/g, '')
    .replace(/<br ?\/?>|&nbsp;/g, ' ')
    .replace(/\\([^\p{L}\d\s])/gu, '$1')
    .trim();
}

function splitRow(line: string): (string | null)[] {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) => plainText(cell) || null);
}

function isRule(line = ''): boolean {
  return line.includes('|') && splitRow(line).every((cell) => /^:?-+:?$/.test(cell ?? ''));
}

function headingAt(lines: string[], index: number): { depth: number; text: string } | undefined {
  const line = lines[index]!.trim();
  const marks = /^#{1,6}(?=\s)/.exec(line)?.[0];
  if (marks)
    return {
      depth: marks.length,
      text: plainText(line.slice(marks.length).replace(/\s#+$|\s\{[^{}]*\}$/, '')),
    };
  const underline = /^(=+|-+)\s*$/.exec(lines[index + 1] ?? '')?.[1];
  if (!underline || !line || lines[index - 1]?.trim()) return undefined;
  return { depth: underline[0] === '=' ? 1 : 2, text: plainText(line) };
}

/** Reads line by line, as a full Markdown parser takes minutes over a table of many thousand rows. */
function findTables(text: string): PipeTable[] {
  const lines = text
    .replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/[^\r\n]/g, ''))
    .split(/\r\n?|\n/);
  const tables: PipeTable[] = [];
  let headings: { depth: number; text: string }[] = [];
  let fence: string | undefined;
  for (let index = 0; index < lines.length; index++) {
    const marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(lines[index]!)?.[1];
    if (marks && (!fence || marks.startsWith(fence))) fence = fence ? undefined : marks;
    if (fence || marks) continue;
    const heading = headingAt(lines, index);
    if (heading) headings = [...headings.filter(({ depth }) => depth < heading.depth), heading];
    if (!lines[index]!.includes('|') || !isRule(lines[index + 1])) continue;
    const table: PipeTable = { headings: headings.map((above) => above.text), rows: [], lines: [] };
    for (; lines[index]?.includes('|'); index++) {
      if (table.rows.length === 1 && isRule(lines[index])) continue;
      table.rows.push(splitRow(lines[index]!));
      table.lines.push(index + 1);
    }
    index--;
    tables.push(table);
  }
  return tables;
}

function chooseTable({ file, part, name }: Request, tables: PipeTable[]): PipeTable {
  const fileName = path.basename(file);
  if (tables.length === 0)
    throw new FiglintError(`${fileName} holds no table with \`|\` between its columns.`);
  const slug = (text = ''): string =>
    text
      .normalize()
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, '');
  const candidates = [
    tables.filter((table) => table.headings.at(-1) === part),
    tables.filter((table) => slug(table.headings.at(-1)) === slug(part)),
    tables.filter((table) => table.headings.some((heading) => slug(heading) === slug(part))),
  ];
  const found = part === undefined ? tables : candidates.find((some) => some.length > 0);
  const headingsOf = (some: PipeTable[]): string[] => [
    ...new Set(some.flatMap((table) => table.headings.slice(-1))),
  ];
  if (!found)
    throw new FiglintError(
      `${fileName} has no table under a heading \`${part}\`.${suggest(part!, headingsOf(tables))}`,
    );
  if (found.length === 1) return found[0]!;
  const advice =
    headingsOf(found).length > 1
      ? `Name the heading above one, as in \`${fileName}#${headingsOf(found)[0]}\`.`
      : 'Give each a heading of its own, and name it after a `#`.';
  throw new FiglintError(`${name} holds ${found.length} tables. ${advice}`);
}

/** A column of cells such as `0.676 ± 0.007` becomes two: `Score` and `Score ±`. */
function splitSpreads([header = [], ...body]: PipeTable['rows']): void {
  const width = header.length;
  if (body.some((row) => row.length !== width)) return;
  for (let column = 0; column < width; column++) {
    const parts = body.map((row) => /^(\S*\d%?) ?(?:±|\+\/-) ?(\d\S*)$/.exec(row[column] ?? ''));
    if (!parts.some(Boolean)) continue;
    header.push(`${header[column]} ±`);
    body.forEach((row, index) => {
      const [, value = row[column] ?? null, spread = null] = parts[index] ?? [];
      row[column] = value;
      row.push(spread);
    });
  }
}

export function readMarkdown(request: Request, text: string): RawTable {
  const { rows, lines } = chooseTable(request, findTables(text));
  splitSpreads(rows);
  const { read } = request.schema;
  const schema = { ...request.schema, read: { ...read, headerRow: read.headerRow ?? lines[0] } };
  return { ...tableOfGrid({ ...request, schema }, gridOf(rows, lines, true)), format: 'Markdown' };
}
