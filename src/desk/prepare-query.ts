import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type * as DuckDB from '@duckdb/node-api';
import { FiglintError, messageOf } from '../base/errors.js';
import { placeAt, type Source } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { filesAt, firstWrite, pathsIn, quoted, splitScript } from './prepare-sql.js';

/** DuckDB is an optional dependency, and nothing else loads it. */
export async function loadDuckDB(): Promise<typeof DuckDB> {
  try {
    return await import('@duckdb/node-api');
  } catch (cause) {
    throw new FiglintError(
      'Running a .sql file needs DuckDB, which is not installed or does not run here. Install it with ' +
        '`npm install @duckdb/node-api`. Or make the table in R or Python, and record it with ' +
        '`figlint prepare TABLE --from FILE --script FILE`.',
      { cause },
    );
  }
}

/** Where a query's paths start, and the files that they name there. */
interface Reach {
  base: string;
  files: string[];
  patterns: string[];
}

/** Paths start from the paper's folder, or else from the query's own or the project's root if more are found so. */
function reachOf(workspace: Workspace, script: Source): Reach {
  const folder = path.dirname(script.path);
  const paths = pathsIn(script.text);
  const reaches = [path.dirname(folder), folder, workspace.root].map((base) => {
    const found = paths.filter((pattern) => filesAt(base, pattern).length > 0);
    const files = [...new Set(found.flatMap((pattern) => filesAt(base, pattern)))];
    return { base, files, patterns: found.map((pattern) => path.resolve(base, pattern)) };
  });
  return reaches.sort((a, b) => b.patterns.length - a.patterns.length)[0]!;
}

/** DuckDB's complaint, at its line of the script. `offset` is where the statement that failed starts. */
function queryError(workspace: Workspace, script: Source, offset: number, error: unknown): FiglintError {
  const [complaint = '', line = '1'] = messageOf(error).split(/\s*LINE (\d+):/);
  const barred = /^Permission Error: Cannot access \w+ "(.*)"/.exec(complaint)?.[1];
  const name = workspace.name(script.path);
  if (barred !== undefined) {
    return new FiglintError(
      `${name} uses ${barred}, which is not a file of the project. Correct the path, and write it out whole, in quotes.`,
      { place: placeAt(script, Math.max(offset, script.text.indexOf(barred))) },
    );
  }
  const place = { file: script.path, line: placeAt(script, offset).line + Number(line) - 1, column: 1 };
  return new FiglintError(`${name} failed. ${complaint.replace(/\s+/g, ' ').trim()}`, { place });
}

/**
 * Writes the result of a script's last statement to `table`, and gives the files that it read. The query is let read
 * only the files that it names, so that list is whole.
 */
export async function runQuery(
  duckdb: typeof DuckDB,
  workspace: Workspace,
  script: Source,
  table: string,
): Promise<string[]> {
  const { setup, query } = splitScript(script.text);
  const refuse = (text: string): never => {
    throw new FiglintError(`${workspace.name(script.path)} ${text}`, {
      place: placeAt(script, setup.length + Math.max(0, query.search(/\S/))),
    });
  };
  if (!query || /^\s*(copy|create|insert|update|delete|drop|set)\b/i.test(query.replace(/--.*/g, ''))) {
    refuse('must end with the SELECT that gives the table. figlint writes the file.');
  }
  const write = firstWrite(setup);
  if (write !== undefined) {
    throw new FiglintError(
      `${workspace.name(script.path)} writes a file. Remove that statement: figlint writes the table, and nothing else.`,
      { place: placeAt(script, write) },
    );
  }
  const { base, files, patterns } = reachOf(workspace, script);
  if (files.includes(table))
    refuse(`reads ${path.basename(table)}, which it would replace. Rename one of them.`);
  files.forEach((file) => workspace.confine(file));

  const draft = path.join(path.dirname(table), `.figlint-${randomBytes(6).toString('hex')}.tmp`);
  // One thread gives the rows in the same order each time, and so the same file.
  const database = await duckdb.DuckDBInstance.create(':memory:', {
    threads: '1',
    autoinstall_known_extensions: 'false',
  });
  const connection = await database.connect();
  const run = (sql: string, offset: number): Promise<unknown> =>
    connection.run(sql).catch((error: unknown) => {
      throw queryError(workspace, script, offset, error);
    });
  // DuckDB looks in the working folder before any other.
  const before = process.cwd();
  try {
    process.chdir(base);
    const allowed = [...files, ...patterns, draft].map(quoted).join(', ');
    await run(`SET allowed_paths = [${allowed}]; SET enable_external_access = false`, 0);
    if (setup) await run(setup, 0);
    await run(`COPY (${query}\n) TO ${quoted(draft)} (FORMAT parquet)`, setup.length);
    fs.renameSync(draft, table);
  } finally {
    connection.closeSync();
    database.closeSync();
    process.chdir(before);
    fs.rmSync(draft, { force: true });
  }
  return files;
}
