import path from 'node:path';
import { codeOf, fileError, FiglintError } from '../base/errors.js';
import { isFolder, namesIn, relativePath } from '../base/files.js';
import { startOf, type Finding, type Place, type Problem } from '../base/problem.js';
import { nearest } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { addressOf, type Address } from './address.js';
import { checkContract, checkUnitsAgree } from './contract.js';
import { checkProvenance } from './freshness.js';
import { openTable, type TableFile } from './read.js';
import type { TableResult, TableStore } from './types.js';

/** Where `data:` points: into the folder of tables, or else from the paper's folder or the project's root. */
export function findTable(workspace: Workspace, folder: string, data: string): Address {
  const namesFolder = data.split(/[\\/]/).find((step) => step !== '.') === path.basename(folder);
  const home = path.dirname(folder);
  return addressOf(data, namesFolder ? [home, folder] : [folder, home, workspace.root]);
}

function missingMessage(workspace: Workspace, file: string): string {
  const { dir, name, base } = path.parse(file);
  const opening = `The table ${workspace.name(file)} does not exist yet, so what needs it is pending.`;
  if (workspace.has(path.join(dir, `${name}.sql`))) return `${opening} Run \`figlint prepare\` to make it.`;
  const tables = namesIn(dir).filter((other) => !/schema\.ya?ml$|provenance\.json$|\.sql$/.test(other));
  const near = nearest(
    name,
    tables.map((other) => path.parse(other).name),
  );
  const meant = tables.find((other) => path.parse(other).name === near && other !== base);
  return `${opening} ${meant ? `Did you mean \`${meant}\`?` : 'Add it, or correct `data`.'}`;
}

/** An error that the author can act on, as a finding. Any other is a fault of ours, and is thrown on. */
function findingOf(error: unknown, place: Place): Finding {
  const known = codeOf(error)
    ? fileError('read', (error as NodeJS.ErrnoException).path ?? 'a table', error)
    : error;
  if (!(known instanceof FiglintError)) throw error;
  return { place: known.place ?? place, message: known.message };
}

/** The tables of a paper whose `figure_inputs` is `folder`. */
export function openTables(workspace: Workspace, folder: string): TableStore {
  const opening = new Map<string, Promise<TableFile>>();
  const opened = new Set<TableFile>();
  const met = new Map<string, Problem>();
  const report = (rule: string, finding: Finding): void =>
    void met.set(JSON.stringify([rule, finding]), { rule, ...finding });

  async function read(data: string, place: Place, wanted?: ReadonlySet<string>): Promise<TableResult> {
    if (/^[a-z][a-z\d+]+:\/\//i.test(data)) {
      throw new FiglintError(
        `\`data\` is a web address, but figlint reads only files. Save the table in ${workspace.name(folder)}/.`,
      );
    }
    const address = findTable(workspace, folder, data);
    const { file } = address;
    workspace.confine(file);
    if (isFolder(file)) throw new FiglintError(`${workspace.name(file)} is a folder. Name one table in it.`);
    if (!workspace.has(file)) {
      report('data-missing', { place, message: missingMessage(workspace, file) });
      return { status: 'missing', path: file };
    }
    if (relativePath(folder, file).startsWith('../') || path.isAbsolute(path.relative(folder, file))) {
      const message = `${workspace.name(file)} lies outside ${workspace.name(folder)}/, where a paper keeps the tables that its figures read. Move it there, or make a table from it with \`figlint prepare\`.`;
      report('data-tier', { place, message });
    }
    const key = JSON.stringify(address);
    if (!opening.has(key)) opening.set(key, openTable(workspace, address));
    const tableFile = await opening.get(key)!;
    const table = await tableFile.load(wanted);
    opened.add(tableFile);
    return { status: 'read', table };
  }

  async function audit(
    rule: string,
    table: TableFile,
    check: () => Finding[] | Promise<Finding[]>,
  ): Promise<Problem[]> {
    try {
      return (await check()).map((finding) => ({ rule, ...finding }));
    } catch (error) {
      return [{ rule, ...findingOf(error, startOf(table.address.file)) }];
    }
  }

  return {
    folder,
    load: (data, place, wanted) =>
      read(data, place, wanted).catch((error: unknown) => {
        const finding = findingOf(error, place);
        report('data-unreadable', finding);
        return { status: 'unreadable', reason: finding.message };
      }),
    tables: () => [...opened].map((table) => table.loaded()),
    async problems() {
      const problems = [...met.values()];
      for (const table of opened) {
        problems.push(...(await audit('data-contract', table, () => checkContract(table))));
        problems.push(...(await audit('stale-provenance', table, () => checkProvenance(workspace, table))));
      }
      return [
        ...problems,
        ...checkUnitsAgree([...opened]).map((finding) => ({ rule: 'data-contract', ...finding })),
      ];
    },
  };
}
