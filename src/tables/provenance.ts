import fs from 'node:fs';
import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isInside, sha256, statOf } from '../base/files.js';
import { startOf, type Finding, type Place } from '../base/problem.js';
import { placeAt, type Source } from '../base/source.js';
import { countOf, listOf } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { isRecord } from '../base/yaml.js';
import { sidecarPaths, type Address } from './address.js';
import { hashFile } from './bytes.js';
import type { TableFile } from './read.js';

export const provenanceFormat = 'figlint-provenance';
export const provenanceVersion = 1;

/** A file as it was. Its path starts from the provenance file's folder. */
export interface FileRecord {
  path: string;
  /** figure_generator records none that can be checked. */
  sha256?: string;
}

/** How a table was made, from figlint's provenance file or figure_generator's. */
export interface Provenance {
  file: string;
  /** The time, in UTC. */
  generated?: string;
  commit?: string;
  table?: FileRecord;
  script?: FileRecord;
  inputs: FileRecord[];
  claims: string[];
  rows?: number;
  columns?: string[];
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value.trim() : undefined);
const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textsOf = (value: unknown): string[] => listIn(value).flatMap((item) => textOf(item) ?? []);

function recordOf(value: unknown): FileRecord | undefined {
  const fields = isRecord(value) ? value : { path: value };
  const file = textOf(fields.path);
  return file ? { path: file, sha256: textOf(fields.sha256)?.toLowerCase() } : undefined;
}

function parse(source: Source): Record<string, unknown> {
  const refuse = (cause: string): never => {
    throw new FiglintError(`${path.basename(source.path)} ${cause}`, { place: startOf(source.path) });
  };
  let json: unknown;
  try {
    // Python writes NaN, which JSON lacks.
    json = JSON.parse(source.text.replace(/(?<=[:[,]\s?)(\s*)(NaN|-?Infinity)(?=\s*[,\]}])/g, '$1null'));
  } catch {
    json = undefined;
  }
  const again =
    'so the table cannot be checked against it. Write it again with `figlint prepare`, giving `--from` if it has no query.';
  if (!isRecord(json)) return refuse(`is not a valid JSON record, ${again}`);
  if (json.format !== provenanceFormat) return json;
  if (Number(json.version) > provenanceVersion)
    refuse('was written by a later figlint. Update figlint to check it.');
  const records = [
    json.table,
    ...(json.script ? [json.script] : []),
    ...(Array.isArray(json.inputs) ? json.inputs : [null]),
  ];
  return records.every((record) => recordOf(record)?.sha256)
    ? json
    : refuse(`lacks a path or a hash, ${again}`);
}

/** figure_generator names files on another machine, so only their paths are kept. */
function foreignFiles(json: Record<string, unknown>): Pick<Provenance, 'script' | 'inputs'> {
  const source = isRecord(json.primary_source) ? json.primary_source : { path: json.primary_source };
  const chain = listIn(json.source_chain).filter((link) => !isRecord(link) || link.role !== 'figure_input');
  const inputs = [source, ...listIn(source.csv_refs), ...chain].flatMap((item) => recordOf(item) ?? []);
  return {
    script: recordOf(textOf(source.script_ref ?? json.processing_script)),
    inputs: inputs.map((input) => ({ path: input.path })),
  };
}

/** A table's provenance, if it has a file of it. One that cannot be read is thrown as a `FiglintError`. */
export function readProvenance(workspace: Workspace, { file: table }: Address): Provenance | undefined {
  const file = sidecarPaths({ file: table }, ['provenance.json']).find((sidecar) => workspace.has(sidecar));
  if (!file) return undefined;
  workspace.confine(file);
  const json = parse(workspace.source(file));
  const common = {
    file,
    generated: textOf(json.generated_utc ?? json.built_utc),
    commit: textOf(json.commit),
    claims: textsOf(json.claims),
    rows: typeof json.rows === 'number' ? json.rows : undefined,
    columns: textsOf(json.columns).length > 0 ? textsOf(json.columns) : undefined,
  };
  if (json.format !== provenanceFormat) return { ...common, ...foreignFiles(json) };
  const record = recordOf(json.table)!;
  // `runs.csv` and `runs.parquet` have one sidecar's name between them.
  if (path.extname(record.path) !== path.extname(table)) return undefined;
  const inputs = listIn(json.inputs).flatMap((input) => recordOf(input) ?? []);
  return { ...common, table: record, script: recordOf(json.script), inputs };
}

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
