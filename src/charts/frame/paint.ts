import { isGrey } from '../../style/color.js';
import { ptToPx } from '../../style/units.js';
import type { Area, Json, Marks, Pen, Picture, Plot } from '../scene.js';
import type { Box } from '../types.js';
import { axisJson, spellDates, turnTrace } from './axis-json.js';
import { rulerOf } from './axis.js';
import { edge, type Layout, type PageAxes } from './layout.js';
import { referenceTraces } from './references.js';
import type { Sheet } from './sheet.js';
import { isPlot, type Stage } from './stage.js';

/** What a panel put on the sheet. */
export interface Painted {
  /** Indexes of the traces that carry its data. */
  traces: number[];
  /** The suffix of each plot's pair of axes. */
  suffixes: string[];
  /** The annotations that are its axes' titles. */
  titles: { xaxis?: Json; yaxis?: Json };
}

function areaOf(box: Box, { across, up }: PageAxes, { turned, labelled }: Layout, pen: Pen): Area {
  const rulers = { across: rulerOf(across, box.width), up: rulerOf(up, box.height) };
  const depth = (value: number): number =>
    up.axis.kind === 'category' ? rulers.up.along(value) : box.height - rulers.up.along(value);
  return {
    box,
    turned,
    // A name at its end does not tell one grey line from another where they cross.
    labelled: labelled && !pen.style.theme.palette.every(isGrey),
    x: turned ? rulers.up : rulers.across,
    y: turned ? rulers.across : rulers.up,
    at: (x, y) => ({ x: box.x + rulers.across.along(turned ? y : x), y: box.y + depth(turned ? x : y) }),
  };
}

async function paintPlot(
  sheet: Sheet,
  stage: Stage,
  layout: Layout,
  index: number,
  box: Box,
  painted: Painted,
): Promise<void> {
  const { pen, cells } = stage;
  const plot = cells[index]!.scene as Plot;
  const axes = layout.axes[index]!;
  const suffix = sheet.next('axes');
  const domain = sheet.domain(box);
  const lowest = index + layout.columns >= cells.length;
  const leftmost = index % layout.columns === 0;
  sheet.layout[`xaxis${suffix}`] = {
    ...axisJson(axes.across, true, lowest || !layout.shared.across, pen),
    domain: domain.x,
    anchor: `y${suffix}`,
  };
  sheet.layout[`yaxis${suffix}`] = {
    ...axisJson(axes.up, false, leftmost || !layout.shared.up, pen),
    domain: domain.y,
    anchor: `x${suffix}`,
  };

  const area = areaOf(box, axes, layout, pen);
  const marks = await plot.marks(area);
  const dated = (['x', 'y'] as const).filter((key) => plot[key].kind === 'date');
  const add = (trace: Json): number => {
    const spelled = spellDates(trace, dated);
    return sheet.add({
      ...(layout.turned ? turnTrace(spelled) : spelled),
      xaxis: `x${suffix}`,
      yaxis: `y${suffix}`,
    });
  };
  const references = cells[index]!.references.flatMap((reference) =>
    referenceTraces(reference, plot, area, pen),
  );
  const { guides = [] } = marks;
  // Plotly draws no axes that no trace is on.
  for (const guide of guides.length + marks.traces.length > 0
    ? guides
    : [{ type: 'scatter', x: [null], y: [null] }])
    add(guide);
  for (const trace of marks.traces) painted.traces.push(add(trace));
  // Baselines come last, so that no fill hides them.
  for (const reference of references) add(reference);
  painted.suffixes.push(suffix);
  sheet.addExtras(marks);
}

async function paintPicture(sheet: Sheet, picture: Picture, box: Box, painted: Painted): Promise<void> {
  const marks: Marks = await picture.marks({ box, domain: sheet.domain(box), suffix: sheet.next('picture') });
  const add = (trace: Json): number =>
    trace.domain || trace.subplot ? sheet.add(trace) : sheet.addInPixels(trace);
  for (const guide of marks.guides ?? []) add(guide);
  for (const trace of marks.traces) painted.traces.push(add(trace));
  sheet.addExtras(marks);
}

/** The middle of a title, moved along where its ends would leave the panel. */
function centred(middle: number, length: number, from: number, room: number): number {
  return Math.max(from + length / 2 + edge, Math.min(middle, from + room - length / 2 - edge));
}

function paintTitles(
  sheet: Sheet,
  { pen }: Stage,
  { titles }: Layout,
  plots: Box,
  panel: Box,
): Painted['titles'] {
  const size = pen.sizes.label;
  const [across, up] = [pen.measure(titles.across.text, size), pen.measure(titles.up.text, size)];
  return {
    xaxis: sheet.write({
      text: titles.across.text,
      x: centred(plots.x + plots.width / 2, across.width, panel.x, panel.width),
      y: plots.y + plots.height + titles.across.offset + across.height / 2,
      size,
    }),
    yaxis: sheet.write({
      text: titles.up.text,
      x: plots.x - titles.up.offset - up.height / 2,
      y: centred(plots.y + plots.height / 2, up.width, panel.y, panel.height),
      size,
      angle: -90,
    }),
  };
}

export function paintLetter(sheet: Sheet, { panel, pen }: Stage, box: Box): void {
  const { size, bold } = pen.style.journal.panels;
  sheet.write({
    text: panel.letter ?? '',
    x: box.x + edge,
    y: box.y + edge,
    align: 'left',
    anchor: 'top',
    size: ptToPx(size),
    bold,
  });
}

export async function paintPanel(sheet: Sheet, stage: Stage, layout: Layout, box: Box): Promise<Painted> {
  const { cells, pen } = stage;
  const { insets, cell, gap, columns, legend, side } = layout;
  const plots = {
    x: box.x + insets.left,
    y: box.y + insets.top,
    width: columns * (cell.width + gap.x) - gap.x,
    height: Math.ceil(cells.length / columns) * (cell.height + gap.y) - gap.y,
  };
  const painted: Painted = {
    traces: [],
    suffixes: [],
    titles: paintTitles(sheet, stage, layout, plots, box),
  };
  for (const [index, { scene }] of cells.entries()) {
    const x = plots.x + (index % columns) * (cell.width + gap.x);
    const y = plots.y + Math.floor(index / columns) * (cell.height + gap.y);
    const own = { x, y, ...cell };
    await (isPlot(scene)
      ? paintPlot(sheet, stage, layout, index, own, painted)
      : paintPicture(sheet, scene, own, painted));
    sheet.write({
      text: layout.cellTitles[index]!,
      x: x + cell.width / 2,
      y: y - pen.sizes.tick * 0.3,
      anchor: 'bottom',
      size: pen.sizes.label,
    });
  }
  if (legend) sheet.addExtras(legend.at(box.x + legend.left, plots.y - legend.above - legend.height));
  if (side) sheet.addExtras(side.at(plots.x + plots.width, plots.y));
  return painted;
}
