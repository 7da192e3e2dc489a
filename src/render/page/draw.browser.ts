import { all, create, serialise } from './dom.js';
import { pxPerMm, sheetInches, type PageApi, type PageJob, type PageResult } from './protocol.js';

declare const Plotly: any;
document.head.innerHTML = `<style>@page{margin:0}body{margin:0}svg{display:block}text{text-rendering:geometricPrecision}</style>`;

async function draw({ drawing }: PageJob): Promise<PageResult> {
  const [width, height] = [drawing.widthMm * pxPerMm, drawing.heightMm * pxPerMm];
  const plot = document.createElement('div');
  document.body.replaceChildren(plot);
  await Plotly.newPlot(
    plot,
    drawing.plotly.data,
    { ...drawing.plotly.layout, width, height },
    { staticPlot: true, typesetMath: false },
  );
  const sheet = sheetInches(drawing);
  const svg = create('svg', {
    width: sheet.width * 96,
    height: sheet.height * 96,
    viewBox: `0 ${height - sheet.height * 96} ${sheet.width * 96} ${sheet.height * 96}`,
  });
  svg.append(create('rect', { width, height, fill: (plot as any)._fullLayout.paper_bgcolor }));
  for (const layer of all(plot, '.main-svg')) svg.append(...layer.children);
  Plotly.purge(plot);
  document.body.replaceChildren(svg);
  return { body: serialise(svg), measurements: {} };
}

const figlint: PageApi = {
  async addFont({ family, bold, italic }, base64) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const face = new FontFace(family, bytes, {
      weight: bold ? '700' : '400',
      style: italic ? 'italic' : 'normal',
    });
    document.fonts.add(await face.load());
  },
  draw,
};
Object.assign(window, { figlint });
