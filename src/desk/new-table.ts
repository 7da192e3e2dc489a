import fs from 'node:fs';
import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isFile, isInside, relativePath, statOf } from '../base/files.js';
import { Workspace } from '../base/workspace.js';
import type { Paper } from '../paper/types.js';
import { addressOf, sidecarPath, sidecarPaths, type Address } from '../tables/address.js';
import { draftSchema } from '../tables/draft-schema.js';
import { openTable } from '../tables/read.js';
import type { Table } from '../tables/types.js';

/** A table for a new claim, and what must be written so that the paper holds it with a schema. */
export interface NewTable {
  table: Table;
  /** As `data:` names it once the files are written, and as it can be named before. */
  data: string;
  present: string;
  files: Map<string, string | Buffer>;
}

const withPart = (name: string, { part }: Address): string => (part ? `${name}#${part}` : name);

/** The user names this table, so it may be anywhere. One outside `figure_inputs/` is copied there. */
export async function newTable({ tables, workspace }: Paper, given: string, cwd: string): Promise<NewTable> {
  const address = addressOf(given, [tables.folder, cwd]);
  if (!isFile(address.file)) {
    throw new FiglintError(`There is no table ${given}, here or in ${relativePath(cwd, tables.folder)}/.`);
  }
  const anywhere = new Workspace(workspace.root, { limits: workspace.limits, allowOutside: true });
  const table = await (await openTable(anywhere, address)).load();

  const files: NewTable['files'] = new Map();
  const inside = isInside(tables.folder, address.file);
  const kept = inside ? address : { ...address, file: path.join(tables.folder, path.basename(address.file)) };
  if (!inside) {
    const bytes = fs.readFileSync(address.file);
    if (!statOf(kept.file)) files.set(kept.file, bytes);
    else if (!isFile(kept.file) || !bytes.equals(fs.readFileSync(kept.file))) {
      throw new FiglintError(`${relativePath(cwd, kept.file)} holds another table. Rename one of the two.`);
    }
  }
  const schemaOf = (of: Address): string | undefined =>
    sidecarPaths(of, ['schema.yml', 'schema.yaml']).find(isFile);
  if (!schemaOf(kept)) {
    const own = schemaOf(address);
    files.set(sidecarPath(kept, 'schema.yml'), own ? fs.readFileSync(own) : draftSchema(table));
  }
  const data = withPart(relativePath(tables.folder, kept.file), address);
  return { table, data, present: withPart(address.file, address), files };
}
