import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { startOf } from '../base/problem.js';
import type { Source } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { isRecord } from '../base/yaml.js';
import { sidecarPaths, type Address } from './address.js';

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
