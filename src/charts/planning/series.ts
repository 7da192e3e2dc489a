import { keysOf } from '../../tables/columns.js';
import type { PlannedPanel } from './panel.js';
import { missingKey } from './rows.js';

/** The place of each series in the palette, by its key. Past the palette's end, colours return with new shapes. */
export type SeriesSlots = ReadonlyMap<string, number>;

/** The keys that take a colour in a panel. */
export function colouredKeys({ series, highlighted }: PlannedPanel): string[] {
  return (highlighted ?? series?.keys ?? []).filter((key) => key !== missingKey);
}

/** Where the palette has room for a whole column, its values keep their colours whichever of them are drawn. */
function familyOf(panel: PlannedPanel, paletteSize: number): string[] {
  const whole = panel.series && !panel.highlighted && panel.table.columns.get(panel.series.column.name);
  const keys = whole ? keysOf(whole) : [];
  return keys.length <= paletteSize ? [...new Set([...keys, ...colouredKeys(panel)])] : colouredKeys(panel);
}

/** A chart with no series of its own takes the colours that its categories have in the paper's other figures. */
function lendColours(panels: PlannedPanel[], paletteSize: number): void {
  const coloured = panels.flatMap((panel) => (panel.series && !panel.highlighted ? panel.series : []));
  for (const panel of panels.filter(({ series }) => !series)) {
    panel.series = (panel.plan.tints ?? [])
      .map((name) => panel.drawn.columns.get(name)!)
      .map((column) => ({ column, keys: keysOf(column) }))
      .find(
        ({ column, keys }) =>
          keys.length <= paletteSize &&
          coloured.some(
            (other) => other.column.name === column.name && other.keys.some((key) => keys.includes(key)),
          ),
      );
  }
}

/** Gives each series the first slot that no series drawn beside it has, in the order of the paper. */
export function seriesSlots(figures: PlannedPanel[][], paletteSize: number): SeriesSlots {
  const panels = figures.flat();
  lendColours(panels, paletteSize);
  const together = panels.map(colouredKeys);
  const slots = new Map<string, number>();
  const slotsOf = (keys: string[]): Set<number | undefined> => new Set(keys.map((key) => slots.get(key)));
  const firstFree = (taken: Set<number | undefined>): number => {
    let slot = 0;
    while (taken.has(slot)) slot++;
    return slot;
  };

  for (const figure of figures) {
    for (const family of figure.map((panel) => familyOf(panel, paletteSize))) {
      for (const key of family.filter((each) => !slots.has(each))) {
        const rivals = [...family, ...together.filter((keys) => keys.includes(key)).flat()];
        // Within one figure, a colour has one meaning for as long as the palette lasts.
        const apart = firstFree(slotsOf([...rivals, ...figure.flatMap(colouredKeys)]));
        slots.set(key, apart < paletteSize ? apart : firstFree(slotsOf(rivals)));
      }
    }
  }
  return slots;
}
