import path from 'node:path';
import { FiglintError, SpecError } from '../../base/errors.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { columnOf, numbersOf } from '../../tables/columns.js';
import type { PanelInput, PanelKey, TestedCheck } from '../chart-type.js';
import type { ChartContext } from '../types.js';
import { rowsToDraw } from './rows.js';
import type { PanelSource } from './source.js';

type ProjectFile = ReturnType<PanelInput['file']>;

/** Finds the files that a panel names, and lists each in `found`. */
export function fileFinder({ workspace, folders }: ChartContext, found: ProjectFile[]): PanelInput['file'] {
  return (key, name) => {
    const candidates = folders.map((folder) => path.resolve(folder, name.replaceAll('\\', '/')));
    const file = candidates.find((candidate) => workspace.has(candidate));
    try {
      workspace.confine(file ?? candidates[0]!);
    } catch (error) {
      throw error instanceof FiglintError ? new SpecError(error.message, [key]) : error;
    }
    if (!file) {
      throw new SpecError(
        `There is no file ${workspace.name(candidates[0]!)}. Add it, or correct \`${key}\`.`,
        [key],
      );
    }
    let bytes: Buffer | undefined;
    found.push({ path: file, bytes: () => (bytes ??= workspace.bytes(file, 'table-bytes')) });
    return found.at(-1)!;
  };
}

export function panelInput(
  type: string,
  spec: PanelSpec,
  source: PanelSource,
  file: PanelInput['file'],
): PanelInput {
  const { table, check } = source;
  function nameOf(key: PanelKey, fallback?: string): string {
    const name = spec[key] ?? fallback;
    if (typeof name === 'string') return name;
    const some = table.columnNames.slice(0, 8).map((column) => `\`${column}\``);
    const more = table.columnNames.length > some.length ? ' and more' : '';
    throw new SpecError(
      `The chart type \`${type}\` needs \`${key}\`. Name a column of ${table.name}, which has ${some.join(', ')}${more}.`,
      spec.type ? ['type'] : [],
    );
  }
  return {
    spec,
    table,
    check: check?.estimate && (check as TestedCheck),
    column: (key, fallback) => columnOf(table, nameOf(key, fallback), [key]),
    numbers: (key, fallback) => numbersOf(table, nameOf(key, fallback), [key]),
    rows(needs, by = []) {
      const rows = rowsToDraw(spec, source, needs, by);
      if (rows.table.rowCount > 0) return rows;
      const cause =
        rows.leftOut > 0
          ? 'each lacks a value that the figure needs'
          : spec.where
            ? 'none passes `where`'
            : 'it is empty';
      throw new SpecError(`${table.name} has no row to draw: ${cause}.`, spec.where ? ['where'] : []);
    },
    file,
  };
}
