import { fillStyle, lineTrace, markerStyle } from '../parts/traces.js';
import type { Json, LegendEntry, Marks, Pen } from '../scene.js';

/** Something whose size is known before its place is. */
export interface Block {
  width: number;
  height: number;
  at(x: number, y: number): Partial<Marks>;
}

/** Each series once, with all the muted ones as a single entry. */
export function distinctEntries(entries: readonly LegendEntry[]): LegendEntry[] {
  const distinct = [
    ...new Map(entries.map((entry) => [`${entry.series.key}\n${entry.series.label}`, entry])).values(),
  ];
  const muted = distinct.filter(({ series }) => series.muted);
  const bright = distinct.filter(({ series }) => !series.muted);
  if (muted.length < 2) return [...bright, ...muted];
  return [
    ...bright,
    { mark: muted[0]!.mark, series: { ...muted[0]!.series, label: 'Others' }, others: muted },
  ];
}

function swatchWidth({ mark, size = 0 }: LegendEntry, pen: Pen): number {
  return mark === 'heading' ? 0 : Math.max(size, pen.sizes.tick * (mark.startsWith('line') ? 2.1 : 0.9));
}

function swatch(entry: LegendEntry, x: number, y: number, pen: Pen): Json[] {
  const { series, mark, size } = entry;
  const width = swatchWidth(entry, pen);
  if (mark === 'heading') return [];
  if (mark === 'fill')
    return [
      {
        type: 'bar',
        x: [x + width / 2],
        base: [y - width / 2],
        y: [width],
        width,
        marker: fillStyle({ ...series, color: entry.fill ?? series.color }, pen),
      },
    ];
  const point = {
    type: 'scatter',
    mode: 'markers',
    x: [x + width / 2],
    y: [y],
    marker: markerStyle(series, size ?? pen.sizes.tick * 0.55),
  };
  const line = lineTrace(
    [x, x + width],
    [y, y],
    series.color,
    pen.lines.thick,
    mark === 'line' ? series.dash : 'solid',
  );
  return mark === 'point' ? [point] : mark === 'line' ? [line] : [line, point];
}

interface Item {
  entry: LegendEntry;
  label: string;
  width: number;
  height: number;
}

/** The widths of as many columns as fit, when the items fill them row by row. */
function columnWidths(items: Item[], room: number, gap: number): number[] {
  for (let count = items.length; ; count--) {
    const widths = new Array<number>(count).fill(0);
    items.forEach(({ width }, index) => (widths[index % count] = Math.max(widths[index % count]!, width)));
    if (count === 1 || widths.reduce((sum, width) => sum + width + gap, -gap) <= room) return widths;
  }
}

/** Lays out one heading with its entries. The heading has a row of its own unless all fit in one. */
function rowsOf(items: Item[], room: number, gap: number): { items: Item[]; widths: number[] }[] {
  const widths = columnWidths(items, room, gap);
  if (widths.length < items.length && items[0]!.entry.mark === 'heading') {
    return [{ items: items.slice(0, 1), widths }, ...rowsOf(items.slice(1), room, gap)];
  }
  const rowCount = Math.ceil(items.length / widths.length);
  return Array.from({ length: rowCount }, (_, row) => ({
    items: items.slice(row * widths.length, (row + 1) * widths.length),
    widths,
  }));
}

/** A legend in rows no wider than `room`. It stands above the plot, where it can hide no data. */
export function legendBlock(entries: readonly LegendEntry[], room: number, pen: Pen): Block {
  const size = pen.sizes.tick;
  const gap = size * 1.1;
  const groups: Item[][] = [];
  const indent = (entry: LegendEntry): number =>
    entry.mark === 'heading' ? 0 : swatchWidth(entry, pen) + size * 0.35;
  for (const entry of entries) {
    const label = pen.wrap(entry.series.label, room - indent(entry));
    const { width, height } = pen.measure(label);
    if (entry.mark === 'heading' || groups.length === 0) groups.push([]);
    groups.at(-1)!.push({
      entry,
      label,
      width: indent(entry) + width,
      height: Math.max(height, entry.size ?? 0) + size * 0.2,
    });
  }
  let [width, height] = [0, 0];
  const placed = groups
    .flatMap((items) => rowsOf(items, room, gap))
    .flatMap(({ items, widths }) => {
      const rowHeight = Math.max(...items.map((item) => item.height));
      height += rowHeight;
      return items.map((item, column) => {
        const x = widths.slice(0, column).reduce((sum, each) => sum + each + gap, 0);
        width = Math.max(width, x + item.width);
        return { ...item, x, y: height - rowHeight / 2 };
      });
    });
  return {
    width,
    height,
    at: (left, top) => ({
      overlay: placed.flatMap(({ entry, x, y }) => swatch(entry, left + x, top + y, pen)),
      texts: placed.map(({ entry, label, x, y }) => ({
        text: label,
        x: left + x + indent(entry),
        y: top + y,
        align: 'left',
      })),
    }),
  };
}
