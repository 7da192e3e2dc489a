import { fontFamily } from '../../style/fonts.js';
import { all, create, refuseOutsideImage } from './dom.js';
import { makeRoom } from './make-room.js';
import type { Plot } from './plotly.js';
import type { PageJob, Size } from './protocol.js';

/** WebGL traces, and their twins that draw vectors. */
const vectorTwins: Record<string, string> = { scattergl: 'scatter', scatterpolargl: 'scatterpolar' };

/** Layers that serve only the pointer. */
const interactive =
  '.draglayer, .hoverlayer, .zoomlayer, .selectionlayer, .menulayer, .scrollbar, .legendtoggle';

function refuseOutsiders({ data, layout }: PageJob['drawing']['plotly']): void {
  const images = [...(Array.isArray(layout.images) ? layout.images : []), ...data] as { source?: unknown }[];
  for (const image of images) if (typeof image?.source === 'string') refuseOutsideImage(image.source);
  const map = data.find(
    ({ type }) => /geo$|^choropleth|map(box)?$/.test(String(type)) && !/^(heat|tree)map/.test(String(type)),
  );
  if (map) {
    throw new Error(
      `A \`${map.type}\` trace takes its map from the network, which figures are drawn without. ` +
        'Draw the map elsewhere, and place it with the `image` key.',
    );
  }
}

/** Lets Plotly draw. `rewrite` is given each piece of text first. */
export async function plotFigure(
  { drawing, style }: PageJob,
  size: Size,
  rewrite: (text: string) => string,
): Promise<Plot> {
  refuseOutsiders(drawing.plotly);
  const shipped = fontFamily(style.journal.font);
  const revise = (key: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    if (key === 'type') return Object.hasOwn(vectorTwins, value) ? vectorTwins[value] : value;
    // A font that is not installed gives way to the paper's, and not to whatever the system has.
    if (key === 'family') return /Arimo|Tinos/.test(value) ? value : `${value}, ${shipped}`;
    return rewrite(value);
  };
  const { data, layout } = JSON.parse(JSON.stringify(drawing.plotly, revise)) as typeof drawing.plotly;
  const font = { family: shipped, ...(layout.font as object) };
  const holder = document.body.appendChild(document.createElement('div'));
  const config = {
    staticPlot: true,
    typesetMath: false,
    plotGlPixelRatio: Math.min(4, style.journal.dpi / 96),
  };
  // The numbers at the ends of bars may stand in the margin, which then grows for them.
  for (const trace of data)
    if (trace.type === 'bar' && trace.textposition === 'outside') trace.cliponaxis ??= false;
  const plot = await window.Plotly.newPlot(holder, data, { ...layout, ...size, font }, config);
  await makeRoom(plot);
  return Object.assign(plot, { names: drawing.plotly.data.map(({ name }) => name?.toString()) });
}

export async function rehearse(): Promise<void> {
  const holder = document.body.appendChild(document.createElement('div'));
  const y = Array.from({ length: 200 }, (_, index) => index % 7);
  const data = [
    { y, mode: 'lines+markers', fill: 'toself' },
    { y: [1, 2], type: 'bar', error_y: { array: [1, 1] } },
  ];
  const layout = {
    font: { family: fontFamily('sans') },
    annotations: [{ text: 'Rehearsal' }],
    showlegend: false,
  };
  await window.Plotly.newPlot(holder, data, layout, { staticPlot: true, typesetMath: false });
  window.Plotly.purge(holder);
  holder.remove();
}

/** Moves Plotly's stacked layers into one group, over the figure's background. */
export function flatten(plot: Plot, size: Size): SVGGElement {
  if (plot.querySelector('.no-webgl')) {
    throw new Error(
      'It needs WebGL, which this browser lacks. Use a flat chart, or place a picture of it with the `image` key.',
    );
  }
  // This turns each WebGL canvas into an image among the layers.
  for (const subplots of plot._fullLayout._basePlotModules) subplots.toSVG?.(plot);
  const figure = create('g');
  figure.append(create('rect', { ...size, fill: plot._fullLayout.paper_bgcolor }));
  for (const layer of all(plot, '.main-svg')) figure.append(...layer.children);
  for (const element of all(figure, interactive)) element.remove();
  return figure;
}
