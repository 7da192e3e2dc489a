import fs from 'node:fs';
import path from 'node:path';
import { afterAll } from 'vitest';
import { runBuild } from '../../src/engine/run.js';
import { createRenderer } from '../../src/render/renderer.js';

export const mice = `group,day,mass_g
Control,1,20
Control,2,22
Control,3,21
Treated,1,26
Treated,2,25
Treated,3,28
`;

export const scatter = { type: 'scatter', x: 'day', y: 'mass_g' };
export const bars = { type: 'bar', x: 'group', y: 'mass_g' };
export const raw = (data, layout = {}) => ({ plotly: { data, layout } });

export function claimMap(specs, statement = 'Treated mice are heavier') {
  const block = (figure) => JSON.stringify({ data: 'mice.csv', figure });
  return specs
    .map((spec, index) => `## C${index + 1}: ${statement}\n\n\`\`\`yaml\n${block(spec)}\n\`\`\`\n`)
    .join('\n');
}

/** The files of a paper with one figure for each spec: `fig-c1`, `fig-c2` and so on. */
export function paperOf(specs, settings = {}) {
  return {
    '_quarto.yml': JSON.stringify({ figlint: settings }),
    'manuscript.qmd': specs.map((_, index) => `:::figure<claim=C${index + 1}>\n:::\n`).join('\n'),
    'planning/claims.md': claimMap(specs),
    'figure_inputs/mice.csv': mice,
  };
}

/** Builds in this process, on one browser for the whole test file. */
export function sharedBuilder() {
  const renderer = createRenderer({ env: process.env });
  afterAll(() => renderer.close());
  return async function build(folder, { target = 'manuscript.qmd', env = {}, ...options } = {}) {
    const outcome = await runBuild(target, {
      cwd: folder,
      renderer,
      env: { ...process.env, ...env },
      ...options,
    });
    const drawn = [...outcome.build.drawn];
    return {
      ...outcome,
      findings: outcome.messages
        .filter(({ group }) => group === 'drawing')
        .map(({ rule, message }) => `${rule}: ${message}`),
      redrawn: drawn.filter(([, { cached }]) => !cached).map(([{ id }]) => id),
      files: drawn.map(([, { files }]) => files),
    };
  };
}

export const output = (folder, name) => fs.readFileSync(path.join(folder, '_figlint', name));
export const manifestOf = (folder) => JSON.parse(output(folder, 'manifest.json').toString());

/** The bytes of each file under a folder, by its path there. */
export function contentsOf(folder) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'base64')]),
  );
}
