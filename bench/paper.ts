/* A synthetic paper of any size. The same sizes always give the same files. */
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';

export const usual = { words: 10_000, figures: 24, rows: 600 };

function randomFrom(seed) {
  let state = seed;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return {
    pick: (items) => items[Math.floor(uniform() * items.length)],
    normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}

function table(rows) {
  const { normal, pick } = randomFrom(7);
  const lines = Array.from({ length: rows }, (_, row) => {
    const [dose, year] = [row % 3, 2017 + (Math.floor(row / 3) % 8)];
    const depth = 40 + 8 * dose + 6 * normal();
    const mass = 100 + 4 * depth + 3 * (year - 2017) + 25 * normal();
    const numbers = [depth, mass, mass + 15 * normal(), Math.exp(1 + 0.4 * dose + 0.4 * normal())];
    const names = [['Drained', 'Grazed', 'Rewetted'][dose], pick(['Clay', 'Peat']), pick(sites), year];
    return [...names, ...numbers.map((number) => number.toFixed(2))].join();
  });
  return `treatment,soil,site,year,depth_cm,mass_g,predicted_g,methane_mg\n${lines.join('\n')}\n`;
}

const sites = ['Alder', 'Birch', 'Heron', 'Otter', 'Snipe', 'Willow'];
const land = sites.flatMap((site, index) => [
  `Clay,${site},${30 + 7 * index}`,
  `Peat,${site},${90 - 9 * index}`,
]);
const compare = (estimate, of) => ({
  estimate,
  of,
  by: 'treatment',
  groups: ['Rewetted', 'Drained'],
  expect: 'above 0',
});
const trend = (estimate, of, against) => ({ estimate, of, against, expect: 'above 0' });
const level = (estimate, of) => ({ estimate, of, expect: 'above 0' });
const gain = compare('difference', 'mass_g');

/** Each claim's check and figure, and its table where that is not the usual one. */
const kinds = [
  [compare('percent-change', 'mass_g'), { type: 'estimation' }],
  [trend('slope', 'mass_g', 'depth_cm'), { type: 'scatter', color: 'treatment' }],
  [gain, { type: 'bar', x: 'treatment', y: 'mass_g', color: 'soil' }],
  [level('mean', 'mass_g'), { type: 'line', x: 'year', y: 'mass_g', color: 'treatment' }],
  [level('median', 'mass_g'), { type: 'histogram' }],
  [compare('ratio', 'methane_mg'), { type: 'box', x: 'treatment', y: 'methane_mg' }],
  [compare('difference', 'depth_cm'), { type: 'violin', x: 'treatment', y: 'depth_cm' }],
  [level('mean', 'mass_g'), { type: 'ecdf', x: 'mass_g', color: 'treatment' }],
  [level('mean', 'mass_g'), { type: 'heatmap', x: 'year', y: 'site', value: 'mass_g', annotate: true }],
  [level('mean', 'depth_cm'), { type: 'dot', x: 'site', y: 'depth_cm', color: 'soil' }],
  [trend('rmse', 'predicted_g', 'mass_g'), { type: 'scatter', identity: true }],
  [level('mean', 'mass_g'), { type: 'dumbbell', x: 'mass_g', y: 'site', color: 'soil' }],
  [level('mean', 'methane_mg'), { type: 'area', x: 'year', y: 'methane_mg', color: 'soil' }],
  [
    level('mean', 'mass_g'),
    { type: 'slope', x: 'year', y: 'mass_g', color: 'treatment', where: { year: [2017, 2024] } },
  ],
  [
    trend('correlation', 'methane_mg', 'depth_cm'),
    { type: 'scatter', facet: 'soil', scale: 'log', fit: false },
  ],
  [
    level('mean', 'methane_mg'),
    { type: 'bar', x: 'site', y: 'methane_mg', sort: 'descending', horizontal: true },
  ],
  [level('mean', 'mass_g'), { type: 'radar', x: 'site', y: 'mass_g', color: 'treatment' }],
  [level('mean', 'depth_cm'), { type: 'line', x: 'year', y: 'depth_cm', color: 'site', highlight: 'Heron' }],
  [level('mean', 'methane_mg'), { type: 'bar', x: 'year', y: 'methane_mg', color: 'treatment', stack: true }],
  [level('sum', 'area_ha'), { type: 'treemap', path: ['soil', 'site'], value: 'area_ha' }, 'land.csv'],
  [level('sum', 'area_ha'), { type: 'sankey', from: 'soil', to: 'site', value: 'area_ha' }, 'land.csv'],
  [
    level('mean', 'depth_cm'),
    { type: 'heatmap', x: 'year', y: 'treatment', value: 'depth_cm', 'z-score': 'row' },
  ],
  [level('median', 'depth_cm'), { type: 'histogram', color: 'soil' }],
  [
    level('mean', 'mass_g'),
    {
      panels: [
        { type: 'box', x: 'soil', y: 'mass_g' },
        { type: 'ecdf', x: 'depth_cm', color: 'soil' },
      ],
    },
  ],
];

const phrases = (text) => text.split(/,\s+/);
const subjects =
  phrases(`The standing crop, Root growth, The water table, Methane flux, Litter decay, Seed rain,
  The cover of *Sphagnum*, Soil carbon, Nitrate in the ditches, The depth of peat, Grazing pressure, Leaf area,
  The share of sedges, Microbial respiration, Winter runoff, The density of voles, Canopy height, Bulk density`);
const verbs =
  phrases(`rose with, fell with, lagged behind, was measured alongside, depends on, varied less than,
  recovered sooner than, was unrelated to, tracked, has long been thought to limit, is hard to separate from`);
const objects =
  phrases(`summer rainfall, the age of the drains, distance from the river, the previous harvest,
  soil temperature, the length of the flood, **acidity**, the slope of the field, tile spacing, snow cover,
  phosphorus supply, the stocking rate, the redox potential $E_h$, evaporation, the date of mowing, salinity`);
const endings =
  phrases(`in most years, on the lower terraces, after the sluices were closed, as others found [@survey],
  where the clay is thin, during the first 3 seasons, once outliers were set aside, at every depth that we cored,
  though the sample is small, in the plots nearest to the dyke, (see the field protocol), under both kinds of cover`);

function manuscript({ words, figures }) {
  const { pick } = randomFrom(11);
  const sentence = () => `${pick(subjects)} ${pick(verbs)} ${pick(objects)} ${pick(endings)}.`;
  const paragraph = () => Array.from({ length: 7 }, sentence).join('\n');
  const blocks = ['---\ntitle: A synthetic marsh\n---'];
  let count = 0;
  const add = (block) => (count += blocks[blocks.push(block) - 1].split(/\s+/).length);
  for (let number = 1; number <= figures; number++) {
    if (number % 4 === 1) add(`# Results, part ${(number + 3) / 4}`);
    add(
      `${pick(subjects)} responded to rewetting by {{< claim C${number} >}} (@fig-c${number}). ${sentence()}`,
    );
    add(`:::figure<claim=C${number}>\n:::`);
    while (count < (words * number) / figures) add(paragraph());
  }
  return `${blocks.join('\n\n')}\n`;
}

function claimMap(figures) {
  const { pick } = randomFrom(13);
  const claims = Array.from({ length: figures }, (_, index) => {
    const [check, figure, data = 'plots.csv'] = kinds[index % kinds.length];
    const block = stringify({ data, check, figure });
    return `## C${index + 1}: ${pick(subjects)} rises with ${pick(objects)}\n\n\`\`\`yaml\n${block}\`\`\`\n`;
  });
  return `# Results\n\n**Thesis:** Rewetting restores an imaginary marsh.\n\n${claims.join('\n')}`;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

export function writePaper(folder, changes = {}) {
  const size = { ...usual, ...changes };
  return writeFiles(folder, {
    '_quarto.yml': 'figlint: {}\n',
    'manuscript.qmd': manuscript(size),
    'planning/claims.md': claimMap(size.figures),
    'figure_inputs/plots.csv': table(size.rows),
    'figure_inputs/land.csv': `soil,site,area_ha\n${land.join('\n')}\n`,
  });
}
