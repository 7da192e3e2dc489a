import path from 'node:path';
import { escapeMarkdown } from '../../base/markdown.js';
import { countOf } from '../../base/words.js';
import type { Table } from '../../tables/types.js';
import { tableCsv } from './csv.js';
import type { Files, Submission } from './types.js';

const preface = `# Source data

Each file holds the rows that one figure or panel drew, after any filter and any averaging that its caption states. An
empty cell is a missing value. Text that a spreadsheet would take for a formula has an apostrophe put before it.`;

/** What the names of a file's columns leave unsaid. */
function legendOf(name: string, table: Table): string {
  const columns = [...table.columns.values()].map(({ name: column, label, unit }) => {
    const meaning = unit ? `${label} (${unit})` : label;
    return `- ${escapeMarkdown(column)}: ${escapeMarkdown(meaning)}`;
  });
  const origin = `${countOf(table.rowCount, 'row')}, from ${escapeMarkdown(table.name)}.`;
  return `## ${path.posix.basename(name)}\n\n${origin}\n\n${columns.join('\n')}`;
}

/** A CSV file for each panel that draws a table, and a page that gives their columns' labels and units. */
export function sourceDataFiles({ exhibits }: Submission): Files {
  const tables = exhibits.flatMap(({ sourceData }) => [...sourceData]);
  const files: Files = new Map(tables.map(([name, table]) => [name, tableCsv(table)]));
  if (tables.length === 0) return files;
  const legends = tables.map(([name, table]) => legendOf(name, table));
  return files.set('source-data/README.md', `${[preface, ...legends].join('\n\n')}\n`);
}
