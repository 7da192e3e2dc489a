import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { folderWith, readText } from './folder.js';

/** Fed plants average 14 cm and the controls 10 cm, each with a variance of 10/4. */
export const plantsCsv = `treatment,height_cm\n${[8, 9, 10, 11, 12].map((height) => `control,${height}\nfed,${height + 4}\n`).join('')}`;

export const plantsClaims = `# Results

**Thesis:** Food makes plants grow.

## C1: Fed plants are {{value}} taller than control plants

\`\`\`yaml
data: plants.csv
check:
  estimate: difference
  of: height_cm
  by: treatment
  groups: [fed, control]
  expect: above 0
\`\`\`
`;

export const plantsManuscript = `# Results

We compared the two treatments. Fed plants were taller by {{< claim C1 >}} (@fig-c1).

:::figure<claim=C1>
:::
`;

/** A clean paper of one claim, with `files` over its own. */
export function plantsPaper(files = {}) {
  return folderWith({
    'manuscript.qmd': plantsManuscript,
    'planning/results_claims.md': plantsClaims,
    'figure_inputs/plants.csv': plantsCsv,
    ...files,
  });
}

export function edit(folder, name, from, to) {
  const text = readText(folder, name);
  if (text.replace(from, to) === text) throw new Error(`${name} has no ${from}`);
  fs.writeFileSync(path.join(folder, name), text.replace(from, to));
}

/** Commits all of `folder`, which becomes a repository if it is none. */
export function commitAll(folder, message) {
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--allow-empty', '--message', message);
  return git('rev-parse', 'HEAD').trim();
}

/** Every file under `folder`, with its bytes as text. */
export function snapshotOf(folder) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.split(path.sep).join('/'), fs.readFileSync(path.join(folder, name), 'latin1')]),
  );
}
