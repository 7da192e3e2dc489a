import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { inspect } from '../../../src/desk/inspect.js';
import { captionOf } from '../../../src/paper/figure-words.js';
import { folderWith } from '../../support/folder.js';
import { imported, importedFrom } from './imported.js';

const captionsIn = ({ paper }) => paper.figures.map((figure) => captionOf(figure, paper.findClaim));

describe('PaperOrchestra', () => {
  const plotting_plan = [
    { figure_id: 'fig_sites', title: 'Map of the Sites', objective: 'Show the sites.', aspect_ratio: '16:9' },
    { figure_id: 'fig_gain', title: 'Survival', objective: 'Bars by mulch.', aspect_ratio: '4:3' },
  ];
  const log = `# Experimental Log

## 2. Raw Numeric Data

Survival by mulch:

| Mulch | Survival | Plants |
|---|---|---|
| Straw | **0.676 +/- 0.007** | 1,199,766 |
| None | 0.5 +/- 0.01 | — |

Costs:

| Mulch | Share |
|---|---|
| Straw | 62.5% |
`;

  it('makes a claim only of a stated finding, and brings the tables, captions and images', async () => {
    const result = await imported({
      'outline.json': { plotting_plan, section_plan: [] },
      'inputs/experimental_log.md': log,
      'figures/captions.json': {
        fig_gain: { caption: 'Straw raises survival. See @fig-9 *too*.', figure_filename: 'gain.png' },
      },
      'figures/gain.png': 'image',
    });
    expect(result.claims).toEqual(['F1: [No claim yet] Map of the Sites', 'F2: Straw raises survival.']);
    expect(result.paper.claims[0].claim.figure).toEqual({ spec: 'Show the sites.', aspect: '16:9' });
    expect(result.figures).toEqual(['fig-sites F1', 'fig-gain F2']);
    expect(captionsIn(result)[1]).toBe(String.raw`Straw raises survival. See \@fig-9 \*too\*.`);
    expect(result.read('figures/gain.png')).toBe('image');
    expect(result.omitted).toEqual(['Of the outline: `section_plan`']);

    const headOf = async (name) => (await inspect(name, { cwd: result.out })).head;
    expect(await headOf('survival-by-mulch.md')).toEqual([
      ['Straw', 0.676, 1199766, 0.007],
      ['None', 0.5, null, 0.01],
    ]);
    expect(await headOf('costs.md')).toEqual([['Straw', 62.5]]);
  });

  it.each(['```json\nJSON\n```\n', '// From the model\nJSON'])(
    'reads an outline saved as %j',
    async (frame) => {
      const { figures } = await imported({
        'reply.txt': frame.replace('JSON', JSON.stringify({ plotting_plan })),
      });
      expect(figures).toEqual(['fig-sites F1', 'fig-gain F2']);
    },
  );

  it('takes the log alone', async () => {
    const { claims, written } = await imported({ 'log.md': log });
    expect(claims).toEqual([]);
    expect(written).toContain('figure_inputs/costs.md');
  });

  it('lists what is malformed in an outline, and takes the rest', async () => {
    const { claims, omitted } = await imported({
      'o.json': { plotting_plan: [7, { title: 'Sites', aspect_ratio: 'wide' }, {}] },
    });
    expect(claims).toEqual(['F1: [No claim yet] Sites', 'F2: [No claim yet]']);
    expect(omitted.join()).toMatch(/not an object: 7.*`wide`.*no experimental_log/);
  });
});

