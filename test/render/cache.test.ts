import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readProvenance } from '../../src/render/provenance.js';
import { figlintJson } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import {
  bars,
  claimMap,
  contentsOf,
  manifestOf,
  mice,
  output,
  paperOf,
  raw,
  scatter,
  sharedBuilder,
} from './papers.js';

const build = sharedBuilder();
const write = (folder, name, content) => fs.writeFileSync(path.join(folder, name), content);
const figureFiles = (folder) =>
  fs.readdirSync(path.join(folder, '_figlint')).filter((name) => name.startsWith('fig'));
const env = { SOURCE_DATE_EPOCH: '1' };
const noBrowser = {
  warm: () => expect.unreachable('A browser was started.'),
  use: () => expect.unreachable('A figure was drawn.'),
};

async function built(specs = [scatter, bars], settings = {}) {
  const folder = folderWith(paperOf(specs, settings));
  await build(folder, { env });
  return folder;
}

describe('a second build', () => {
  it('starts no browser, writes nothing and has the same findings', async () => {
    const folder = folderWith(paperOf([scatter, raw([{ type: 'heatmap', z: [[1, 2]], colorscale: 'Jet' }])]));
    const first = await build(folder);
    const rename = vi.spyOn(fs, 'renameSync');
    onTestFinished(() => rename.mockRestore());
    const second = await build(folder, { renderer: noBrowser });
    expect([first.redrawn, second.redrawn]).toEqual([['fig-c1', 'fig-c2'], []]);
    expect(second.findings).toEqual([expect.stringMatching(/^bad-colormap/)]);
    expect(rename).not.toHaveBeenCalled();
    const { figures } = await figlintJson(folder, ['build', '--browser', 'no-such-browser']);
    expect(figures[0].files.svg).toBe('_figlint/fig-c1.svg');
  });

  it('redraws nothing for a change of wording, and still updates the manifest', async () => {
    const folder = await built();
    write(
      folder,
      'planning/claims.md',
      claimMap([{ ...scatter, alt: 'Dots.', spec: 'Must rise.' }, bars], 'Dosed mice weigh more'),
    );
    write(
      folder,
      'manuscript.qmd',
      'New words.\n\n:::figure<claim=C1>\nA sentence of my own.\n:::\n\n:::figure<claim=C2>\n:::\n',
    );
    await build(folder, { env, renderer: noBrowser });
    expect(manifestOf(folder).figures).toMatchObject([
      { alt: 'Dots.', caption: expect.stringContaining('A sentence of my own') },
      { caption: expect.stringContaining('Dosed mice weigh more') },
    ]);
  });

  it.each([
    ['one spec', 'planning/claims.md', claimMap([scatter, { ...bars, error: 'sd' }]), ['fig-c2']],
    ['the data', 'figure_inputs/mice.csv', mice.replace('28', '29'), ['fig-c1', 'fig-c2']],
    [
      'a column’s label',
      'figure_inputs/mice.schema.yml',
      'columns:\n  day: {label: Days dosed}\n',
      ['fig-c1'],
    ],
    ['the theme', '_quarto.yml', 'figlint: {theme: dark}', ['fig-c1', 'fig-c2']],
  ])('redraws what depends on %s', async (_, name, content, redrawn) => {
    const folder = await built();
    write(folder, name, content);
    expect((await build(folder, { env })).redrawn).toEqual(redrawn);
  });

  it('removes the old files of a figure that fails or is no longer written in a format', async () => {
    const folder = await built();
    write(folder, 'planning/claims.md', claimMap([{ diagram: 'flowcart\nA' }, { ...bars, error: 'sd' }]));
    await build(folder, { formats: ['svg'] });
    expect(figureFiles(folder)).toEqual(['fig-c2.svg']);
    expect(manifestOf(folder).figures.map(({ id }) => id)).toEqual(['fig-c2']);
  });

  it('keeps the files of a figure that cannot be planned now, and takes it off the manifest', async () => {
    const folder = await built([scatter, bars, scatter]);
    write(
      folder,
      'planning/claims.md',
      claimMap([{ ...scatter, data: 'gone.csv' }, { ...bars, y: 'no_column' }, scatter]),
    );
    await build(folder, { env });
    expect(figureFiles(folder)).toHaveLength(9);
    expect(manifestOf(folder).figures.map(({ id }) => id)).toEqual(['fig-c3']);
  });
});

