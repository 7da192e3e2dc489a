import fs from 'node:fs';
import path from 'node:path';
import { isInside, sha256, statOf } from '../base/files.js';
import type { Finding, Place } from '../base/problem.js';
import { placeAt } from '../base/source.js';
import { countOf, listOf } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { hashFile } from './bytes.js';
import { readProvenance, type FileRecord, type Provenance } from './provenance.js';
import type { TableFile } from './read.js';

/** Git changes the line endings of text between systems, which changes no content. */
function hasChanged(file: string, recorded: string | undefined, hash = hashFile(file)): boolean {
  if (hash === recorded) return false;
  if ((statOf(file)?.size ?? 0) > 50_000_000) return true;
  const text = fs.readFileSync(file, 'latin1');
  return !['\n', '\r\n'].some(
    (ending) => sha256(Buffer.from(text.replace(/\r?\n/g, ending), 'latin1')) === recorded,
  );
}

/** The input files and the script that have changed since, and those that are gone. */
export function changedSources(
  workspace: Workspace,
  provenance: Provenance,
): { record: FileRecord; file: string; gone: boolean }[] {
  const records = [...provenance.inputs, ...(provenance.script ? [provenance.script] : [])];
  return records.flatMap((record) => {
    const file = path.resolve(path.dirname(provenance.file), record.path);
    if (!record.sha256 || !(workspace.allowOutside || isInside(workspace.root, file))) return [];
    const gone = !workspace.has(file);
    return gone || hasChanged(file, record.sha256) ? [{ record, file, gone }] : [];
  });
}

function shapeChange({ raw, columnNames }: TableFile, { rows, columns }: Provenance): string | undefined {
  if (rows !== undefined && rows !== raw.rowCount)
    return `has ${countOf(raw.rowCount, 'row')}, but its provenance records ${rows}`;
  const lost = (columns ?? []).filter((name) => !columnNames.includes(name)).map((name) => `\`${name}\``);
  if (lost.length > 0) return `lacks ${listOf(lost)}, which its provenance records`;
  const added = columnNames.find((name) => columns && !columns.includes(name) && !name.startsWith('__index'));
  return added && `has a column \`${added}\`, which its provenance does not record`;
}

/** What has changed since a table's provenance was recorded. Only content counts, and never a file's date. */
export function checkProvenance(workspace: Workspace, table: TableFile): Finding[] {
  const provenance = readProvenance(workspace, table.address);
  if (!provenance) return [];
  const source = workspace.source(provenance.file);
  const placeOf = (text: string): Place =>
    placeAt(source, Math.max(0, source.text.indexOf(JSON.stringify(text))));
  if (!provenance.table) {
    const change = shapeChange(table, provenance);
    const message = `${table.name} ${change}. Make the table and its provenance again.`;
    return change ? [{ place: placeOf(change.includes(' row') ? 'rows' : 'columns'), message }] : [];
  }

  const name = path.basename(table.address.file);
  const isQuery = provenance.script?.path === `${path.parse(name).name}.sql`;
  const advice = isQuery
    ? 'Run `figlint prepare`.'
    : `Make the table again, then record it with \`figlint prepare ${name}\`.`;
  const findings = changedSources(workspace, provenance).map(({ record, file, gone }): Finding => {
    const place = placeOf(record.path);
    if (!gone)
      return {
        place,
        message: `${workspace.name(file)} has changed since ${name} was made from it. ${advice}`,
      };
    // Co-authors often have the tables and not the data behind them.
    return {
      place,
      severity: 'info',
      message: `${workspace.name(file)} is not here, so ${name} cannot be checked against it.`,
    };
  });
  if (!hasChanged(table.address.file, provenance.table.sha256, table.hash)) return findings;
  const message = `${name} has changed since its provenance was recorded. ${advice}`;
  return [{ place: placeOf(provenance.table.path), message }, ...findings];
}