describe('magi', () => {
  const plot = (id, caption) => ({
    plot_id: id,
    files: { png: `plots/${id}.png` },
    caption,
    description: 'Bars',
  });
  const manifest = {
    total_plots: 2,
    plots: [plot('gain', 'Straw raises survival. Bars are means.'), plot('sites', 'The sites. All six.')],
  };
  const inputs = {
    claims: [
      {
        id: 'claim-1',
        text: 'Mulch raises survival by $\\Delta_1$',
        confidence: 'high',
        evidence_ids: ['ev-1', 'ev-9'],
      },
      { id: 'claim-2', text: 'Straw is cheap', evidence_ids: ['ev-2'] },
    ],
    evidence: [
      { id: 'ev-1', type: 'plot', ref: 'plots/gain.png', description: 'Survival' },
      { id: 'ev-2', type: 'metric', ref: 'costs.md', description: 'Half the price' },
    ],
    key_findings: [{ finding: 'Slugs like straw' }],
  };
  const files = {
    'plots/plot_manifest.json': manifest,
    'write/write_inputs.json': inputs,
    'plots/gain.png': 'image',
  };

  it.each(['plots/plot_manifest.json', 'write/write_inputs.json'])(
    'joins claims to plots, from %s',
    async (name) => {
      const result = await imported({ [name]: files[name], ...files });
      expect(result.claims).toEqual([
        'claim-1: Mulch raises survival by $\\Delta_1$',
        'claim-2: Straw is cheap',
      ]);
      expect(result.paper.claims[1].claim).toMatchObject({
        figure: 'none',
        notes: expect.stringContaining('Half the price'),
      });
      expect(result.figures).toEqual(['fig-gain claim-1', 'fig-sites']);
      expect(captionsIn(result)).toEqual(['Straw raises survival. Bars are means.', 'The sites. All six.']);
      expect(result.omitted.join()).toMatch(/sites.png`. It was not found.*`ev-9`.*Slugs like straw/);
    },
  );

  it('takes the manifest alone', async () => {
    const { claims } = await imported({ 'plots/plot_manifest.json': manifest });
    expect(claims).toEqual(['F1: Straw raises survival.', 'F2: [No claim yet] The sites.']);
  });
});

describe('PaperBanana', () => {
  const items =
    '  - { data: data/a.csv, intent: Straw raises survival, id: gain, aspect_ratio: "16:9" }\n  - { data: data/b.csv, intent: Costs }\n';

  it('reads a plot manifest, with its data', async () => {
    const { paper, figures, read, omitted } = await imported({
      'batch.yaml': `items:\n${items}`,
      'data/a.csv': 'x,y\n1,2\n',
    });
    expect(paper.claims.map(({ claim }) => [claim.statement, claim.data, claim.figure['aspect']])).toEqual([
      ['[No claim yet] Straw raises survival', 'a.csv', '16:9'],
      ['[No claim yet] Costs', 'b.csv', undefined],
    ]);
    expect(figures).toEqual(['fig-gain F1', 'fig-plot-2 F2']);
    expect(read('figure_inputs/a.csv')).toBe('x,y\n1,2\n');
    expect(omitted).toEqual(['The file `data/b.csv`. It was not found.']);
  });

  it('makes one figure of a composite', async () => {
    const { figures, read } = await imported({
      'batch.yaml': `composite: { layout: 1x2 }\nitems:\n${items}`,
    });
    expect(figures).toEqual(['fig-composite F1 F2']);
    expect(read('manuscript.qmd')).toContain('columns: 2');
  });

  it('keeps apart tables of one name', async () => {
    const list = ['a', 'b', 'a'].map((folder) => ({ data: `${folder}/t.csv`, intent: 'Bars' }));
    const { paper, read } = await imported({ 'list.json': list, 'a/t.csv': 'x\n1\n', 'b/t.csv': 'x\n2\n' });
    expect(paper.claims.map(({ claim }) => read(`figure_inputs/${claim.data}`))).toEqual([
      'x\n1\n',
      'x\n2\n',
      'x\n1\n',
    ]);
  });

  it('copies nothing from outside the project of the manifest', async () => {
    const list = ['../private.csv', 'link.csv'].map((data) => ({ data, intent: 'Bars' }));
    const folder = folderWith({ 'private.csv': 'x\n1\n', 'run/list.json': JSON.stringify(list) });
    fs.symlinkSync(path.join(folder, 'private.csv'), path.join(folder, 'run', 'link.csv'));
    const { written, omitted } = await importedFrom(path.join(folder, 'run', 'list.json'));
    expect(written.join()).not.toContain('figure_inputs');
    expect(omitted).toEqual(list.map(() => expect.stringContaining('outside the project')));
  });

  it('reads a figure package', async () => {
    const result = await imported({
      'figure_package.json': {
        paper_title: 'Mulch',
        generated_items: [
          {
            id: 'p1',
            label: 'fig:gain',
            caption: 'Straw raises survival by 5%.',
            relative_path: 'figures/p1.png',
          },
        ],
        failures: [{ id: 'p2', error: 'timed out' }],
      },
      'figures/p1.png': 'image',
    });
    expect(result.claims).toEqual(['F1: Straw raises survival by 5%.']);
    expect(result.figures).toEqual(['fig-gain F1']);
    expect(result.omitted).toEqual(['The figure `p2`, which was not drawn: timed out']);
  });
});

describe('a manuscript', () => {
  it('gives an entry for each captioned figure, and a claim for each finding', async () => {
    const { claims, written, omitted, paper } = await imported({
      'paper.qmd': [
        '![**Straw raises $p_1$ by 5%.** Bars are means.](a.png){#fig-gain}',
        '```{r}\n#| label: fig-sites\n#| fig-cap: Map of *Pinus* and CO~2~.\nplot(1)\n```',
        '```{r}\n#| label: fig-made\n#| fig-cap: !expr words\nplot(1)\n```',
      ].join('\n\n'),
    });
    expect(claims).toEqual(['F1: Straw raises $p_1$ by 5%.', 'F2: [No claim yet] Map of *Pinus* and CO~2~.']);
    expect(paper.claims[1].claim.notes).toContain('`fig-sites` (paper.qmd:3). Add `#| claim: F2`');
    expect(written).not.toContain('manuscript.qmd');
    expect(omitted).toEqual(['`fig-made` (paper.qmd:9), whose caption is made by code']);
  });
});
