// Writes the simulated tables and images of the gallery and the foundations example. Nothing here was measured.
// The other tables of those two papers were made up directly. Run it with `node examples/synthetic-data.mjs`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

let state = 20_240_501;
const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const normal = (mean, sd) => mean + sd * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const round = (value, decimals = 0) => Number(value.toFixed(decimals));
const day = (...parts) => new Date(Date.UTC(...parts)).toISOString().slice(0, 10);
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

function write(paper, name, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join(',')}\n`);
  writeFileSync(here(`${paper}/figure_inputs/${name}.csv`), lines.join(''));
}

// The gallery: an imaginary wetland.

const waterLevels = { Drained: -52, Grazed: -36, Rewetted: -16 };

write('gallery', 'plots', Object.entries(waterLevels).flatMap(([treatment, level]) =>
  times(30, (index) => {
    const soil = index % 2 ? 'Clay' : 'Peat';
    const water = normal(level, 9);
    const expected = 640 + 5 * water + (soil === 'Peat' ? 50 : 0);
    return {
      treatment,
      soil,
      water: round(water, 1),
      biomass: round(normal(expected, 45)),
      predicted: round(expected),
      methane: round(Math.exp(normal(3.6 + water / 18, 0.35)), 2),
      area: round(Math.exp(normal(0.6, 0.7)), 1),
    };
  }),
));

write('gallery', 'wells', Object.entries(waterLevels).flatMap(([treatment, level]) =>
  times(24, (month) => {
    const water = normal(level + (level / -4) * Math.cos((month * Math.PI) / 6), 1.2);
    const reach = 3 + 2 * uniform();
    return { treatment, month: day(2023, month, 1), water: round(water, 1), low: round(water - reach, 1), high: round(water + reach, 1) };
  }),
));

const marshes = { Alder: 2, Birch: -1, Heron: 9, Mill: 1, Otter: -3, Reed: 3, Snipe: 0, Willow: 4 };

write('gallery', 'birds', Object.entries(marshes).flatMap(([marsh, trend], index) =>
  times(7, (years) => ({ marsh, year: 2018 + years, pairs: round(normal(22 + ((index * 29) % 48) + trend * years, 2.2)) })),
));

write('gallery', 'ponds', times(16, (pond) => {
  const before = normal(6.5, 1.3);
  return [before, before - normal(2, 0.9)].map((nitrate, stage) => ({ pond: `P${pond + 1}`, survey: stage ? 'After' : 'Before', nitrate: round(nitrate, 1) }));
}).flat());

write('gallery', 'weather', times(366, (index) => ({
  date: day(2024, 0, index + 1),
  temperature: round(normal(10 - 8 * Math.cos(((index - 20) * 2 * Math.PI) / 366), 1.8), 1),
})));

/** Rings on a dark ground, like cells in a stained section. */
async function drawSection(name, radius) {
  const [width, height] = [1600, 1000];
  const cells = [];
  for (let attempt = 0; attempt < 4000; attempt++) {
    const cell = { x: uniform() * width, y: uniform() * height, r: radius * (0.6 + 0.6 * uniform()) };
    const underBar = cell.x + cell.r > width * 0.72 && cell.y + cell.r > height * 0.8;
    if (!underBar && cells.every(({ x, y, r }) => Math.hypot(x - cell.x, y - cell.y) > r + cell.r + 14)) cells.push(cell);
  }
  const rings = cells.map(({ x, y, r }) => `<circle cx="${x}" cy="${y}" r="${r}"/>`).join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="#10201c"/><g fill="#24504a" stroke="#a8e0c8" stroke-width="9">${rings}</g></svg>`;
  await sharp(Buffer.from(svg)).resize(2 * width).png({ colours: 4, dither: 0 }).toFile(here(`gallery/images/${name}.png`));
}

await drawSection('drained', 60);
await drawSection('rewetted', 105);

// The foundations example: an imaginary model test of a pile under scour.

const theory = (depth) => 4.6 * depth + 0.9 * depth ** 2;
const truth = (depth) => 6.2 * depth + 1.5 * depth ** 2;

write('foundations', 'scour', ['Dense', 'Loose'].flatMap((sand) =>
  times(6, (pile) => {
    const gain = normal(sand === 'Loose' ? 1.25 : 1, 0.05);
    return times(7, (step) => {
      const depth = step / 4;
      return {
        sand,
        pile: `${sand[0]}${pile + 1}`,
        depth,
        drop: round(normal(truth(depth) * gain, 0.3), 2),
        theory: round(theory(depth), 2),
        prior: round(3.6 * depth, 2),
      };
    });
  }).flat(),
));

write('foundations', 'calibration', times(24, (index) => {
  const reference = 8 + index / 6;
  return { reference: round(reference, 3), identified: round(normal(reference, 0.03), 3) };
}));

write('foundations', 'repeats', times(40, (index) => ({ strike: index + 1, frequency: round(normal(11.2, 0.025), 3) })));
