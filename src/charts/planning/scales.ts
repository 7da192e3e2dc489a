import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { PanelPlan } from '../chart-type.js';
import { noun } from '../parts/words.js';

/** Which of the author's two axes are logarithmic. Dates get a date axis unasked. */
export type LogAxes = ('x' | 'y')[];

/** `reversed` alone turns the vertical axis over. */
export function isReversed({ scale }: PanelSpec, key: 'x' | 'y'): boolean {
  return (typeof scale === 'object' ? scale[key] : key === 'y' && scale) === 'reversed';
}

export function logAxes({ scale }: PanelSpec, { scales = {} }: PanelPlan): LogAxes {
  if (scale === undefined) return [];
  const alone = scale === 'date' ? 'x' : scale === 'reversed' ? 'y' : (scales.measured ?? 'y');
  const wanted = typeof scale === 'string' ? { [alone]: scale } : scale;
  return (['x', 'y'] as const).filter((key) => {
    const [name, column] = [wanted[key], scales[key]];
    const path = typeof scale === 'string' ? ['scale'] : ['scale', key];
    if (name === undefined || name === 'linear') return false;
    if (!column || column.kind === 'text') {
      throw new SpecError(`The ${key} axis of this chart takes no \`${name}\` scale. Remove it.`, path);
    }
    if (name === 'log' && column.kind === 'date') {
      throw new SpecError(`\`${column.name}\` holds dates, which take no \`log\` scale. Remove it.`, path);
    }
    const isYear = (value: number): boolean => Number.isNaN(value) || (value >= 1000 && value < 3000);
    if (name === 'date' && column.kind !== 'date' && !column.values.every(isYear)) {
      throw new SpecError(
        `\`${column.name}\` holds numbers, but a \`date\` scale needs dates such as 2024-03-31.`,
        path,
      );
    }
    return name === 'log';
  });
}

/** A logarithmic axis is easy to miss, and it has no place for zero. */
export function scaleSentences(logs: LogAxes, { scales, rows }: PanelPlan): string[] {
  const columns = logs.map((key) => scales![key]!);
  const named =
    logs.length > 1
      ? ['Both axes are logarithmic.']
      : columns.map((column) => `The axis of ${noun(column)} is logarithmic.`);
  const drawn = columns.flatMap(({ name }) => rows?.table.columns.get(name) ?? []);
  let lost = 0;
  for (let row = 0; drawn.length > 0 && row < rows!.table.rowCount; row++) {
    if (drawn.some(({ values }) => (values[row] as number) <= 0)) lost++;
  }
  return lost > 0
    ? [...named, `That scale cannot show ${countOf(lost, 'observation')} at or below zero.`]
    : named;
}
