import { placeholderOf } from '../../../output/edition.js';
import { drawableFigures } from '../../../paper/figure-parts.js';
import type { ClaimFigure, Figure } from '../../../paper/types.js';
import { formatsOf } from '../../../render/build.js';
import { html, linkTo, type Html } from './html.js';
import { claimChip, findingList, keyMaker, nothingYet, placeName } from './parts.js';
import type { Scene } from './scene.js';

const visions = {
  color: 'Colour',
  grey: 'Greyscale',
  deuteranopia: 'Deuteranopia',
  protanopia: 'Protanopia',
  tritanopia: 'Tritanopia',
};

function choice(name: string, legend: string, options: Record<string, string>): Html {
  const radios = Object.entries(options).map(
    ([value, label]) =>
      html`<label><input type="radio" name="${name}" value="${value}" /><span>${label}</span></label>`,
  );
  return html`<div class="fl-choice" role="radiogroup" aria-label="${legend}">${radios}</div>`;
}

const millimetres = (length: number): number => Number(length.toFixed(1));

/** The sheet that a figure is printed on, and what is said under it. */
async function drawingOf(figure: ClaimFigure, scene: Scene): Promise<[sheet: Html, facts?: Html]> {
  const { outcome, paper } = scene;
  const [picture] = scene.picturesOf(figure);
  const drawn = outcome.build?.drawn.get(figure);
  if (!picture || !drawn) {
    const { title, text } = placeholderOf(outcome, figure);
    return [html`<p class="fl-stand-in"><b>${title}</b> ${await scene.inline(text)}</p>`];
  }
  const [width, height] = [drawn.drawing.widthMm, drawn.drawing.heightMm];
  const address = `${drawableFigures(paper).indexOf(figure)}/${encodeURIComponent(figure.id)}`;
  const downloads = [...new Set(['svg', 'pdf', 'png', ...formatsOf(paper)])].map(
    (format) =>
      html`<a
        href="/download/${address}/${format}"
        download
        aria-label="Download ${figure.id} as ${format.toUpperCase()}"
        >${format.toUpperCase()}</a
      >`,
  );
  return [
    html`<div
      class="fl-sheet"
      style="--width: ${width}mm; --height: ${height}mm"
      data-chart="/chart/${address}"
    >
      <img src="${picture}" alt="${figure.alt}" />
    </div>`,
    html`<p class="fl-facts">
      <span>${millimetres(width)} × ${millimetres(height)} mm</span
      ><span class="fl-downloads">${downloads}</span>
    </p>`,
  ];
}

function ordinaryOf(figure: Figure, scene: Scene): [sheet: Html] {
  const images = scene.picturesOf(figure).map((picture) => html`<img src="${picture}" alt="" />`);
  return [
    images.length > 0
      ? html`<div class="fl-sheet fl-ordinary">${images}</div>`
      : html`<p class="fl-stand-in">This figure is made by code, or its image cannot be shown here.</p>`,
  ];
}

async function cardOf(figure: Figure, key: string, scene: Scene): Promise<Html> {
  const { paper, outcome } = scene;
  const [sheet, facts] =
    figure.kind === 'directive' ? await drawingOf(figure, scene) : ordinaryOf(figure, scene);
  const ofClaims = outcome.messages.filter((message) =>
    figure.claims.some((claim) => claim === scene.claimAt(message)),
  );
  // Otherwise the caption opens with them.
  const unsaid = figure.kind === 'ordinary' || figure.directive.caption ? figure.claims : [];
  const statements = unsaid.map(
    async ({ id, statement }) =>
      html`<p class="fl-about"><span>${id}: ${await scene.inline(statement)}</span></p>`,
  );
  const place = placeName(paper, figure.place);
  return html`<section class="fl-card" data-item="${figure.id}" data-key="${key}" tabindex="-1">
    <div class="fl-mount">
      <div class="fl-scroll" tabindex="0" role="group" aria-label="${scene.nameOf(figure)}">${sheet}</div>
      ${facts}
    </div>
    <div class="fl-legend">
      <h2 class="fl-about">
        <code>${figure.id}</code> ${figure.claims.map(claimChip)}
        <a class="fl-place" href="${linkTo('paper', place)}">${place}</a>
      </h2>
      ${await Promise.all(statements)}
      <p class="fl-caption">${scene.captionOf(figure) ?? html`<i>It has no caption.</i>`}</p>
      ${findingList(paper, [...scene.findingsAt(figure), ...ofClaims])}
    </div>
  </section>`;
}

/** Each figure at its printed size, with its caption, claim, findings and downloads. */
export async function galleryView(scene: Scene): Promise<Html> {
  const { figures, project, style } = scene.paper;
  const shown = figures.filter(({ document }) => project.asked.includes(document));
  if (shown.length === 0) {
    return nothingYet('There is no figure yet', 'Place one with `:::figure<claim=C1>` and a closing `:::`.');
  }
  const keyOf = keyMaker();
  return html`<div class="fl-wide">
    <header class="fl-intro">
      <h1>Gallery</h1>
      <p>Each figure at the size that it is printed at. Journal preset: ${style.journal.title}.</p>
    </header>
    <div class="fl-controls">
      ${choice('vision', 'Colour vision', visions)}
      ${choice('zoom', 'Size', { 1: 'Printed size', 2: 'Twice' })}
      ${choice('drawing', 'Kind of drawing', { still: 'As exported', live: 'Interactive' })}
      <p class="fl-about fl-hint">
        Point at a mark for its value. Drag to zoom in, and double-click to go back.
      </p>
    </div>
    ${await Promise.all(shown.map((figure) => cardOf(figure, keyOf(figure.id ?? ''), scene)))}
  </div>`;
}
