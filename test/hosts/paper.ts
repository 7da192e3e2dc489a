import path from 'node:path';
import { unzipSync } from 'fflate';
import fs from 'node:fs';
import { oddGroups, smallPaper } from '../output/paper.js';
import { run } from '../support/cli.js';
import { repository } from '../support/folder.js';

export const filter = path.join(repository, 'filters', 'figlint.lua');

export const pandoc = (cwd, args, options = {}) =>
  run('pandoc', ['--from=markdown', '--wrap=none', '--lua-filter', filter, ...args], { cwd, ...options });

/** The small paper, and C3, which is C1 the other way round: −10.0, from −12.2 to −7.8. */
export const paperFiles = {
  ...smallPaper,
  'planning/results_claims.md': `${smallPaper['planning/results_claims.md']}
## C3: The second group is lighter

\`\`\`yaml
data: birds.csv
check: {estimate: difference, of: mass, by: group, groups: ['${oddGroups.toReversed().join("', '")}'], expect: below 0}
\`\`\`
`,
  // One white pixel.
  'map.png': Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==',
    'base64',
  ),
};

export const prose = 'We diluted 1:10 at 12:45; sex:age; doi:10.1000/x';

/** One of everything that a host must place: figures 1 to 4 are the map, C1, C3 and the pending C2. */
export const manuscript = `---
title: A gap of {{< claim C1 value >}}
---

${prose}. The sites are in @fig-map.

![The sites](map.png){#fig-map}

The gap is {{< claim C1 >}}, or [10]{claim=C1} (@fig-c1), so $d = {{< claim C1 value >}}$.

:::figure<claim=C1>
:::

::: {#fig-own .figure claim=C3}
\`\`\`yaml
width: 70mm
\`\`\`

The *second* group differs by {{< claim C3 value >}}, unlike @fig-c1
:::

Chicks come later (@fig-c2).

:::figure<claim=C2>
:::
`;

/** What every output of `manuscript` must say. */
export const sentences = [
  'A gap of 10.0',
  `${prose}. The sites are in Figure 1.`,
  'The gap is 10.0 (95% CI 7.8 to 12.2), or 10 (Figure 2)',
  'Figure 2: The first group is heavier.',
  'Figure 3: The second group differs by −10.0, unlike Figure 2.',
  '(95% CI −12.2 to −7.8)',
  '[Stub]',
  'Chicks come later (Figure 4).',
  '[Figure pending]',
  ...oddGroups,
];

/** The sentences that a text lacks. A typesetter may break lines and space words as it likes. */
export function missingFrom(text, wanted = sentences) {
  const tight = (words) => words.replace(/[\s\u00ad-]/g, '');
  return wanted.filter((sentence) => !tight(text).includes(tight(sentence)));
}

/** A Word file's XML, and the names of the pictures in it. */
export function openDocx(file) {
  const parts = unzipSync(fs.readFileSync(file));
  const media = Object.keys(parts).filter((name) => name.startsWith('word/media/'));
  return { xml: Buffer.from(parts['word/document.xml']).toString(), media };
}

/** The printed width of each picture in a Word file. There are 36,000 of its units to the millimetre. */
export const widthsMm = (xml) =>
  [...xml.matchAll(/<wp:extent cx="(\d+)"/g)].map(([, units]) => Math.round(units / 36_000));

export async function pdfText(file) {
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const pdf = await getDocument({ data: new Uint8Array(fs.readFileSync(file)), verbosity: 0 }).promise;
  const words = [];
  for (let page = 1; page <= pdf.numPages; page++) {
    words.push(...(await (await pdf.getPage(page)).getTextContent()).items.map(({ str }) => str));
  }
  await pdf.destroy();
  return words.join(' ');
}
