import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isFile, isFolder, namesIn, relativePath } from '../base/files.js';
import type { TargetOptions } from '../paper/target.js';
import { addressOf, sidecarPath } from '../tables/address.js';
import { readProvenance, type Provenance } from '../tables/provenance.js';
import { openInputs, type Inputs } from './prepare-folder.js';
import { loadDuckDB, runQuery } from './prepare-query.js';
import { recordTable, type Origin, type Prepared } from './prepare-record.js';
import { filesAt, pathsIn } from './prepare-sql.js';

export interface PrepareOptions extends TargetOptions {
  /** The files that a table was made from, and the script that made it. */
  from?: string[];
  script?: string;
}

export interface Preparation {
  prepared: Prepared[];
  /** The queries that failed. Their tables are as they were. */
  failures: FiglintError[];
}

const tableOf = (script: string): string => sidecarPath({ file: script }, 'parquet');

/** For each query, the others whose tables it reads. */
function needsOf({ workspace }: Inputs, scripts: string[]): Map<string, string[]> {
  return new Map(
    scripts.map((script) => {
      workspace.confine(script);
      const folder = path.dirname(script);
      const named = pathsIn(workspace.source(script).text).flatMap((text) =>
        [path.dirname(folder), folder, workspace.root].map((base) => path.resolve(base, text)),
      );
      return [script, scripts.filter((other) => other !== script && named.includes(tableOf(other)))];
    }),
  );
}

/** Runs each query after those that it needs. One that fails stops only those. */
async function runQueries(inputs: Inputs, scripts: string[], options: PrepareOptions): Promise<Preparation> {
  const { workspace } = inputs;
  const needs = needsOf(inputs, scripts);
  const duckdb = await loadDuckDB();
  const result: Preparation = { prepared: [], failures: [] };
  const made = new Map<string, boolean>();

  async function make(script: string): Promise<boolean> {
    if (made.has(script)) return made.get(script)!;
    made.set(script, false);
    try {
      for (const other of needs.get(script)!) {
        if (await make(other)) continue;
        throw new FiglintError(
          `${workspace.name(script)} was not run: it reads ${path.basename(tableOf(other))}, which could not be made first.`,
        );
      }
      const file = tableOf(script);
      const read = await runQuery(duckdb, workspace, workspace.source(script), file);
      result.prepared.push(await recordTable(inputs, { file }, { script, inputs: read }, options.env));
      made.set(script, true);
    } catch (error) {
      if (!(error instanceof FiglintError)) throw error;
      result.failures.push(error);
    }
    return made.get(script)!;
  }

  for (const script of scripts) await make(script);
  return result;
}

/** What the flags name, and for a flag that is not given, what was recorded before. */
function originOf(
  { workspace }: Inputs,
  table: string,
  { from, script }: PrepareOptions,
  cwd: string,
): Origin {
  let earlier: Provenance | undefined;
  try {
    earlier = readProvenance(workspace, { file: table });
  } catch (error) {
    // A damaged record is replaced by what the flags say.
    if (!from || !(error instanceof FiglintError)) throw error;
  }
  const recorded = earlier?.table ? earlier : undefined;
  if (!from && !script && !recorded) {
    throw new FiglintError(
      `Say how ${path.basename(table)} was made: \`figlint prepare ${relativePath(cwd, table)} --from FILE… --script FILE\`.`,
    );
  }
  const find = (folder: string, name: string): string[] => {
    const files = filesAt(folder, isFolder(path.resolve(folder, name)) ? `${name}/**` : name);
    if (files.length === 0)
      throw new FiglintError(`There is no file ${relativePath(cwd, path.resolve(folder, name))}.`);
    files.forEach((file) => workspace.confine(file));
    return files;
  };
  const beside = path.dirname(table);
  const inputs =
    from?.flatMap((name) => find(cwd, name)) ?? recorded?.inputs.flatMap((input) => find(beside, input.path));
  return {
    inputs: [...new Set(inputs)],
    script: script ? find(cwd, script)[0] : recorded?.script && find(beside, recorded.script.path)[0],
  };
}

/** Runs the queries of a paper's folder, or one of them, or records how a table was made elsewhere. */
export async function prepare(target: string, options: PrepareOptions = {}): Promise<Preparation> {
  const { cwd = process.cwd() } = options;
  const given = addressOf(target, [cwd]).file;
  const recording = options.from !== undefined || options.script !== undefined;
  if (isFolder(given)) {
    if (recording)
      throw new FiglintError('Name the table first: `figlint prepare TABLE --from FILE… --script FILE`.');
    const inputs = openInputs(given, options);
    const scripts = namesIn(inputs.folder).filter((name) => /^[^.].*\.sql$/i.test(name));
    if (scripts.length > 0)
      return runQueries(
        inputs,
        scripts.map((name) => path.join(inputs.folder, name)),
        options,
      );
    throw new FiglintError(
      `There is no .sql file in ${relativePath(cwd, inputs.folder) || '.'}/. Write NAME.sql there to make NAME.parquet, or record a table made elsewhere with \`figlint prepare TABLE --from FILE… --script FILE\`.`,
    );
  }

  const inputs = openInputs(
    given.split(path.sep).includes('figure_inputs') && isFolder(path.dirname(given))
      ? path.dirname(given)
      : cwd,
    options,
  );
  const address = addressOf(target, [cwd, inputs.folder]);
  const query = addressOf(target.replace(/(\.parquet|\.sql)?$/i, '.sql'), [cwd, inputs.folder]).file;
  if (!recording && isFile(query)) return runQueries(inputs, [query], options);
  if (!isFile(address.file)) throw new FiglintError(`There is no table or query ${target}.`);
  inputs.workspace.confine(address.file);
  const origin = originOf(inputs, address.file, options, cwd);
  return { prepared: [await recordTable(inputs, address, origin, options.env)], failures: [] };
}
