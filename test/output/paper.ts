import path from 'node:path';
import { runLint } from '../../src/engine/run.js';
import { folderWith } from '../support/folder.js';

/** Names of groups that mean something in Markdown, HTML, LaTeX and Quarto. */
export const oddGroups = ['[A]*_x_ @home <LOD', '<b>$5 & 9%</b> ^2^ \\bf {{< claim C1 >}} $x #1'];

const rows = [11, 12, 13, 14, 1, 2, 3, 4].map((mass, row) => `${oddGroups[row < 4 ? 0 : 1]},${mass}`);

/** C1 is 10.0, and Welch's interval is 10 ± 2.447 × 0.913: 7.8 to 12.2. C2 has no table yet. */
export const smallPaper = {
  'figure_inputs/birds.csv': `group,mass\n${rows.join('\n')}\n`,
  'planning/results_claims.md': `**Thesis:** Mass tells the groups apart.

## C1: The first group is heavier

\`\`\`yaml
data: birds.csv
check: {estimate: difference, of: mass, by: group, groups: ['${oddGroups.join("', '")}'], expect: above 0}
\`\`\`

## C2: Chicks differ too

\`\`\`yaml
data: chicks.csv
check: {estimate: mean, of: mass}
\`\`\`
`,
};

export const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="89mm" height="60mm"/>';

/** The outcome of a build of `manuscript`, in which a blank drawing stands in for the browser's. */
export async function built(manuscript, files = {}) {
  const folder = folderWith({ ...smallPaper, '_figlint/drawn.svg': svg, 'paper.qmd': manuscript, ...files });
  const outcome = await runLint(path.join(folder, 'paper.qmd'));
  const drawn = { drawing: { widthMm: 89 }, files: { svg: path.join(folder, '_figlint', 'drawn.svg') } };
  const charted = outcome.paper.figures.filter((figure) => figure.chart);
  return {
    ...outcome,
    build: { drawn: new Map(charted.map((figure) => [figure, drawn])), failed: new Map() },
  };
}

/** The words of some HTML, on one line. */
export function wordsOf(html) {
  const signs = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&(?:#x(\w+)|#(\d+)|(\w+));/g, (_, hex, decimal, name) =>
      name ? signs[name] : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
    )
    .replace(/\s+/g, ' ')
    .trim();
}

export function captionsOf(html) {
  return [...html.matchAll(/<figcaption[^>]*>([^]*?)<\/figcaption>/g)].map((match) => wordsOf(match[1]));
}
