import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packageFile } from '../src/base/package.js';

// Reading extra certificates adds the same delay to every start of Node, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

export const executable = packageFile('dist', 'figlint.js');

/** Runs a program to its end, and gives the seconds that it took and what it printed. It must succeed. */
export function timed(program, args, { cwd, env = {} }) {
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed:\n${run.error ?? run.stderr + run.stdout}`);
  return { seconds, printed: run.stdout };
}

export const figlint = (cwd, args, env = {}) => timed(process.execPath, [executable, ...args], { cwd, env });

/** The seconds of a build that must draw exactly so many figures. */
export function build(folder, drawn, env = {}) {
  const { seconds, printed } = figlint(folder, ['build'], env);
  if (!printed.includes(`: ${drawn} drawn`))
    throw new Error(`Expected ${drawn} drawn:\n${printed.slice(-300)}`);
  return seconds;
}

export function coldBuild(folder, figures) {
  fs.rmSync(path.join(folder, '_figlint'), { recursive: true, force: true });
  return build(folder, figures);
}

/** Takes the contenders in turn, so that a slow spell of the machine falls on all. The first round is not counted. */
export async function sideBySide(rounds, contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) {
      const seconds = await contender();
      if (round > 0) times[name].push(seconds);
    }
  }
  return times;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const short = (value) => value.toPrecision(3);

export function summary(times) {
  return `${short(median(times))} s (${short(Math.min(...times))} to ${short(Math.max(...times))})`;
}

/** A row of the report that sets figlint's times against others. `most` is the target for their ratio. */
export function ratioRow(work, ours, against, theirs, most) {
  const ratio = median(ours) / median(theirs);
  const spelt = (value) => (most < 1 ? `${short(1 / value)}× faster` : `${short(value)}×`);
  const target = most < 1 ? `at least ${1 / most}× faster` : `at most ${most}×`;
  return {
    work,
    ours: summary(ours),
    against: `${against}: ${summary(theirs)}`,
    result: spelt(ratio),
    target,
    met: ratio <= most,
  };
}
