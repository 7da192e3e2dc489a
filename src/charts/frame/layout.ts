import { ptToPx } from '../../style/units.js';
import type { Axis, LegendEntry, Pen, Plot } from '../scene.js';
import { categoriesHeight, fitAxis, sideBySide, type FittedAxis } from './axis.js';
import { legendBlock, type Block } from './legend.js';
import { sideOf } from './side.js';
import { isPlot, steered, type Stage } from './stage.js';

/** The room between a panel's edges and its plots. */
export interface Insets {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Room {
  width: number;
  /** Unset where the panel may be as tall as it needs. */
  height?: number;
  /** Insets to match, so that the plots of neighbouring panels line up. */
  least?: Partial<Insets>;
  columns?: number;
}

/** A plot's axes as they lie on the page. */
export interface PageAxes {
  across: FittedAxis;
  up: FittedAxis;
}

/** Where everything in a panel goes. */
export interface Layout {
  height: number;
  insets: Insets;
  columns: number;
  cell: { width: number; height: number };
  gap: { x: number; y: number };
  turned: boolean;
  /** One for each cell, or none for a picture. */
  axes: PageAxes[];
  /** Whether the tick labels of an axis are the same in every cell, and so are given once. */
  shared: { across: boolean; up: boolean };
  /** The axes' titles, with their distance from the plots. */
  titles: Record<'across' | 'up', { text: string; offset: number }>;
  cellTitles: string[];
  legend?: Block & { left: number; above: number };
  side?: Block;
  labelled: boolean;
}

/** Keeps ink off the very edge of the page. */
export const edge = 1.5;
const leastCell = 12;
const plotAspect = 0.74;

const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** As many facets in a row as have room to be read, spread evenly over the rows. */
function facetColumns(count: number, width: number, textSize: number): number {
  const fitting = Math.max(1, Math.floor(width / (textSize * 12.5)));
  return Math.ceil(count / Math.ceil(count / fitting));
}

function isTurned(plot: Plot | undefined, stage: Stage, cellWidth: number): boolean {
  if (plot?.turn !== 'if-needed') return plot?.turn === 'always';
  return plot.x.kind === 'category' && !sideBySide(plot.x, cellWidth, stage.pen);
}

/** `span` is the width of a plot with what stands at its side. */
function wantedHeight(
  { cells, pen }: Stage,
  up: Axis[],
  width: number,
  span: number,
  labelRoom: number,
): number {
  const heights = cells.map(({ scene }, index) => {
    const axis = up[index];
    if (scene.height) return scene.height(width);
    if (axis?.kind === 'category')
      return Math.max(
        categoriesHeight(axis, pen, labelRoom),
        pen.sizes.tick * (axis.labels.length > 1 ? 7 : 5),
      );
    if (isPlot(scene) && scene.equal) return width;
    // A wide plot is not made taller in proportion.
    const height = Math.min(span * (cells.length > 1 ? 0.9 : plotAspect), pen.sizes.tick * 19 + width * 0.2);
    return Math.max(height, Math.min(width * 1.2, pen.sizes.tick * (cells.length > 3 ? 8 : 12)));
  });
  return most(heights);
}

/** The legend starts where the plots do, unless starting at the panel's edge saves a row. */
function placeLegend(
  entries: LegendEntry[],
  { pen, panel }: Stage,
  width: number,
  left: number,
): (Block & { left: number }) | undefined {
  if (entries.length === 0) return undefined;
  const letter = panel.letter
    ? pen.measure(`${panel.letter}MM`, ptToPx(pen.style.journal.panels.size)).width * 0.7
    : edge;
  const [inset, flush] = [Math.max(left, letter), letter].map((from) => ({
    ...legendBlock(entries, width - from - edge, pen),
    left: from,
  }));
  return flush!.height < inset!.height || inset!.left + inset!.width > width ? flush : inset;
}

function sameLabels(axes: FittedAxis[]): boolean {
  const names = axes.map(({ axis }) => (axis.kind === 'category' ? axis.labels.join('\n') : ''));
  return names.every((each) => each === names[0]);
}

/** Axes of one extent can settle on different ticks, and so on different ranges. The horizontal one decides. */
function equalled({ across, up }: PageAxes, height: number, pen: Pen): PageAxes {
  const [x, y] = [across.axis, up.axis];
  if (x.kind === 'category' || y.kind !== x.kind || String(x.extent) !== String(y.extent))
    return { across, up };
  const fitted = fitAxis({ ...y, extent: across.range, tight: true }, height, false, pen, 0);
  return { across, up: fitted };
}

/** Fits the axes and the margins to plots of one size, and works out the size that this leaves them. */
function pass(
  stage: Stage,
  room: Room,
  { cell, columns, turned, gap: lastGap }: Pick<Layout, 'cell' | 'columns' | 'turned' | 'gap'>,
): Layout {
  const { pen, cells, panel } = stage;
  const size = pen.sizes.tick;
  const rows = Math.ceil(cells.length / columns);
  const labelRoom = Math.min(room.width * 0.36, size * 24);
  const axes = cells
    .map(({ scene }) => scene)
    .filter(isPlot)
    .map((plot): [Plot, PageAxes] => [
      plot,
      {
        across: fitAxis(
          steered(turned ? plot.y : plot.x, panel.raw?.layout.xaxis),
          cell.width,
          true,
          pen,
          labelRoom,
        ),
        up: fitAxis(
          steered(turned ? plot.x : plot.y, panel.raw?.layout.yaxis),
          cell.height,
          false,
          pen,
          labelRoom,
        ),
      },
    ])
    .map(([plot, own]) => (plot.equal ? equalled(own, cell.height, pen) : own));
  const [across, up] = [axes.map((each) => each.across), axes.map((each) => each.up)];
  const shared = { across: sameLabels(across), up: sameLabels(up) };
  const depth = { across: most(across.map((axis) => axis.depth)), up: most(up.map((axis) => axis.depth)) };
  const overhang = (of: FittedAxis[], end: 0 | 1): number => most(of.map((axis) => axis.overhang[end]));

  const titleOf = (key: 'across' | 'up', length: number): Layout['titles']['up'] & { reach: number } => {
    const text = pen.wrap(axes[0]?.[key].axis.title ?? '', length, pen.sizes.label);
    const offset = depth[key] + size * (key === 'up' ? 0.45 : 0.3);
    return { text, offset, reach: text ? offset + pen.measure(text, pen.sizes.label).height : depth[key] };
  };
  const titles = {
    across: titleOf('across', columns * (cell.width + lastGap.x) - lastGap.x + size),
    up: titleOf('up', rows * (cell.height + lastGap.y) - lastGap.y + size),
  };
  const cellTitles = cells.map(({ title }) => pen.wrap(title, cell.width + size * 0.5, pen.sizes.label));
  const titleHeight = most(
    cellTitles.map((title) => (title ? pen.measure(title, pen.sizes.label).height + size * 0.35 : 0)),
  );

  const side = sideOf(stage, axes[0], turned, cell.height, room.width);
  const left = Math.max(room.least?.left ?? 0, edge + Math.max(titles.up.reach, overhang(across, 0)));
  const legend = placeLegend(side.legend, stage, room.width, left);
  const above = Math.max(titleHeight, side.above, overhang(up, 1), axes.length > 0 ? size * 0.3 : 0);
  const letter = panel.letter ? ptToPx(pen.style.journal.panels.size) * 1.25 : 0;
  const insets = {
    left,
    right: Math.max(
      room.least?.right ?? 0,
      edge + Math.max(side.block?.width ?? 0, overhang(across, 1), axes.length > 0 ? size * 0.3 : 0),
    ),
    top: Math.max(
      room.least?.top ?? 0,
      edge + above + Math.max(letter, legend ? legend.height + size * 0.3 : 0),
    ),
    bottom: Math.max(room.least?.bottom ?? 0, edge + Math.max(titles.across.reach, overhang(up, 0))),
  };

  // A plot with none beneath it labels its own axis, into the empty place below.
  const gap = {
    x:
      Math.max(size * 1.3, overhang(across, 0) + overhang(across, 1) + size * 0.7) +
      (shared.up ? 0 : depth.up),
    y: titleHeight + size * 1.1 + (shared.across ? 0 : depth.across),
  };
  const width = Math.max(
    leastCell,
    (room.width - insets.left - insets.right - gap.x * (columns - 1)) / columns,
  );
  const fixed = insets.top + insets.bottom + gap.y * (rows - 1);
  const wanted = wantedHeight(
    stage,
    up.map(({ axis }) => axis),
    width,
    width + ((side.block?.width ?? 0) * 0.7) / columns,
    labelRoom,
  );
  const height = Math.max(leastCell, room.height === undefined ? wanted : (room.height - fixed) / rows);
  return {
    ...{ insets, columns, gap, turned, axes, shared, titles, cellTitles },
    height: fixed + height * rows,
    cell: { width, height },
    legend: legend && { ...legend, above: above + size * 0.3 },
    side: side.block,
    labelled: side.labelled,
  };
}

/** Margins and ticks depend on each other, so the layout is repeated until it settles. */
export function layOut(stage: Stage, room: Room): Layout {
  const { cells, pen } = stage;
  const size = pen.sizes.tick;
  const columns = Math.min(cells.length, room.columns ?? facetColumns(cells.length, room.width, size));
  const width = Math.max(leastCell, (room.width - size * 6) / columns - (columns > 1 ? size * 1.3 : 0));
  const turned = isTurned(cells.map(({ scene }) => scene).find(isPlot), stage, width);

  let layout = pass(stage, room, {
    cell: { width, height: width * plotAspect },
    columns,
    turned,
    gap: { x: 0, y: 0 },
  });
  for (let round = 0; round < 8; round++) {
    const { cell, insets } = layout;
    // Insets that may only grow cannot swing between two layouts for ever.
    layout = pass(stage, round < 2 ? room : { ...room, least: insets }, layout);
    if (Math.abs(layout.cell.width - cell.width) + Math.abs(layout.cell.height - cell.height) < 0.01) break;
  }
  return layout;
}
