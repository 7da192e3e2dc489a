import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { provenanceIn, readProvenance } from '../../src/render/provenance.js';
import { writtenFiles } from '../../src/render/store/written.js';
import { figlint } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import {
  bars,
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
const formats = ['svg', 'pdf', 'png', 'tiff'];
const env = { SOURCE_DATE_EPOCH: '1700000000' };
const data = [{ file: 'figure_inputs/mice.csv', sha256: createHash('sha256').update(mice).digest('hex') }];

function committed(folder) {
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=A', '-c', 'user.email=a@example.org', '-c', 'commit.gpgsign=false', ...args],
      { cwd: folder, encoding: 'utf8', stdio: 'pipe' },
    );
  git('init');
  git('commit', '--allow-empty', '-m', 'Start');
  return git('rev-parse', 'HEAD').trim();
}

describe('provenance', () => {
  it('is read back from every format, and names no private path', async () => {
    const folder = folderWith(paperOf([scatter], { formats }));
    const commit = committed(folder);
    const { files } = await build(folder, { env });
    expect(Object.keys(files[0])).toEqual(formats);
    for (const file of Object.values(files[0])) {
      expect(readProvenance(file)).toMatchObject({
        ...{ figure: 'fig-c1', document: 'manuscript.qmd', claims: ['C1'], data, commit },
        created: '2023-11-14T22:13:20Z',
      });
    }
    for (const bytes of Object.values(contentsOf(path.join(folder, '_figlint')))) {
      const text = Buffer.from(bytes, 'base64').toString('latin1');
      for (const secret of [path.basename(folder), `${os.homedir()}${path.sep}.`, process.cwd()])
        expect(text).not.toContain(secret);
    }
    for (const file of [files[0].png, files[0].tiff]) {
      expect((await sharp(file).metadata()).xmp.toString()).toContain(commit);
    }
  });

  it('gives only the name of a table from outside the project', async () => {
    const outside = folderWith({ 'mice.csv': mice });
    const folder = folderWith(paperOf([scatter], { inputs: outside }));
    const { files } = await build(folder, { allowOutside: true, formats: ['svg'] });
    expect(readProvenance(files[0].svg).data).toEqual([{ ...data[0], file: 'mice.csv' }]);
  });

  it('is not found in other files, or in a damaged one', () => {
    for (const text of [
      '',
      '<svg/>',
      '<figlint:provenance>{"figure":',
      '<figlint:provenance>[]</figlint:provenance>',
    ]) {
      expect(provenanceIn(Buffer.from(text))).toBeUndefined();
    }
  });

  it('tells the files that figlint wrote from those of the author', async () => {
    const folder = folderWith({ ...paperOf([scatter], { formats }), '_figlint/mine.svg': '<svg/>' });
    await build(folder);
    const names = writtenFiles(folder).map((file) => path.basename(file));
    expect(names).toEqual(
      expect.arrayContaining([...formats.map((format) => `fig-c1.${format}`), 'manifest.json']),
    );
    expect(names).not.toContain('mine.svg');
  });
});

it('lists each figure in a manifest with a version', async () => {
  const folder = folderWith(paperOf([{ ...scatter, height: '50mm' }]));
  await build(folder, { env });
  expect(manifestOf(folder)).toEqual({
    version: 1,
    figures: [
      {
        ...{ id: 'fig-c1', document: 'manuscript.qmd', claims: ['C1'], widthMm: 90, heightMm: 50, data },
        caption: expect.stringMatching(/^\*\*Treated mice are heavier/),
        alt: expect.any(String),
        fonts: ['Arimo'],
        files: { pdf: '_figlint/fig-c1.pdf', png: '_figlint/fig-c1.png', svg: '_figlint/fig-c1.svg' },
        created: '2023-11-14T22:13:20Z',
      },
    ],
  });
});

it('writes the same bytes in another folder, time zone and browser under SOURCE_DATE_EPOCH', async () => {
  const specs = [
    { ...scatter, fit: true, labels: { x: '$t_0$' } },
    bars,
    raw([
      { type: 'box', y: [1, 2, 2, 3], boxpoints: 'all' },
      { x: ['2024-03-31 02:30'], y: [1], xaxis: 'x2' },
    ]),
    { diagram: 'erDiagram\nSITE ||--o{ CORE : yields\nSITE {\nstring name\n}' },
  ];
  const [one, other] = [folderWith(paperOf(specs, { formats })), folderWith(paperOf(specs, { formats }))];
  await build(one, { env });
  await figlint(other, ['build'], { env: { ...env, TZ: 'Asia/Kolkata', LANG: 'de_DE.UTF-8' } });
  const names = [
    ...specs.flatMap((_, index) => formats.map((format) => `fig-c${index + 1}.${format}`)),
    'manifest.json',
  ];
  expect(names.filter((name) => !output(one, name).equals(output(other, name)))).toEqual([]);
  expect(fs.readdirSync(path.join(other, '_figlint')).sort()).toEqual(['cache', ...names].sort());
});
