import type { Style } from '../../style/types.js';
import { mmToPx, pxToMm } from '../../style/units.js';
import type { PlannedPanel } from '../planning/panel.js';
import type { SeriesSlots } from '../planning/series.js';
import type { FigureSize } from '../planning/size.js';
import type { Drawing, PanelIntent } from '../types.js';
import { intentOf } from './intent.js';
import { layOut, type Insets, type Layout, type Room } from './layout.js';
import { paintLetter, paintPanel } from './paint.js';
import { createPen } from './pen.js';
import { placeRawPanel, wholeRawFigure } from './raw-figure.js';
import { mergeRaw } from './raw-merge.js';
import { Sheet } from './sheet.js';
import { stagePanel, type Stage } from './stage.js';

/** Up to three panels in a row where each has room, and four as two by two. */
function panelColumns(count: number, width: number, textSize: number): number {
  const fitting = Math.min(3, Math.max(1, Math.floor(width / (textSize * 20))));
  return Math.ceil(count / Math.ceil(count / fitting));
}

/** Lays out the panels so that plots line up along each row and down each column. */
function arrange(
  stages: Stage[],
  columns: number,
  room: Room,
  gutter: number,
  wanted: (natural: number) => number,
): Layout[] {
  const rowOf = (index: number): number => Math.floor(index / columns);
  const free = stages.map((stage) => layOut(stage, room));
  const greatest = (
    side: keyof Insets,
    index: number,
    together: (other: number) => boolean,
    slack: number,
  ): number => {
    const own = free[index]!;
    const peers = free.filter(
      (layout, other) => together(other) && layout.axes.length > 0 && own.axes.length > 0,
    );
    // A neighbour with long names does not take the room of this plot's data.
    return Math.max(
      own.insets[side],
      ...peers.map(({ insets }) => insets[side]).filter((inset) => inset <= own.insets[side] + slack),
    );
  };
  const least = stages.map(({ pen }, index) => ({
    left: greatest('left', index, (other) => other % columns === index % columns, pen.sizes.tick * 3),
    top: greatest('top', index, (other) => rowOf(other) === rowOf(index), Infinity),
    bottom: greatest('bottom', index, (other) => rowOf(other) === rowOf(index), pen.sizes.tick * 4),
  }));

  const heights = Array.from({ length: rowOf(stages.length - 1) + 1 }, (_, row) =>
    Math.max(...free.filter((_layout, index) => rowOf(index) === row).map(({ height }) => height)),
  );
  const gutters = gutter * (heights.length - 1);
  const natural = heights.reduce((sum, height) => sum + height, 0);
  const scale = (wanted(natural + gutters) - gutters) / natural;
  return stages.map((stage, index) => ({
    ...layOut(stage, { ...room, least: least[index], height: heights[rowOf(index)]! * scale }),
    height: heights[rowOf(index)]! * scale,
  }));
}

/** The author's height, or else the natural one, squeezed onto the journal's page where that does it no harm. */
function heightMm(naturalPx: number, size: FigureSize, { journal }: Style): number {
  const natural = Math.ceil(pxToMm(naturalPx) * 2) / 2;
  const page = journal.maxHeight ?? Infinity;
  return size.heightMm ?? (natural > page && natural < page * 1.5 ? page : natural);
}

export async function drawFigure(
  panels: PlannedPanel[],
  size: FigureSize,
  slots: SeriesSlots,
  style: Style,
): Promise<Drawing> {
  const stages: Stage[] = [];
  for (const panel of panels) stages.push(await stagePanel(panel, createPen(panel, slots, style)));
  const textSize = stages[0]!.pen.sizes.tick;
  const width = mmToPx(size.widthMm);
  const columns = Math.min(panels.length, size.columns ?? panelColumns(panels.length, width, textSize));
  const gutter = { x: textSize * 1.6, y: textSize * 0.9 };
  const room = {
    width: (width - gutter.x * (columns - 1)) / columns,
    columns: panels.length === 1 ? size.columns : undefined,
  };

  let mm = 0;
  const layouts = arrange(stages, columns, room, gutter.y, (natural) =>
    mmToPx((mm = heightMm(natural, size, style))),
  );
  const sheet = new Sheet(width, mmToPx(mm), style);
  const intents: PanelIntent[] = [];
  const merges: (() => void)[] = [];
  let y = 0;
  for (const [index, stage] of stages.entries()) {
    const layout = layouts[index]!;
    if (index > 0 && index % columns === 0) y += layouts[index - 1]!.height + gutter.y;
    const box = {
      x: (index % columns) * (room.width + gutter.x),
      y,
      width: room.width,
      height: layout.height,
    };
    const { type, raw } = stage.panel;
    paintLetter(sheet, stage, box);
    if (type.name === 'plotly') {
      const traces =
        stages.length === 1
          ? wholeRawFigure(sheet, raw!, stage.pen)
          : placeRawPanel(sheet, raw!, box, stage.pen);
      intents.push(intentOf(stage, layout, box, traces));
      continue;
    }
    const painted = await paintPanel(sheet, stage, layout, box);
    intents.push(intentOf(stage, layout, box, painted.traces));
    if (raw) merges.push(() => mergeRaw(sheet, raw, painted, stage.pen));
  }
  for (const merge of merges) merge();
  return {
    widthMm: size.widthMm,
    heightMm: mm,
    plotly: sheet.finish(),
    diagrams: sheet.diagrams,
    panels: intents,
  };
}
