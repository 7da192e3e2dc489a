import {
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  modeRgb,
  useMode,
  type Rgb,
} from 'culori/fn';
import { mathStyle } from '../../../output/page/maths.js';
import { pageStyle } from '../../../output/page/style.js';
import { facesOf } from '../../../render/fonts.js';
import { viewTitles } from '../protocol.js';
import { html, Html, linkTo } from './html.js';
import { frameStyle } from './style/frame.js';
import { galleryStyle } from './style/gallery.js';
import { mapStyle } from './style/map.js';

useMode(modeRgb);

function luminance({ r, g, b }: Rgb): Rgb {
  const y = 0.2126 * r + 0.7152 * g + 0.0722 * b;
  return { mode: 'rgb', r: y, g: y, b: y };
}

/** The model that `color-confusable` judges by. It works on linear light, as SVG's filters do. */
const simulations: Record<string, (color: Rgb) => Rgb> = {
  grey: luminance,
  deuteranopia: filterDeficiencyDeuter(1),
  protanopia: filterDeficiencyProt(1),
  tritanopia: filterDeficiencyTrit(1),
};

/** A linear map is known by what it makes of the three primaries. */
function filterOf([name, see]: [string, (color: Rgb) => Rgb]): Html {
  const channels = ['r', 'g', 'b'] as const;
  const primaries = channels.map((channel) => see({ mode: 'rgb', r: 0, g: 0, b: 0, [channel]: 1 }));
  const rows = channels.map(
    (channel) => `${primaries.map((seen) => seen[channel].toFixed(6)).join(' ')} 0 0`,
  );
  return html`<filter id="fl-${name}" x="0" y="0" width="1" height="1">
    <feColorMatrix values="${rows.join(' ')} 0 0 0 1 0" />
  </filter>`;
}

/** The fonts that figures are laid out in, which an interactive chart needs too. */
export const shippedFaces = new Map(
  [...facesOf('Arimo'), ...facesOf('Tinos')].map((face, index) => [`${face.family}-${index}`, face]),
);

const fontStyle = [...shippedFaces]
  .map(
    ([name, { family, bold, italic }]) =>
      `@font-face { font-family: ${family}; font-weight: ${bold ? 700 : 400}; font-style: ${italic ? 'italic' : 'normal'}; src: url(/font/${name}); }`,
  )
  .join('\n');

const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1758a6"/>' +
    '<path d="M3 8h10M3 5.5v5M13 5.5v5" stroke="#fff" stroke-width="1.3"/><circle cx="8" cy="8" r="2.3" fill="#fff"/></svg>',
)}`;

/** The page that the views are put into. */
export function shell(): string {
  const tabs = Object.entries(viewTitles).map(([name, title], index) => {
    const [word, more] = title.split(' ');
    const words = html`${word}${more && html`<span> ${more}</span>`}`;
    return html`<a href="${linkTo(name)}" data-view="${name}" aria-keyshortcuts="${index + 1}">${words}</a>`;
  });
  const style = new Html(
    `<style>${fontStyle}${pageStyle}${mathStyle()}${frameStyle}${mapStyle}${galleryStyle}</style>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>figlint</title>
        <link rel="icon" href="${icon}" />
        ${style}
        <script src="/preview.js" defer></script>
      </head>
      <body>
        <header class="fl-bar">
          <nav aria-label="Views">${tabs}</nav>
          <div class="fl-tally"></div>
          <p class="fl-connection" role="status"></p>
        </header>
        <div class="fl-faults" role="alert"></div>
        <main tabindex="-1">
          <div class="fl-empty"><p>Reading the paper and drawing its figures…</p></div>
        </main>
        <footer class="fl-keys">
          <span><kbd>1</kbd> to <kbd>5</kbd> views</span>
          <span><kbd>n</kbd> <kbd>p</kbd> next and previous finding</span>
          <span><kbd>a</kbd> advice</span>
        </footer>
        <svg class="fl-filters" aria-hidden="true">${Object.entries(simulations).map(filterOf)}</svg>
      </body>
    </html>`.text;
}
