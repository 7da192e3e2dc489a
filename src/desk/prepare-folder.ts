import path from 'node:path';
import { foldersUp } from '../base/files.js';
import type { Workspace } from '../base/workspace.js';
import { findClaimMap } from '../claims/find.js';
import { readSettings } from '../paper/settings.js';
import { openTarget, type TargetOptions } from '../paper/target.js';
import { findTable } from '../tables/store.js';

/** A paper's folder of tables, found without testing a claim. */
export interface Inputs {
  workspace: Workspace;
  /** `figure_inputs`, or what the settings name. */
  folder: string;
  /** The ids of the claims that read a table. */
  claimsOf(table: string): string[];
}

/** Each `data` of a claim, its checks, its figure and its panels, and each `parquet` of a witness. */
function tablesNamedIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    (key === 'data' || key === 'parquet') && typeof inner === 'string' ? [inner] : tablesNamedIn(inner),
  );
}

/** Opens the paper that the folder `start` belongs to. */
export function openInputs(start: string, options: TargetOptions): Inputs {
  const within = foldersUp(start).find((above) => path.basename(above) === 'figure_inputs');
  const target = openTarget(within ? path.dirname(within) : start, options);
  const { workspace } = target;
  const settings = readSettings(target, {}, start);
  const { home, sections } = findClaimMap(workspace, target.folder, settings);
  const folder = settings.inputs ?? within ?? path.join(home, 'figure_inputs');
  const claims = sections.flatMap((section) => section.claims);
  return {
    workspace,
    folder,
    claimsOf: (table) =>
      claims
        .filter((claim) =>
          tablesNamedIn(claim).some((data) => findTable(workspace, folder, data).file === table),
        )
        .map((claim) => claim.id),
  };
}
