import type { Box } from '../../charts/types.js';
import { mmToPx, pxToMm } from '../../style/units.js';
import { layOutDiagram, placeDiagram, scaleToFit, type Diagram } from './diagram.js';
import { all, create, round } from './dom.js';
import { missingGlyphs } from './glyphs.js';
import { drawHatching } from './hatching.js';
import { sharpenHeatmaps } from './heatmap.js';
import { cleanText, runsOf, settleBaselines } from './lettering.js';
import { measurePanels, thinnestLinePt } from './measure-marks.js';
import { measureText } from './measure-text.js';
import { flatten, plotFigure, rehearse } from './plot.js';
import { sheetFor, type PageApi, type PageJob, type PageResult, type PrintedSize } from './protocol.js';
import { Formulas, mathJaxSettings } from './tex.js';
import { removeInert, serialise } from './tidy.js';

const policy = "default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'unsafe-eval'";
/** Without hinting or ligatures, text takes the same room at every scale and in every format. */
const typography = "text-rendering:geometricPrecision;font-feature-settings:'liga' 0";
/** The depth of a page's text, for a journal that sets no limit. */
const tallestMm = 230;

const stage = create('svg', { preserveAspectRatio: 'none', style: 'display:block' });

/** Plotly takes some marks with it when it is purged, so that waits until the figure has been printed. */
let lastPlot: HTMLElement | undefined;

/** Mermaid draws some outlines with a little jitter, which must be the same each time. */
function resetRandom(): void {
  let state = 1;
  Math.random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The diagrams with their boxes, and the size of the figure around them. */
async function layOutDiagrams(
  job: PageJob,
  formulas: Formulas,
): Promise<{ diagrams: [Diagram, Box][] } & PrintedSize> {
  const { drawing, style } = job;
  const diagrams: [Diagram, Box][] = [];
  for (const [index, { source, box }] of drawing.diagrams.entries()) {
    diagrams.push([await layOutDiagram(source, index, style, formulas), { ...box }]);
  }
  if (!job.elastic) return { diagrams, widthMm: drawing.widthMm, heightMm: drawing.heightMm };
  const [diagram, box] = diagrams[0]!;
  const margins = mmToPx(drawing.heightMm) - box.height;
  const room = { width: box.width, height: mmToPx(style.journal.maxHeight ?? tallestMm) - margins };
  const scale = scaleToFit(diagram, room, style);
  box.height = diagram.ink.height * scale;
  const snug = Math.ceil(pxToMm(diagram.ink.width * scale - box.width) + drawing.widthMm) + 1;
  const widthMm =
    job.elastic === 'both'
      ? Math.min(drawing.widthMm, Math.max(snug, style.journal.minWidth ?? 0))
      : drawing.widthMm;
  box.width -= mmToPx(drawing.widthMm - widthMm);
  return { diagrams, widthMm, heightMm: round(pxToMm(box.height + margins)) };
}

/** An image that is still loading would be missing from the print. */
async function loadImages(figure: SVGGElement): Promise<void> {
  await Promise.allSettled(all<HTMLImageElement>(figure, 'image').map((image) => image.decode()));
}

async function draw(job: PageJob): Promise<PageResult> {
  const { drawing, style } = job;
  if (lastPlot) window.Plotly.purge(lastPlot);
  lastPlot = undefined;
  document.body.replaceChildren();
  resetRandom();
  const formulas = new Formulas(style.journal.font);
  const { diagrams, widthMm, heightMm } = await layOutDiagrams(job, formulas);
  const size = { width: round(mmToPx(widthMm)), height: round(mmToPx(heightMm)) };
  const page = { x: 0, y: 0, ...size };
  const plot = await plotFigure(job, size, formulas.blank);
  lastPlot = plot;
  const figure = flatten(plot, size);
  figure.setAttribute('style', typography);
  stage.replaceChildren(figure);
  document.body.replaceChildren(stage);
  figlint.show(size, [0, 0, size.width, size.height]);
  for (const [diagram, box] of diagrams) placeDiagram(diagram, box, figure, style);
  await sharpenHeatmaps(plot, figure, style.journal.dpi);
  drawHatching(figure);
  removeInert(figure);

  all<SVGTextElement>(figure, 'text').forEach(cleanText);
  settleBaselines(figure);
  const placed = formulas.fill(figure);
  const elements = all<SVGTextElement>(figure, 'text');
  const texts = elements.map((element) => ({
    element,
    runs: runsOf(element),
    formulas: placed.get(element) ?? [],
  }));
  const panels = job.elastic ? drawing.panels.map((panel) => ({ ...panel, box: page })) : drawing.panels;
  const measurements = {
    text: measureText(
      texts,
      page,
      panels.map(({ letter }) => letter),
    ),
    panels: await measurePanels(plot, figure, panels, page),
    thinnestLinePt: thinnestLinePt(figure),
  };
  const lettering = texts.map(({ element, runs }) => ({
    transform: element.getAttribute('transform') ?? '',
    runs,
  }));
  const body = serialise(figure, job.prefix);
  await loadImages(figure);
  const sheet = sheetFor(size);
  figlint.show(sheet, [0, size.height - sheet.height, sheet.width, sheet.height]);
  return { body, lettering, widthMm, heightMm, size, measurements };
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  return fromBase64?.(base64) ?? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

const figlint: PageApi = {
  async addFont({ family, bold, italic }, base64) {
    const face = new FontFace(family, bytesOf(base64), {
      weight: bold ? '700' : '400',
      style: italic ? 'italic' : 'normal',
    });
    document.fonts.add(await face.load());
  },
  show({ width, height }, viewBox, onScreen = false) {
    document.documentElement.classList.toggle('on-screen', onScreen);
    for (const [name, value] of Object.entries({ width, height, viewBox }))
      stage.setAttribute(name, String(value));
  },
  rehearse,
  draw,
  missingGlyphs,
};

document.head.innerHTML =
  `<meta http-equiv="Content-Security-Policy" content="${policy}">` +
  `<style>@page{margin:0}body{margin:0;${typography}}@media screen{html:not(.on-screen){opacity:0}}</style>`;
Object.assign(window, { figlint, MathJax: mathJaxSettings });
