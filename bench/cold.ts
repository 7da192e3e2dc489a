import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { dependencyFile, packageFile } from '../src/base/package.js';
import { loadPaper } from '../src/paper/load.js';
import { embeddedProgram } from '../src/render/browser/embedded.js';
import { findBrowsers, usesSandbox } from '../src/render/browser/find.js';
import { usual, writeFiles, writePaper } from './paper.js';
import { coldBuild, median, ratioRow, sideBySide, timed } from './timing.js';

/** The browser that figlint would start, and what it needs to run. */
export async function sameBrowser() {
  const [choice] = findBrowsers({ env: process.env });
  if (choice.kind !== 'embedded') return { program: choice.location, env: {} };
  const { program, libraries } = await embeddedProgram(choice.location, process.env);
  return { program, env: { LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: '/etc/fonts' } };
}

function findKaleido() {
  const ask = ['-c', "from importlib.metadata import version; print(version('kaleido'))"];
  for (const python of process.env.FIGLINT_BENCH_PYTHON
    ? [process.env.FIGLINT_BENCH_PYTHON]
    : ['python3', 'python']) {
    const { status, stdout } = spawnSync(python, ask, { encoding: 'utf8' });
    if (status === 0) return { python, version: stdout.trim() };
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
  const tabCounts = kaleido ? [...new Set([1, 2, Math.min(8, os.availableParallelism()), 4])] : [];
  const times = await sideBySide(rounds, {
    figlint: () => coldBuild(folder, usual.figures),
    bare: () => rival(process.execPath, 'puppeteer.mjs'),
    ...Object.fromEntries(
      tabCounts.map((tabs) => [tabs, () => rival(kaleido.python, 'batch.py', String(tabs))]),
    ),
  });

  const work = 'Cold build of 24 figures to SVG, PDF and PNG';
  const [best] = tabCounts.toSorted((a, b) => median(times[a]) - median(times[b]));
  return [
    kaleido
      ? ratioRow(work, times.figlint, `Kaleido ${kaleido.version}, n=${best}`, times[best], 1 / 4)
      : { work, against: 'Kaleido was not found. Set FIGLINT_BENCH_PYTHON to a Python that has it.' },
    ratioRow(work, times.figlint, 'Bare Puppeteer', times.bare, 1.3),
  ];
}