describe('damage', () => {
  const halve = (bytes) => bytes.subarray(0, bytes.length >> 1);

  it.each([
    ['fig-c1.png', halve],
    ['fig-c1.pdf', () => ''],
    ['cache/fig-c1.json', halve],
    ['cache/fig-c1.json', (bytes) => bytes.toString().replace('"hasMarks":true', '"hasMarks":false')],
    ['cache/fig-c1.json', () => 'null'],
    ['cache/names.json', () => '{"fig-c1": 7}'],
    ['manifest.json', () => '{"version": 1, "figures": [null, 3]}'],
    ['manifest.json', halve],
  ])('to %s is repaired (%#)', async (name, damage) => {
    const folder = await built([scatter]);
    const before = contentsOf(folder);
    write(folder, `_figlint/${name}`, damage(output(folder, name)));
    expect((await build(folder, { env })).findings).toEqual([]);
    expect(contentsOf(folder)).toEqual(before);
  });

  it('is repaired where a killed build left its lock and a draft', async () => {
    const folder = await built([scatter]);
    const before = contentsOf(folder);
    fs.rmSync(path.join(folder, '_figlint', 'manifest.json'));
    const left = ['cache/manifest.json.lock', '.figlint-0123456789ab.tmp'].map((name) =>
      path.join(folder, '_figlint', name),
    );
    fs.mkdirSync(left[0]);
    fs.writeFileSync(left[1], 'half');
    for (const file of left) fs.utimesSync(file, 1, 1);
    await build(folder, { env });
    expect(contentsOf(folder)).toEqual(before);
  });

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the disk is read-only'],
  ])('from %s at any write leaves only whole files, and the next build recovers', async (code, cause) => {
    const expected = contentsOf(path.join(await built([bars]), '_figlint'));
    const real = fs.writeFileSync;
    for (const failing of [0, 1, 2, 3, 4]) {
      const folder = await built([scatter]);
      const old = contentsOf(path.join(folder, '_figlint'));
      write(folder, 'planning/claims.md', claimMap([bars]));
      let writes = 0;
      const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, content, options) => {
        if (writes++ < failing) return real(file, content, options);
        real(file, halve(Buffer.from(content)));
        throw Object.assign(new Error(code), { code });
      });
      await expect(build(folder, { env }).finally(() => spy.mockRestore())).rejects.toThrow(
        new RegExp(`^Cannot write .*: ${cause}`),
      );
      for (const [name, content] of Object.entries(contentsOf(path.join(folder, '_figlint')))) {
        expect([old[name], expected[name]]).toContain(content);
      }
      await build(folder, { env });
      expect(contentsOf(path.join(folder, '_figlint'))).toEqual(expected);
    }
  });
});

describe('names', () => {
  const twins = () => {
    const rest = paperOf([scatter, bars]);
    const document = (claim) => `:::figure<claim=${claim},id=fig-main>\n:::\n`;
    return folderWith({ ...rest, 'paper.qmd': document('C1'), 'talk.qmd': document('C2') });
  };

  function expectBoth(folder) {
    const { figures } = manifestOf(folder);
    expect(figures.map(({ document }) => document)).toEqual(['paper.qmd', 'talk.qmd']);
    expect(figures.map(({ files }) => readProvenance(path.join(folder, files.png)).claims)).toEqual([
      ['C1'],
      ['C2'],
    ]);
  }

  it('keep apart two documents with one id, even after the cache is lost', async () => {
    const folder = twins();
    for (const target of ['paper.qmd', 'talk.qmd']) await build(folder, { target });
    expectBoth(folder);
    expect((await build(folder, { target: 'paper.qmd' })).redrawn).toEqual([]);
    fs.rmSync(path.join(folder, '_figlint', 'cache'), { recursive: true });
    for (const target of ['talk.qmd', 'paper.qmd']) await build(folder, { target });
    expectBoth(folder);
    expect(figureFiles(folder).filter((name) => name.endsWith('.svg'))).toEqual([
      'fig-main-talk.svg',
      'fig-main.svg',
    ]);
  });

  it('hold while several builds run at once', async () => {
    const folder = twins();
    const runs = await Promise.all(
      ['paper.qmd', 'talk.qmd', 'paper.qmd'].map((name) => figlintJson(folder, ['build', name])),
    );
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
    expectBoth(folder);
  });

  it('may have spaces, accents and CJK, as may the folders', async () => {
    const rest = paperOf([scatter]);
    const files = { ...rest, '論文 é.qmd': ':::figure<claim=C1,id=fig-größe-体重>\n:::\n' };
    const home = "Thèse d'été 研究 #1 & 100%";
    const parent = folderWith(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`${home}/${name}`, text])),
    );
    fs.mkdirSync(path.join(parent, home, '临时 files'));
    const { figures } = await figlintJson(parent, ['build', path.join(home, '論文 é.qmd')], {
      env: { TMPDIR: path.join(parent, home, '临时 files') },
    });
    expect(figures[0].files.pdf).toBe(`${home}/_figlint/fig-größe-体重.pdf`);
    for (const file of Object.values(figures[0].files))
      expect(readProvenance(path.join(parent, file)).document).toBe('論文 é.qmd');
  });

  it.each(['fig-../../../escape', 'fig-a/b', 'fig-..\\..\\escape', 'fig-c:escape', `fig-${'x'.repeat(300)}`])(
    'never leave _figlint, whatever the id (%#)',
    async (id) => {
      const files = { ...paperOf([scatter]), 'manuscript.qmd': `::: {.figure claim=C1 id="${id}"}\n:::\n` };
      const parent = folderWith(
        Object.fromEntries(Object.entries(files).map(([name, text]) => [`a/b/${name}`, text])),
      );
      const before = Object.keys(contentsOf(parent));
      const { files: drawn } = await build(path.join(parent, 'a', 'b'), { formats: ['svg'] });
      expect(drawn).toHaveLength(1);
      const added = Object.keys(contentsOf(parent)).filter((name) => !before.includes(name));
      const folders = new Set(added.map((name) => path.dirname(name)));
      expect(folders).toEqual(
        new Set([path.join('a', 'b', '_figlint'), path.join('a', 'b', '_figlint', 'cache')]),
      );
    },
  );

  it('are not written through a link that leads out', async () => {
    const outside = folderWith({ 'precious.txt': 'Mine' });
    for (const name of ['_figlint', '_figlint/cache']) {
      const folder = folderWith(paperOf([scatter]));
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.symlinkSync(outside, path.join(folder, name));
      await expect(build(folder)).rejects.toThrow(`${name} is a link to another folder`);
    }
    const folder = folderWith({ ...paperOf([scatter]), '_figlint/.keep': '' });
    fs.symlinkSync(path.join(outside, 'precious.txt'), path.join(folder, '_figlint', 'fig-c1.svg'));
    await build(folder);
    expect(contentsOf(outside)).toEqual({ 'precious.txt': btoa('Mine') });
  });
});
