import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { dependencyFile, packageFile } from '../src/base/package.js';
import { loadPaper } from '../src/paper/load.js';
import { embeddedProgram } from '../src/render/browser/embedded.js';
import { findBrowsers, usesSandbox } from '../src/render/browser/find.js';
import { usual, writeFiles, writePaper } from './paper.js';
import { coldBuild, ratioRow, sideBySide, timed } from './timing.js';

/** The browser that figlint would start, and what it needs to run. */
export async function sameBrowser() {
  const [choice] = findBrowsers({ env: process.env });
  if (choice.kind !== 'embedded') return { program: choice.location, env: {} };
  const { program, libraries } = await embeddedProgram(choice.location, process.env);
  return { program, env: { LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: '/etc/fonts' } };
}

/** Kaleido, with the plotly.js that it would take by itself. Without the plotly package, that would be fetched. */
function findKaleido() {
  const ask = `import importlib.metadata as packages, importlib.resources as resources
print(packages.version('kaleido'), resources.files('plotly') / 'package_data' / 'plotly.min.js', sep='\\n')`;
  const given = process.env.FIGLINT_BENCH_PYTHON;
  for (const python of given ? [given] : ['python3', 'python']) {
    const { status, stdout } = spawnSync(python, ['-c', ask], { encoding: 'utf8' });
    if (status !== 0) continue;
    const [version, plotly] = stdout.trim().split(/\r?\n/);
    return { python, version, plotly };
  }
}

/** A cold build against two programs that are handed its Plotly JSON ready made. */
export async function cold(scratch, rounds) {
  const folder = writePaper(path.join(scratch, 'paper'));
  const paper = await loadPaper(folder);
  const figures = await Promise.all(paper.figures.map(async ({ chart }) => (await chart.draw()).plotly));
  const { program, env } = await sameBrowser();
  const job = {
    figures,
    browser: program,
    plotly: dependencyFile('plotly.js-cartesian-dist-min'),
    sandbox: usesSandbox(process.env),
  };
  writeFiles(scratch, { 'job.json': JSON.stringify(job) });

  function rival(runner, script, ...args) {
    const cwd = fs.mkdtempSync(path.join(scratch, 'rival-'));
    const { seconds } = timed(
      runner,
      [packageFile('bench', 'rivals', script), path.join(scratch, 'job.json'), ...args],
      { cwd, env },
    );
    if (fs.readdirSync(cwd).length !== 3 * usual.figures)
      throw new Error(`${script} did not write every file.`);
    return seconds;
  }
  const kaleido = findKaleido();
  const tabCounts = kaleido ? [...new Set([1, 2, 4, Math.min(8, os.availableParallelism())])] : [];
  const batch = (tabs, plotly) => rival(kaleido.python, 'batch.py', String(tabs), plotly);
  const trials = tabCounts.map((tabs) => ({ tabs, seconds: batch(tabs, kaleido.plotly) }));
  const tabs = trials.sort((a, b) => a.seconds - b.seconds)[0]?.tabs;
  const times = await sideBySide(rounds, {
    figlint: () => coldBuild(folder, usual.figures),
    bare: () => rival(process.execPath, 'puppeteer.mjs'),
    ...(kaleido && { whole: () => batch(tabs, kaleido.plotly), small: () => batch(tabs, job.plotly) }),
  });

  const work = 'Cold build of 24 figures to SVG, PDF and PNG';
  const bare = ratioRow(work, times.figlint, 'Bare Puppeteer', times.bare, 1.3);
  if (!kaleido)
    return [{ work, against: 'Set FIGLINT_BENCH_PYTHON to a Python with kaleido and plotly.' }, bare];
  const name = `Kaleido ${kaleido.version}, n=${tabs}`;
  const small = ratioRow(work, times.figlint, `${name}, with the Cartesian bundle`, times.small, 1 / 4);
  return [
    ratioRow(work, times.figlint, name, times.whole, 1 / 4),
    { ...small, target: '', met: undefined },
    bare,
  ];
}
