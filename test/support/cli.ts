import { spawn } from 'node:child_process';
import path from 'node:path';
import { repository } from './folder.js';

export const executable = path.join(repository, 'dist', 'figlint.js');

/** Runs a program to its end, and gives `{ status, stdout, stderr }`. */
export function run(program, args, { cwd = repository, env = {}, input = '' } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs the bundled command line in `cwd`. */
export function figlint(cwd, args, options = {}) {
  return run(process.execPath, [executable, ...args], { cwd, ...options });
}

/** The parsed `--format json` report, with the exit status. */
export async function figlintJson(cwd, args, options = {}) {
  const { status, stdout, stderr } = await figlint(cwd, [...args, '--format', 'json'], options);
  if (status === 2) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}
