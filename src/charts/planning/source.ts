import { SpecError } from '../../base/errors.js';
import { suggest } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { CheckResult } from '../../evidence/types.js';
import type { Table, TableResult } from '../../tables/types.js';
import type { ChartContext } from '../types.js';
import { foldTable } from './fold.js';
import type { PanelRequest } from './requests.js';

/** The table that a panel draws, and the check that read it, if one did. */
export interface PanelSource {
  table: Table;
  check?: CheckResult;
}

export const noTable: Table = {
  name: '',
  path: '',
  hash: '',
  rowCount: 0,
  columnNames: [],
  columns: new Map(),
};

function checkOf({ claim, spec }: PanelRequest): CheckResult | undefined {
  if (spec.check === undefined) return claim.checks[0];
  const named = claim.checks.find(({ name }) => name === spec.check);
  if (named) return named;
  const names = claim.checks.map(({ name }) => name);
  throw new SpecError(
    `${claim.claim.id} has no check called \`${spec.check}\`.${suggest(spec.check, names)}`,
    ['check'],
  );
}

function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value.trim().normalize()];
  if (typeof value !== 'object' || value === null) return [];
  return [...Object.keys(value), ...Object.values(value).flatMap(wordsIn)];
}

/** Every word that may name a column. A `table` with no `show` prints them all. */
export function wantedColumns(spec: PanelSpec, check: CheckResult | undefined): Set<string> | undefined {
  if (spec.type === 'table' && !spec.show) return undefined;
  return new Set([...wordsIn({ ...spec, plotly: undefined }), ...wordsIn(check?.spec)]);
}

/** Reads a panel's table. There is no result where nothing names one. */
export async function loadSource(
  request: PanelRequest,
  { tables }: ChartContext,
): Promise<PanelSource | Exclude<TableResult, { status: 'read' }> | undefined> {
  const { spec, claim, folded } = request;
  const check = checkOf(request);
  const data = spec.data ?? check?.spec.data ?? claim.claim.data;
  if (data === undefined) return undefined;
  const place = spec.data === undefined ? claim.claim.locate(['data']) : request.locate(['data']);
  const wanted = wantedColumns(spec, check);
  const result = await tables.load(data, place, wanted && new Set([...wanted, ...wordsIn(folded)]));
  if (result.status !== 'read') return result;
  const table = folded ? foldTable(result.table, folded) : result.table;
  const candidates = spec.check === undefined && spec.data !== undefined ? claim.checks : [check];
  return { table, check: candidates.find((each) => each?.table?.path === table.path) };
}
