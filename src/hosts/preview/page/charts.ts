import type { Drawing } from '../../../charts/types.js';
import type { Plot } from '../../../render/page/plotly.js';
import { liveFigure, zoomedRanges, type Ranges } from './live-figure.js';

type LivePlot = Plot & { on(event: string, listener: () => unknown): void };

let loading: Promise<unknown> | undefined;

function loadPlotly(): Promise<unknown> {
  return (loading ??= new Promise((onload, reject) => {
    const onerror = (): void => reject((loading = undefined));
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/plotly.js', onload, onerror }),
    );
  }));
}

function remove(chart: HTMLElement): void {
  window.Plotly?.purge(chart);
  chart.remove();
}

/** A diagram, which Plotly does not draw, keeps its picture. */
async function draw(chart: HTMLElement, address: string): Promise<void> {
  const [response] = await Promise.all([fetch(address), loadPlotly()]);
  const drawing = (await response.json()) as Drawing;
  // Plotly measures its text once, so the font must be there first.
  const { family = 'Arimo' } = (drawing.plotly.layout.font ?? {}) as { family?: string };
  await document.fonts.load(`1em ${family}`).catch(() => undefined);
  if (!chart.isConnected || drawing.diagrams.length > 0) return;
  const size = { width: chart.offsetWidth, height: chart.offsetHeight };
  const config = { displayModeBar: false, doubleClick: false, showTips: false, typesetMath: false };

  async function show(zoomed?: Ranges): Promise<void> {
    const { data, layout, overlays } = liveFigure(drawing, zoomed);
    const plot = (await window.Plotly.newPlot(chart, data, { ...layout, ...size }, config)) as LivePlot;
    for (const name of overlays) chart.querySelector(`.draglayer .${name}`)?.setAttribute('display', 'none');
    let next: unknown;
    // Plotly must finish with its own events before it draws again, and the first of them decides.
    const again = (ranges?: Ranges): unknown =>
      (next ??= setTimeout(() => chart.isConnected && show(ranges)));
    plot.on('plotly_doubleclick', () => again());
    plot.on('plotly_relayout', () => {
      const ranges = zoomedRanges(drawing, plot.layout);
      if (Object.keys(ranges).length > 0) again(ranges);
    });
  }
  await show();
}

/** Lays a Plotly chart over each picture of the Gallery, or takes them away. One whose picture is unchanged is kept. */
export function showCharts(root: HTMLElement, wanted: boolean): void {
  for (const chart of root.querySelectorAll<HTMLElement>('.fl-live')) {
    const picture = chart.parentElement!.querySelector('.fl-sheet > img')?.getAttribute('src');
    if (!wanted || picture !== chart.dataset.picture) remove(chart);
  }
  for (const sheet of wanted ? root.querySelectorAll<HTMLElement>('[data-chart]:not(:has(.fl-live))') : []) {
    const chart = sheet.appendChild(document.createElement('div'));
    chart.className = 'fl-live';
    chart.dataset.picture = sheet.querySelector('img')!.getAttribute('src')!;
    draw(chart, sheet.dataset.chart!).catch(() => remove(chart));
  }
}
