import { FiglintError } from '../base/errors.js';
import { enforce } from '../base/limits.js';
import { panelFacts } from './planning/facts.js';
import { chartKey } from './planning/key.js';
import { planPanel, Unplanned, type PlannedPanel } from './planning/panel.js';
import { panelRequests } from './planning/requests.js';
import { seriesSlots, type SeriesSlots } from './planning/series.js';
import { sizeOf, type FigureSize } from './planning/size.js';
import type { Chart, ChartContext, ChartRequest, ChartResult } from './types.js';

interface PlannedFigure {
  panels: PlannedPanel[];
  size: FigureSize;
}

/** The letter of a panel, in the style of the journal's first: `a`, `(B)`, and `aa` after `z`. */
function letterOf(index: number, pattern: string): string {
  const letter = String.fromCharCode(97 + (index % 26)).repeat(Math.floor(index / 26) + 1);
  return pattern.replace(/a/i, (first) => (first === 'A' ? letter.toUpperCase() : letter));
}

async function planFigure(request: ChartRequest, context: ChartContext): Promise<PlannedFigure> {
  const { limits } = context.workspace;
  const wanted = request.parts.flatMap(panelRequests);
  enforce(limits, 'panels', wanted.length, 'This figure');

  const panels: PlannedPanel[] = [];
  let waiting: Unplanned | undefined;
  for (const [index, each] of wanted.entries()) {
    const letter = wanted.length > 1 ? letterOf(index, context.style.journal.panels.pattern) : undefined;
    try {
      panels.push(await planPanel(each, letter, context));
    } catch (error) {
      // A panel that waits for its data does not hide a mistake in the next one.
      if (!(error instanceof Unplanned) || error.result.status !== 'pending') throw error;
      waiting = error;
    }
  }
  const size = sizeOf(request, panels, context.style.journal);
  if (waiting) throw waiting;
  const plots = panels.reduce((count, { facets }) => count + (facets?.keys.length ?? 1), 0);
  enforce(limits, 'panels', plots, 'This figure');
  return { panels, size };
}

function failureOf(error: unknown, request: ChartRequest): ChartResult {
  if (error instanceof Unplanned) return error.result;
  if (!(error instanceof FiglintError)) throw error;
  return { status: 'broken', reason: error.message, place: error.place ?? request.place };
}

function chartOf({ panels, size }: PlannedFigure, slots: () => SeriesSlots, { style }: ChartContext): Chart {
  return {
    panels: panels.map(panelFacts),
    key: () => chartKey(panels, size, slots(), style),
    draw: async () => (await import('./frame/figure.js')).drawFigure(panels, size, slots(), style),
  };
}

/** Plans a paper's figures together, so that a series has one colour in all of them. Nothing is drawn yet. */
export async function planCharts(requests: ChartRequest[], context: ChartContext): Promise<ChartResult[]> {
  const figures: PlannedPanel[][] = [];
  let known: SeriesSlots | undefined;
  const slots = (): SeriesSlots => (known ??= seriesSlots(figures, context.style.theme.palette.length));

  const results: ChartResult[] = [];
  for (const request of requests) {
    try {
      const figure = await planFigure(request, context);
      figures.push(figure.panels);
      results.push({ status: 'ready', chart: chartOf(figure, slots, context) });
    } catch (error) {
      results.push(failureOf(error, request));
    }
  }
  return results;
}
