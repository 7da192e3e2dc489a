import { mapText } from '../parts/text.js';
import type { LegendEntry, NumberAxis, Ramp, Series } from '../scene.js';
import type { Box, PanelIntent } from '../types.js';
import type { Layout } from './layout.js';
import type { Stage } from './stage.js';

const plain = (text: string): string => mapText(text, String, (tex) => `$${tex}$`);

function cueOf({ mark, series }: LegendEntry): string {
  return mark === 'fill' ? series.hatch || 'solid' : mark === 'line' ? series.dash : series.symbol;
}

function seriesOf({ cells, entries }: Stage, labelled: boolean): PanelIntent['series'] {
  const byLabel = (series: Series): [Series, string] => [series, `label ${plain(series.label)}`];
  const all = [
    ...entries
      .filter(({ mark, size }) => mark !== 'heading' && size === undefined)
      .map((entry): [Series, string] => (labelled ? byLabel(entry.series) : [entry.series, cueOf(entry)])),
    ...cells.flatMap(({ scene }) => scene.named ?? []).map(byLabel),
  ];
  // Muted series are alike on purpose.
  const bright = all.filter(([{ muted, label }]) => !muted && label);
  return [
    ...new Map(
      bright.map(([{ key, label, color }, cue]) => [key, { label: plain(label), color, cue }]),
    ).values(),
  ];
}

function quantityOf(axis: string, { column, title, unitless }: NumberAxis | Ramp): PanelIntent['quantities'] {
  if (!column || column.kind === 'date') return [];
  return [{ axis, column: column.name, title: plain(title), unit: column.unit, unitless: Boolean(unitless) }];
}

export function intentOf(stage: Stage, layout: Layout, box: Box, traces: number[]): PanelIntent {
  const { letter, type, plan } = stage.panel;
  const { scene } = stage.cells[0]!;
  const { across, up } = layout.axes[0] ?? {};
  const axes = Object.entries({ x: across?.axis, y: up?.axis });
  return {
    letter,
    type: type.name,
    box,
    traces,

    series: seriesOf(stage, layout.labelled),
    quantities: [
      ...axes.flatMap(([name, axis]) => (axis && axis.kind !== 'category' ? quantityOf(name, axis) : [])),
      ...(scene.ramp ? quantityOf('color', scene.ramp) : []),
      ...(scene.quantities ?? []),
    ],
    bareMeans: Boolean(plan.bareMeans),
  };
}
