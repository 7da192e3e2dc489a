import { mayHoldTex } from '../../prose/labels.js';
import type { Style } from '../../style/types.js';
import { ptToPx } from '../../style/units.js';
import { labelOf } from '../../tables/columns.js';
import type { Column } from '../../tables/types.js';
import { authorText, dataText, measureText, wrapLines } from '../parts/text.js';
import { givenLabel, givenValueLabel } from '../parts/words.js';
import type { PlannedPanel } from '../planning/panel.js';
import { isReversed } from '../planning/scales.js';
import type { SeriesSlots } from '../planning/series.js';
import { colouredKeys } from '../planning/series.js';
import type { NumberAxis, Pen, Series } from '../scene.js';

const symbols = ['circle', 'triangle-up', 'square', 'diamond', 'triangle-down', 'cross', 'x', 'star'];
const hatches = ['', '/', '.', '\\', 'x', '-', '|', '+'];
/** Dashes and gaps, in widths of the line. */
const dashes = [
  [],
  [4, 2],
  [1, 1.5],
  [5, 1.5, 1, 1.5],
  [8, 2],
  [2.5, 2.5],
  [4, 1.2, 1, 1.2, 1, 1.2],
  [7, 1.5, 3, 1.5],
];

export function dashOf(pattern: readonly number[], width: number): string {
  return pattern.map((length) => `${Number((length * width).toFixed(2))}px`).join(',') || 'solid';
}

/** The least and the greatest value that an axis can show, and whether all are multiples of `unit`. */
function survey(
  lists: ArrayLike<number>[],
  log: boolean,
  unit: number,
): Pick<NumberAxis, 'extent' | 'whole'> {
  let [low, high, whole] = [Infinity, -Infinity, true];
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index]!;
      if (!Number.isFinite(value) || (log && value <= 0)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
      whole &&= value % unit === 0;
    }
  }
  return { extent: [low, high], whole };
}

function titleOf({ spec }: PlannedPanel, key: string, column: Column): string {
  const given = givenLabel(spec, key) ?? givenLabel(spec, column.name);
  const unit = column.unit && dataText(column.unit);
  if (given === undefined)
    return (mayHoldTex(column) ? authorText : dataText)(column.label) + (unit ? ` (${unit})` : '');
  // A label that ends in brackets or names the unit has its unit already, and an empty one asks for no title.
  const complete =
    !unit || given === '' || /[)\]]\$?\s*$/.test(given) || given.split(/[\s,/$]+/).includes(unit);
  return authorText(given) + (complete ? '' : ` (${unit})`);
}

export function createPen(panel: PlannedPanel, slots: SeriesSlots, style: Style): Pen {
  const { journal, theme } = style;
  const sizes = { label: ptToPx(journal.text.label), tick: ptToPx(journal.text.tick) };
  const thin = Math.max(ptToPx(journal.minLine ?? 0), sizes.tick / 12);
  const lines = { thin, thick: Math.max(thin, sizes.tick / 6.5) };
  const coloured = new Set(colouredKeys(panel));

  function name(column: Column, key: string): string {
    const given = givenValueLabel(column, key, panel.spec);
    if (given !== undefined) return authorText(given);
    const label = dataText(labelOf(column, key));
    return column.kind === 'number' ? label.replace(/^-(?=\d)/, '−') : label;
  }

  function series(key?: string): Series {
    const muted =
      key !== undefined && !coloured.has(key) && (panel.highlighted !== undefined || !slots.has(key));
    const slot = key === undefined || muted ? 0 : slots.get(key)!;
    const cue = (slot + Math.floor(slot / theme.palette.length)) % symbols.length;
    return {
      key: key ?? '',
      label: key === undefined || !panel.series ? (key ?? '') : name(panel.series.column, key),
      color: muted ? theme.muted : theme.palette[slot % theme.palette.length]!,
      symbol: symbols[cue]!,
      dash: dashOf(dashes[cue]!, lines.thick),
      hatch: hatches[cue]!,
      muted,
    };
  }

  return {
    style,
    sizes,
    lines,
    series,
    seriesColumn: panel.series?.column.name,
    name,
    title: (key, column) => titleOf(panel, key, column),
    axis(key, column, ...values) {
      const kind = column.kind === 'date' ? 'date' : panel.logs.includes(key) ? 'log' : 'linear';
      const surveyed = survey(values, kind === 'log', kind === 'date' ? 86_400_000 : 1);
      return {
        kind,
        title: titleOf(panel, key, column),
        column,
        reversed: isReversed(panel.spec, key),
        ...surveyed,
      };
    },
    measure: (text, size = sizes.tick) => measureText(text, size, journal.font),
    wrap: (text, width, size = sizes.tick) => wrapLines(text, width, size, journal.font),
  };
}
