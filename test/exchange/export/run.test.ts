import fs from 'node:fs';
import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exportPaper } from '../../../src/exchange/export/run.js';
import { createRenderer } from '../../../src/render/renderer.js';
import { figlint, run } from '../../support/cli.js';
import { folderWith, readText } from '../../support/folder.js';
import { describeProgram, describeShared, shared } from '../../support/needs.js';
import { claims, manuscript, paperWith } from './paper.js';

const renderer = createRenderer({ env: process.env });
afterAll(() => renderer.close());

async function exported(cwd, options = {}) {
  const { written, obstacles } = await exportPaper('manuscript.qmd', {
    cwd,
    out: 'out',
    renderer,
    ...options,
  });
  const out = written?.folder;
  return { ...written, obstacles, out, read: (name) => readText(out, name) };
}

let paper, submission;
beforeAll(async () => {
  paper = paperWith();
  submission = await exported(paper);
});

describe('a submission', () => {
  it('numbers ordinary and drawn figures together, in the formats of the journal', () => {
    expect(submission.files.toSorted()).toEqual([
      'captions.md',
      'claims.csv',
      'figures.tex',
      'figures/figure-1.png',
      'figures/figure-2.pdf',
      'index.html',
      'source-data/README.md',
      'source-data/figure-2.csv',
    ]);
    expect(submission.read('figures/figure-2.pdf')).toMatch(/^%PDF/);
    expect(submission.read('figures/figure-1.png')).toBe(readText(paper, 'rig.png'));
    expect(submission.notes).toEqual([expect.stringMatching(/^Figure 1 has rig.png as it is/)]);
  });

  it('gives the rows that were drawn, with formulas neutralised and negative numbers intact', () => {
    const arm = `"'=HYPERLINK(""x"")"`;
    expect(submission.read('source-data/figure-2.csv').split('\r\n')).toEqual([
      '\ufeffarm,change,site',
      ...[`${arm},-1.5,A`, `${arm},-2.5,A`, `${arm},-3.5,A`, 'Café,1,A', 'Café,2,A', 'Café,3,A', ''],
    ]);
  });

  it('says what the columns of the source data are', () => {
    expect(submission.read('source-data/README.md')).toContain(
      '## figure-2.csv\n\n6 rows, from trial.csv.\n\n- arm: Arm\n',
    );
  });

  it('lists each claim with its estimate, interval and verdict', () => {
    const [, first, second] = submission.read('claims.csv').split('\r\n');
    // −4.5 ± t(0.975, 4) × √(2/3) = −4.5 ± 2.266958.
    expect(first).toMatch(
      /^C1,.*,supported,Figure 2,difference,.*,-4\.5,-6\.76695\d+,-2\.23304\d+,95% CI,,6,below 0,/,
    );
    expect(second).toMatch(/^C2,Most readings come from site A,untested,,proportion,.*,0\.875,.*,95% CI,,8,/);
  });

  it('resolves references in the captions', () => {
    expect(submission.read('captions.md')).toContain(
      '**Figure 1.** The rig holds 2 cm^3^ of H~2~O, as in Figure\u00a02 [see @smith20, p. 3].',
    );
    expect(submission.read('figures.tex')).toContain(
      String.raw`\caption{The rig holds 2 cm\textsuperscript{3} of H\textsubscript{2}O, as in Figure~2 (see \cite[{p. 3}]{smith20}).}`,
    );
  });

  it('has a gallery that holds its images and links only to files that exist', () => {
    const page = submission.read('index.html');
    const links = [...page.matchAll(/href="([^"#]+)"/g)].map(([, href]) => href);
    expect(links).toHaveLength(4);
    expect(submission.files).toEqual(expect.arrayContaining(links));
    expect(page.match(/<img src="data:image\//g)).toHaveLength(2);
    expect(page).toContain('<math');
    expect(page).not.toMatch(/<script|Draft/);
  });

  it('adds a PDF for LaTeX where the journal takes only TIFF', async () => {
    const { files, read } = await exported(paperWith({ 'manuscript.qmd': manuscript('journal: plos') }));
    expect(files).toEqual(expect.arrayContaining(['figures/figure-2.tiff', 'latex/figure-2.pdf']));
    expect(files).not.toContain('figures/figure-2.pdf');
    expect(read('figures.tex')).toContain('{latex/figure-2.pdf}');
  });

  it('says what it could not take of ordinary figures, and takes nothing from outside the project', async () => {
    const outside = folderWith({ 'private.png': 'private' });
    const cwd = folderWith({
      'manuscript.qmd': [
        '![Gone.](gone.png){#fig-a}',
        '![Linked.](linked.png){#fig-b}',
        '```{r}\n#| label: fig-c\n#| fig-cap: Computed.\nplot(1)\n```',
        '![No label.](gone.png)',
      ].join('\n\n'),
    });
    fs.symlinkSync(path.join(outside, 'private.png'), path.join(cwd, 'linked.png'));
    const { files, notes } = await exported(cwd);
    expect(files.filter((name) => name.startsWith('figures/'))).toEqual([]);
    expect(notes).toEqual([
      'Figure 1 lacks gone.png: it does not exist.',
      expect.stringMatching(/^Figure 2 lacks linked.png: linked.png lies outside the project/),
      expect.stringMatching(/^Figure 3 has no image file/),
      expect.stringMatching(/manuscript.qmd:11 has no label/),
    ]);
  });

  it('needs one manuscript with figures', async () => {
    const cwd = folderWith({ 'a.qmd': '![One.](a.png){#fig-a}', 'b.qmd': 'No figure.' });
    expect((await exportPaper('.', { cwd, out: 'out' })).written.figures).toBe(1);
    fs.writeFileSync(path.join(cwd, 'b.qmd'), '![Two.](b.png){#fig-b}');
    await expect(exportPaper('.', { cwd, out: 'out' })).rejects.toThrow(/several documents.*a\.qmd/);
  });
});

describe('an unfinished paper', () => {
  const edited = (from, to) => ({ 'manuscript.qmd': manuscript().replace(from, to) });
  const pending = { 'planning/results_claims.md': claims.replace('trial.csv', 'later.csv') };

  it.each([
    [
      'an error',
      { 'planning/results_claims.md': claims.replace('below 0', 'above 0') },
      /claim-contradicted/,
    ],
    ['a generated stub', edited(/The rig is in.*/, ''), /No paragraph argues C1/],
    ['a written stub', edited(/$/, '\n::: {.figlint-stub}\nTo do.\n:::\n'), /still a stub/],
    ['a pending figure', pending, /@fig-c1 is pending/],
    [
      'an imported placeholder',
      edited(/$/, '\n::: {#fig-x}\n\\[Figure pending\\]\n\nA map.\n:::\n'),
      /@fig-x is pending/,
    ],
  ])('is refused for %s', async (_, files, reason) => {
    const cwd = paperWith(files);
    const { obstacles } = await exported(cwd);
    expect(obstacles.map(({ message }) => message)).toContainEqual(expect.stringMatching(reason));
    expect(fs.existsSync(path.join(cwd, 'out'))).toBe(false);
  });

  it('exits with 1, or with --draft is exported and marked', async () => {
    const cwd = paperWith(pending);
    const refused = await figlint(cwd, ['export', 'manuscript.qmd', '--out', 'out']);
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('--draft') });
    const { status, stdout } = await figlint(cwd, ['export', 'manuscript.qmd', '--out', 'out', '--draft']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('a draft of 2 figures and 2 claims')]);
    for (const name of ['captions.md', 'figures.tex', 'index.html']) {
      expect(readText(cwd, 'out', name)).toMatch(/draft: the paper has[^]*Pending: the data/i);
    }
  });
});

describeProgram('pdflatex', '--version', 'figures.tex', () => {
  const compile = (name) =>
    run('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', name], { cwd: submission.out });

  it('compiles alone', async () => {
    expect(submission.read('figures.tex')).toContain(
      String.raw`\textbf{R\&D cut loss\_rate by 5\% at \ensuremath{-}3 \ensuremath{{}^\circ}C in the caf\'{e}, for $\alpha_1 < 0.5$.}`,
    );
    const { status, stdout } = await compile('figures.tex');
    expect(status, stdout).toBe(0);
    expect(submission.read('figures.log')).not.toMatch(/Missing character|Overfull/);
  });

  it('compiles inside a document, which goes on after it', async () => {
    fs.writeFileSync(
      path.join(submission.out, 'main.tex'),
      String.raw`\documentclass[twocolumn]{article}\usepackage{graphicx}
\begin{document}Text.\input{figures}\typeout{AFTER}\end{document}`,
    );
    const { status, stdout } = await compile('main.tex');
    expect([status, stdout]).toEqual([0, expect.stringContaining('AFTER')]);
    expect(submission.read('main.aux')).toContain(String.raw`\newlabel{fig-c1}{{2}`);
  });
});

