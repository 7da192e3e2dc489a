import type { Drawing } from '../../../charts/types.js';
import type {} from '../../../render/page/plotly.js';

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
  const { plotly, diagrams } = (await response.json()) as Pick<Drawing, 'plotly' | 'diagrams'>;
  if (!chart.isConnected || diagrams.length > 0) return;
  const size = { width: chart.offsetWidth, height: chart.offsetHeight };
  const buttons = [['zoom2d', 'pan2d', 'resetScale2d']];
  await window.Plotly.newPlot(
    chart,
    plotly.data,
    { ...plotly.layout, ...size },
    { displaylogo: false, modeBarButtons: buttons, typesetMath: false },
  );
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
