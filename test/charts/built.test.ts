import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { chartTypes } from '../../src/charts/registry.js';
import { runBuild } from '../../src/engine/run.js';
import { createRenderer } from '../../src/render/renderer.js';
import { chartReference } from '../../scripts/chart-reference.js';
import { copyOf, folderWith, readText, repository } from '../support/folder.js';
import { filesOf } from './support.js';

const renderer = createRenderer({ env: process.env });
afterAll(() => renderer.close());

const build = (folder, settings) =>
  runBuild(path.join(folder, 'manuscript.qmd'), { renderer, settings, formats: ['svg'] });
const example = (name) => copyOf(path.join(repository, 'examples', name));
const said = (messages) => messages.map(({ rule, message }) => `${rule}: ${message}`);

describe('the gallery', () => {
  it.each(['nature', 'plos', 'ieee'])('builds every type with no finding under %s', async (journal) => {
    const { paper, build: built, messages } = await build(example('gallery'), { journal });
    expect(said(messages)).toEqual([]);
    expect(built.drawn.size).toBe(paper.claims.length);
    const types = [...built.drawn.values()].flatMap(({ drawing }) => drawing.panels.map(({ type }) => type));
    expect(new Set(types)).toEqual(new Set(chartTypes.map(({ name }) => name)));
  });

  it('has a picture in the docs for each spec of the reference, and no other', () => {
    const shown = [...chartReference().matchAll(/images\/gallery\/([\w-]+\.png)/g)].map(([, name]) => name);
    expect(fs.readdirSync(path.join(repository, 'docs', 'images', 'gallery')).sort()).toEqual(shown.sort());
  });
});

describe('the foundations example', () => {
  it('builds with no finding, with three baselines on its headline and a diagram for its framework', async () => {
    const { paper, build: built, messages } = await build(example('foundations'));
    expect(said(messages)).toEqual([]);
    const figureOf = (role) => paper.claims.find(({ claim }) => claim.role === role).figures[0];
    const svgOf = (role) => readText(built.drawn.get(figureOf(role)).files.svg);
    expect(figureOf('headline').chart.panels[0].baselines).toEqual(['theory', 'prior', 'null']);
    expect(figureOf('headline').caption.body).toContain('shading, the gap');
    for (const label of ['Beam theory', 'Earlier rule', 'No effect'])
      expect(svgOf('headline')).toContain(label);
    expect(svgOf('framework')).toContain('stiffness');
  });
});

describe('crowded figures at single-column width', () => {
  const sites = ['Northern upland', 'Southern coastal', 'Central alluvial'].flatMap((region) =>
    ['irrigated', 'rain-fed', 'fertilised', 'abandoned'].map((use) => `${region} ${use} treatment group`),
  );
  const arms = [
    'Control',
    'Low dose',
    'Medium dose',
    'High dose',
    'A thirty character series name',
    'Placebo',
    'Combination',
    'Usual care',
  ];
  const rows = arms.flatMap((arm, index) =>
    Array.from({ length: 24 }, (_, step) => {
      const date = new Date(Date.UTC(2023, 0, 1 + 17 * step)).toISOString().slice(0, 10);
      return [
        date,
        arm,
        sites[step % 12],
        `Q${(step % 4) + 1}`,
        10 + (index * step) / 5 + ((step * 7 + index) % 5),
      ];
    }),
  );
  const csv = `date,arm,site,quarter,level_mm\n${rows.join('\n')}\n`;
  const specs = [
    'type: bar, x: site',
    'type: bar, x: site, horizontal: false',
    'type: box, x: site',
    'type: line, x: site',
    'type: line, x: date, color: arm',
    'type: area, x: date, color: arm',
    'type: scatter, x: date, color: arm',
    'type: bar, x: quarter, color: arm',
    'type: bar, x: date, where: {arm: Control}',
    'type: line, x: date, facet: arm, width: single',
  ].map((spec) => `figure: {${spec}, y: level_mm}`);
  const claims = [...specs, 'figure: {type: heatmap, x: date, y: arm, value: level_mm}'];

  it.each(['nature', 'ieee'])('are mended under %s, with nothing overlapping or cut off', async (journal) => {
    const { build: built } = await build(folderWith(filesOf(claims, { csv })), { journal });
    const texts = [...built.drawn.values()].map(({ measurements }) => measurements.text);
    expect(texts.map(({ overlaps, clipped }) => [...overlaps, ...clipped])).toEqual(claims.map(() => []));
    const words = readText([...built.drawn.values()][0].files.svg).replace(/<[^>]*>|\s/g, '');
    for (const site of sites) expect(words).toContain(site.replaceAll(' ', ''));
  });

  it('are reported where there is no room to mend them', async () => {
    const { messages } = await build(
      folderWith(filesOf(['figure: {type: bar, x: site, y: level_mm, height: 25mm}'], { csv })),
    );
    expect(messages.map(({ rule }) => rule)).toContain('text-overlap');
  });
});