describe('--as paperbanana', () => {
  it('writes a figure package whose paths exist', async () => {
    const { read, files } = await exported(paper, { out: 'banana', as: 'paperbanana' });
    const report = JSON.parse(read('figure_package.json'));
    expect(report).toMatchObject({ status: 'completed', paper_title: 'Loss & gain', failures: [] });
    expect(report.generated_items).toMatchObject([
      { id: 'fig_rig', label: 'fig-rig', relative_path: 'figures/figure-1.png' },
      { id: 'fig_c1', kind: 'plot', caption: expect.stringMatching(/^R&D cut loss_rate by 5%/) },
    ]);
    expect(files).toEqual(expect.arrayContaining(report.generated_items.map((item) => item.relative_path)));
  });
});

describeShared("the other tools' schemas", () => {
  function faultsOf(text, schema) {
    const ajv = new Ajv2020({ strict: false, validateFormats: false, allErrors: true });
    ajv.validate(JSON.parse(readText(shared('corpus', 'other-tools', schema))), JSON.parse(text));
    return ajv.errors;
  }
  const awkward = () => paperWith({ 'manuscript.qmd': manuscript().replaceAll('fig-rig', 'fig-Rig-Figure') });

  it('accept the manifests for magi', async () => {
    const { read, files } = await exported(paper, { out: 'magi', as: 'magi' });
    const [plots, inputs] = [read('plots/plot_manifest.json'), read('write/write_inputs.json')];
    expect(faultsOf(plots, 'magi-schema/Axect__magi-researchers__plot_manifest.schema.json')).toBeNull();
    expect(faultsOf(inputs, 'magi-schema/Axect__magi-researchers__write_inputs.schema.json')).toBeNull();
    expect(JSON.parse(plots).plots[0].files).toEqual({ png: 'plots/fig_c1.png', pdf: 'plots/fig_c1.pdf' });
    expect(files).toEqual(expect.arrayContaining(['plots/fig_c1.png', 'plots/fig_c1.pdf']));
    expect(JSON.parse(inputs).claims).toMatchObject([
      { confidence: 'high', evidence_ids: ['ev-1', 'ev-2'] },
      { confidence: 'low', evidence_ids: ['ev-3'] },
    ]);
  });

  it('accept the outline for PaperOrchestra', async () => {
    const { read } = await exported(awkward(), { as: 'paperorchestra' });
    expect(
      faultsOf(read('outline.json'), 'paperorchestra/Ar9av__PaperOrchestra__outline_schema.json'),
    ).toBeNull();
    expect(Object.keys(JSON.parse(read('figures/captions.json')))).toEqual(['fig_rig_fig', 'fig_c1']);
  });
});
