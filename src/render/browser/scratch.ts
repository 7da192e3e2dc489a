import fs from 'node:fs';
import path from 'node:path';
import { codeOf, fileError } from '../../base/errors.js';
import { namesIn } from '../../base/files.js';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const duties = new Set<() => void>();

function doDuties(): void {
  for (const duty of [...duties].reverse()) duty();
}

/** A host that listens for a signal decides what follows it. With no such host, it ends the process as usual. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  doDuties();
  process.kill(process.pid, signal);
}

/** Makes sure that `task` runs once: when the function given back is called, or else as the process ends. */
export function beforeExit(task: () => void): () => void {
  function duty(): void {
    if (!duties.delete(duty)) return;
    task();
    if (duties.size > 0) return;
    process.off('exit', doDuties);
    for (const signal of signals) process.off(signal, onSignal);
  }
  if (duties.size === 0) {
    process.on('exit', doDuties);
    for (const signal of signals) process.prependListener(signal, onSignal);
  }
  duties.add(duty);
  return duty;
}

/** A full Chrome keeps a socket in a temporary folder of its own, to which its profile links. */
function removeSocket(profile: string): void {
  try {
    const folder = path.dirname(fs.readlinkSync(path.join(profile, 'SingletonSocket')));
    if (fs.lstatSync(profile).uid !== process.getuid?.()) return;
    for (const name of ['SingletonSocket', 'SingletonCookie'])
      fs.rmSync(path.join(folder, name), { force: true });
    fs.rmdirSync(folder);
  } catch {
    // This browser keeps none.
  }
}

function remove(folder: string): void {
  removeSocket(folder);
  try {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5, retryDelay: 20 });
  } catch {
    // What cannot go now is swept by a later run.
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** A new folder in `parent` that does not outlive the process. Those of killed processes are swept away. */
export function scratchFolder(parent: string): { path: string; remove(): void } {
  try {
    for (const name of namesIn(parent)) {
      const pid = /^figlint-scratch-(\d+)-/.exec(name)?.[1];
      if (pid && hasEnded(Number(pid))) remove(path.join(parent, name));
    }
    const folder = fs.mkdtempSync(path.join(parent, `figlint-scratch-${process.pid}-`));
    return { path: folder, remove: beforeExit(() => remove(folder)) };
  } catch (error) {
    throw fileError('write', `in ${parent}`, error);
  }
}
