import { spawnSync } from 'node:child_process';

/** What git prints, or nothing where git is missing or fails. No hook or monitor of the repository runs. */
export function git(folder: string, args: readonly string[]): Buffer | undefined {
  const run = spawnSync('git', ['-c', 'core.fsmonitor=false', '-c', 'log.showSignature=false', ...args], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
    maxBuffer: 2 ** 30,
  });
  return run.status === 0 ? run.stdout : undefined;
}

export function currentCommit(folder: string): string | undefined {
  return git(folder, ['rev-parse', '--verify', 'HEAD'])?.toString().trim();
}
