/* Programs that stand in for a browser, and ways to see what a build leaves behind. They need a POSIX system. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { embeddedProgram } from '../../src/render/browser/embedded.js';
import { findBrowsers } from '../../src/render/browser/find.js';
import { fontConfiguration } from '../../src/render/fonts.js';
import { executable } from '../support/cli.js';
import { folderWith } from '../support/folder.js';

/** A shell script that notes its process id and its arguments, and then runs `body`. */
export function standIn(body) {
  const folder = folderWith();
  const [program, log] = ['browser', 'starts'].map((name) => path.join(folder, name));
  fs.writeFileSync(program, `#!/bin/sh\necho "$$ $*" >> '${log}'\n${body}\n`, { mode: 0o755 });
  const lines = () => (fs.existsSync(log) ? fs.readFileSync(log, 'utf8').trim().split('\n') : []);
  return { program, lines, pids: () => lines().map((line) => parseInt(line)) };
}

/** The real browser, behind such a script. */
export async function watchedBrowser() {
  const choice = findBrowsers({ env: process.env }).at(-1);
  if (choice.kind !== 'embedded') return standIn(`exec '${choice.location}' "$@"`);
  const { program, libraries } = await embeddedProgram(choice.location, process.env);
  const fonts = path.join(
    folderWith({ 'fonts.conf': fontConfiguration(process.env, path.dirname(program)) }),
    'fonts.conf',
  );
  return standIn(`FONTCONFIG_FILE='${fonts}' LD_LIBRARY_PATH='${libraries}' exec '${program}' "$@"`);
}

/** The live processes in the groups that these processes lead. */
export function survivors(pids) {
  const table = execFileSync('ps', ['-A', '-o', 'pgid=', '-o', 'stat='], { encoding: 'utf8' });
  return table.split('\n').filter((row) => pids.includes(parseInt(row)) && !/\sZ/.test(row));
}

/** Starts `figlint build`, and gives its process and a promise of its end. */
export function startBuild(cwd, env) {
  const child = spawn(process.execPath, [executable, 'build'], {
    cwd,
    env: { ...process.env, ...env },
    stdio: 'ignore',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, ended: once(child, 'exit') };
}
