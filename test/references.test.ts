import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { references } from '../scripts/references.js';
import { readText, repository } from './support/folder.js';

const filesUnder = (folder, pattern) =>
  fs
    .readdirSync(path.join(repository, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => path.join(folder, name));

it.each(Object.entries(references()))('%s is as `npm run generate` writes it', (name, text) => {
  expect(readText(repository, name).replaceAll('\r\n', '\n')).toBe(text);
});

it.each(['README.md', 'SKILL.md', ...filesUnder('docs', /\.md$/)])(
  '%s links only to files that exist',
  (name) => {
    const prose = readText(repository, name).replace(/^(`{3,})[^]*?^\1|`[^`\n]*`/gm, '');
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((link) => link[1]);
    expect(
      targets.filter((target) => !fs.existsSync(path.join(repository, path.dirname(name), target))),
    ).toEqual([]);
  },
);

it('lists every page of the docs in the README', () => {
  const readme = readText(repository, 'README.md');
  expect(
    filesUnder('docs', /\.md$/).filter((name) => !readme.includes(`(docs/${path.basename(name)})`)),
  ).toEqual([]);
});

it('gives `quarto use template` the text of the starter paper', () => {
  const bodyOf = (...name) => readText(repository, ...name).split(/^---$/m)[2];
  expect(bodyOf('template.qmd')).toBe(bodyOf('templates', 'paper', 'manuscript.qmd'));
});

describe('the JSON Schemas', () => {
  const validator = (name) =>
    new Ajv({ strict: false }).compile(JSON.parse(readText(repository, 'schemas', `${name}.schema.json`)));

  it.each(filesUnder('examples', /claims\.md$/))('accept every claim of %s', (name) => {
    const accepts = validator('claim');
    const blocks = [...readText(repository, name).matchAll(/^```yaml\r?\n([^]*?)^```/gm)].map((block) =>
      parse(block[1]),
    );
    expect(blocks.length).toBeGreaterThan(0);
    expect(blocks.filter((block) => !accepts(block))).toEqual([]);
  });

  it.each([
    ['claim', '{figure: {baselines: [{kind: null, value: 0}]}}', true],
    ['claim', '{check: {estimate: average}}', false],
    ['claim', '{rol: headline}', false],
    ['settings', '{journal: nature, rules: {meaning-first: off}}', true],
    ['settings', '{browser: /bin/sh}', false],
  ])('of a %s, given %s, say %s', (name, yaml, valid) => {
    expect(validator(name)(parse(yaml))).toBe(valid);
  });
});
