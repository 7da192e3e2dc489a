import path from 'node:path';
import { timestamp } from '../base/clock.js';
import { isFile, relativePath, writeAtomic } from '../base/files.js';
import { currentCommit } from '../base/git.js';
import { version } from '../base/package.js';
import { sidecarPath, type Address } from '../tables/address.js';
import { hashFile } from '../tables/bytes.js';
import { draftSchemaOf } from '../tables/draft-schema.js';
import { provenanceFormat, provenanceVersion, type FileRecord } from '../tables/provenance.js';
import { openTable } from '../tables/read.js';
import type { Inputs } from './prepare-folder.js';

/** What a table was made from. */
export interface Origin {
  inputs: string[];
  script?: string;
}

/** A table whose provenance has been recorded. Paths are absolute. */
export interface Prepared extends Origin {
  table: string;
  rows: number;
  columns: string[];
  provenance: string;
  /** Set where there was no schema, and one has been drafted. */
  draftedSchema?: string;
  claims: string[];
}

/** The provenance file as it is. Keys that figlint does not write, such as an author's notes, are kept. */
function earlierRecord({ workspace }: Inputs, file: string): Record<string, unknown> {
  if (!isFile(file)) return {};
  const { text } = workspace.source(file);
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** Writes a table's provenance file, and a draft schema where it has none. */
export async function recordTable(
  inputs: Inputs,
  address: Address,
  origin: Origin,
  env?: NodeJS.ProcessEnv,
): Promise<Prepared> {
  const table = await openTable(inputs.workspace, address);
  const folder = path.dirname(address.file);
  const recordOf = (file: string): FileRecord => ({
    path: relativePath(folder, file),
    sha256: hashFile(file),
  });
  const provenance = sidecarPath({ file: address.file }, 'provenance.json');
  const draftedSchema = table.schema.exists ? undefined : table.schema.file;
  for (const file of [provenance, draftedSchema ?? provenance]) inputs.workspace.confine(file);

  const shape = {
    rows: table.raw.rowCount,
    columns: table.columnNames,
    claims: inputs.claimsOf(address.file),
  };
  const facts = {
    table: recordOf(address.file),
    script: origin.script === undefined ? undefined : recordOf(origin.script),
    inputs: origin.inputs.map(recordOf),
    ...shape,
  };
  const earlier = earlierRecord(inputs, provenance);
  // A run that changes nothing keeps the time and the commit, and so leaves nothing to commit.
  if (Object.entries(facts).some(([key, value]) => JSON.stringify(earlier[key]) !== JSON.stringify(value))) {
    const record = {
      format: provenanceFormat,
      version: provenanceVersion,
      generator: `figlint ${version}`,
      generated_utc: timestamp(env),
      commit: currentCommit(folder),
      ...facts,
    };
    writeAtomic(provenance, `${JSON.stringify({ ...earlier, ...record }, null, 2)}\n`);
  }
  if (draftedSchema) writeAtomic(draftedSchema, await draftSchemaOf(table));
  return { ...origin, ...shape, table: address.file, provenance, draftedSchema };
}
