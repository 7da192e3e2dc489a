import fs from 'node:fs';
import path from 'node:path';
import { packageFile } from '../src/base/package.js';
import { usual, writePaper } from './paper.js';
import { build, coldBuild, figlint, ratioRow, sideBySide, summary, timed } from './timing.js';

/** Gives a function that swaps two texts in a file, one way and then back. */
export function toggle(file, one, other) {
  return () => {
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(one, other));
    [one, other] = [other, one];
  };
}

/** What an author runs all day: a lint, and a build after a small edit or none. */
export async function daily(scratch, rounds) {
  const folder = writePaper(path.join(scratch, 'paper'));
  coldBuild(folder, usual.figures);
  const claims = path.join(folder, 'planning', 'claims.md');
  const reword = toggle(claims, ' rises with ', ' climbs with ');
  const revise = toggle(claims, 'estimate: percent-change', 'estimate: percent-change\n  level: 0.9');
  // A build that asked for this browser would fail.
  const noBrowser = { FIGLINT_BROWSER: path.join(scratch, 'no-browser') };
  const parse = [packageFile('bench', 'rivals', 'parse.mjs'), 'manuscript.qmd'];

  const times = await sideBySide(rounds * 3, {
    parse: () => timed(process.execPath, parse, { cwd: folder }).seconds,
    lint: () => figlint(folder, ['manuscript.qmd']).seconds,
    unchanged: () => build(folder, 0, noBrowser),
    reworded: () => (reword(), build(folder, 0, noBrowser)),
  });
  const { revised } = await sideBySide(rounds, { revised: () => (revise(), build(folder, 1)) });
  return [
    ratioRow('Lint of 10,000 words and 24 claims', times.lint, 'Bare remark-parse', times.parse, 2),
    ratioRow('Build with nothing changed, and no browser', times.unchanged, 'That lint', times.lint, 1.3),
    {
      work: 'Build after a claim is reworded',
      ours: summary(times.reworded),
      result: '0 redrawn',
      target: '0',
      met: true,
    },
    {
      work: 'Build after one check is changed',
      ours: summary(revised),
      result: '1 redrawn',
      target: '1',
      met: true,
    },
  ];
}
