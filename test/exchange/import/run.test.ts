import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { importPlan } from '../../../src/exchange/import/run.js';
import { figlint } from '../../support/cli.js';
import { folderWith, readText } from '../../support/folder.js';
import { describeShared, shared } from '../../support/needs.js';
import { importedFrom } from './imported.js';

const plan =
  '# Experiment Plan\n\n## Claims\n\n1. Mulch helps\n2. ~~Straw will do~~\n\n## Budget\n\nTen bales.\n';

describe('figlint import', () => {
  it('says what it found, wrote and left', async () => {
    const cwd = folderWith({ 'plan.md': plan });
    expect(await figlint(cwd, ['import', 'plan.md', '--out', 'paper'])).toEqual({
      status: 0,
      stderr: '',
      stdout: `plan.md is an ARIS plan. It holds 1 claim.

Wrote:
  paper/planning/results_claims.md
  paper/manuscript.qmd
  paper/planning/import_notes.md

Not carried over:
  - line 6: It is struck out: ~~Straw will do~~
  - 1 other part of the source, listed in paper/planning/import_notes.md

No claim is tested yet. Next, give each claim its data and a check, and run \`figlint paper/manuscript.qmd\`.
`,
    });
  });

  it('says plainly that a plan holds no claims', async () => {
    const cwd = folderWith({ 'plan.md': '# Experiment Plan\n\n## Budget\n\nTen bales.\n' });
    expect(await figlint(cwd, ['import', 'plan.md'])).toMatchObject({
      status: 1,
      stdout: 'plan.md is an ARIS plan. It holds no claims.\nNothing was written.\n',
    });
    expect(fs.readdirSync(cwd)).toEqual(['plan.md']);
  });

  it.each([
    'manuscript.qmd',
    'planning/results_claims.md',
    'planning/methods_claims.md',
    'planning/import_notes.md',
  ])('writes nothing where %s exists', async (name) => {
    const cwd = folderWith({ 'plan.md': plan, [name]: 'mine' });
    const before = fs.readdirSync(cwd, { recursive: true });
    await expect(importPlan('plan.md', { cwd })).rejects.toThrow(`${name} is in the way`);
    expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
    expect(readText(cwd, name)).toBe('mine');
  });

  it('writes through no link', async () => {
    const [cwd, elsewhere] = [folderWith({ 'plan.md': plan }), folderWith()];
    fs.symlinkSync(path.join(elsewhere, 'new.qmd'), path.join(cwd, 'manuscript.qmd'));
    fs.symlinkSync(elsewhere, path.join(cwd, 'planning'));
    await expect(importPlan('plan.md', { cwd })).rejects.toThrow('in the way');
    expect(fs.readdirSync(elsewhere)).toEqual([]);
  });

  it("puts a manuscript's claim map beside it, and leaves the manuscript alone", async () => {
    const text = '![Mulch raises survival.](a.png){#fig-a}\n';
    const cwd = folderWith({ 'paper/a.qmd': text });
    await importPlan('paper/a.qmd', { cwd });
    expect(readText(cwd, 'paper/planning/results_claims.md')).toContain('## F1: Mulch raises survival.');
    expect(readText(cwd, 'paper/a.qmd')).toBe(text);
  });

  it.each([
    ['{"plotting_plan": [{"title": "A', /JSON cannot be read/],
    ['{"$schema": "x", "properties": {"plotting_plan": {}}}', /is a JSON Schema/],
    ['{"name": "a", "version": "1"}', /holds no claims/],
    ['items:\n  - { input: method.txt, caption: Overview }\n', /batch of diagrams/],
    ['model,score\na,1\n', /holds no claims/],
    ['\n', /is empty/],
    [Buffer.from('# \xca\xb5\xd1\xe9\xbc\xc6\xbb\xae', 'latin1'), /Save the file as UTF-8/],
  ])('declines %j with its reason', async (text, reason) => {
    await expect(importPlan('file', { cwd: folderWith({ file: text }) })).rejects.toThrow(reason);
  });
});

describeShared('the plans of other tools', () => {
  const root = shared('corpus', 'other-tools');
  const files = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.\w+$/.test(name));

  // Counted in the sources (model-labelled): claims, anti-claims, and figures that state no finding.
  const counts = {
    AsakaTigar: [0, 0, 0],
    BeenLi: [4, 0, 0],
    Haotian: [3, 0, 0],
    Judemnlhz: [10, 9, 0],
    JunyiChen: [2, 1, 0],
    JORA__EXPERIMENT: [2, 2, 0],
    JORA__experiments: [2, 2, 0],
    JORA__PAPER: [7, 0, 0],
    Micuks: [5, 0, 0],
    RuArUaaa: [2, 4, 0],
    Sunshine535: [0, 0, 0],
    'ecoli__outline.json': [1, 0, 4],
    'ecoli__captions.json': [0, 0, 5],
    'example-output': [0, 0, 1],
    plot_batch_manifest: [0, 0, 2],
    experimental_log: [0, 0, 0],
  };

  it.each(files)('%s imports and lints with no error, or is declined', async (name) => {
    const importing = importedFrom(path.join(root, name));
    if (/schema\.json|\.csv$|sweep|(?<!plot_)batch/.test(name)) {
      return expect(importing).rejects.toThrow(/holds no claims/);
    }
    const { plan, claims } = await importing;
    const open = plan.claims.filter((claim) => claim.open).length;
    const expected = Object.entries(counts).find(([part]) => name.includes(part))?.[1];
    expect(claims).toHaveLength(plan.claims.length);
    if (expected) expect([claims.length - open, plan.antiClaims.length, open]).toEqual(expected);

    const source = readText(root, name).replace(/[\s*]/g, '');
    for (const { statement } of name.endsWith('.md') ? plan.claims : []) {
      expect(source).toContain(statement.replace(/[\s*]/g, ''));
    }
  });
});
