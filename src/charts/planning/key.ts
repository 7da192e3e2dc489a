import { sha256 } from '../../base/files.js';
import type { Style } from '../../style/types.js';
import type { Column } from '../../tables/types.js';
import type { PlannedPanel } from './panel.js';
import { colouredKeys, type SeriesSlots } from './series.js';
import type { FigureSize } from './size.js';
import { wantedColumns } from './source.js';

const hashes = new WeakMap<Column, string>();

/** A schema can change how the same file is read, so the cells are hashed as they were read. */
function columnHash(column: Column): string {
  let hash = hashes.get(column);
  if (hash !== undefined) return hash;
  const { name, kind, label, unit, levels, order, values } = column;
  const cells =
    values instanceof Float64Array
      ? new Uint8Array(values.buffer, values.byteOffset, values.byteLength)
      : JSON.stringify(values);
  hash = sha256(JSON.stringify([name, kind, label, unit, [...levels], order, sha256(cells)]));
  hashes.set(column, hash);
  return hash;
}

function panelInputs(panel: PlannedPanel, slots: SeriesSlots): unknown {
  const { letter, type, spec, check, table, files, baselines } = panel;
  const wanted = wantedColumns(spec, check);
  const named = [...table.columns.values()].filter(({ name }) => wanted?.has(name) ?? true);
  return {
    letter,
    type: type.name,
    spec: { ...spec, spec: undefined, alt: undefined, note: undefined },
    check: check && { ...check.spec, name: undefined, expect: undefined, digits: undefined },
    table: [table.hash, ...named.map(columnHash)],
    baselines,
    files: files.map((file) => sha256(file.bytes())),
    slots: colouredKeys(panel).map((key) => slots.get(key)),
  };
}

/** A hash of all that a drawing depends on, and of no wording. */
export function chartKey(panels: PlannedPanel[], size: FigureSize, slots: SeriesSlots, style: Style): string {
  return sha256(JSON.stringify([size, style, panels.map((panel) => panelInputs(panel, slots))]));
}
