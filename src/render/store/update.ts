import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, fileError } from '../../base/errors.js';
import { contentOf, parseJson, type OutputFolder } from './folder.js';

/** A lock is held for a few milliseconds. One that stays this long belongs to a build that was killed. */
const abandonedMs = 3000;

async function lock(name: string, file: string): Promise<void> {
  for (let waited = 0; ; waited += 20) {
    try {
      fs.mkdirSync(path.dirname(name), { recursive: true });
    } catch (error) {
      throw fileError('write', file, error);
    }
    try {
      if (waited > abandonedMs) fs.rmSync(name, { recursive: true, force: true });
      return fs.mkdirSync(name);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw fileError('write', file, error);
    }
    await sleep(20);
  }
}

/**
 * Revises a JSON file that several builds share, so that none undoes another's change. `revise` is given nothing
 * where the file is missing or damaged. Where it changes nothing, nothing is written.
 */
export async function updateJson<Value>(
  folder: OutputFolder,
  file: string,
  revise: (old: unknown) => Value,
): Promise<Value> {
  function attempt(): { value: Value; text: string; changed: boolean } {
    const old = contentOf(file);
    const value = revise(parseJson(old));
    const text = `${JSON.stringify(value, undefined, 2)}\n`;
    return { value, text, changed: text !== old?.toString() };
  }
  const glance = attempt();
  if (!glance.changed) return glance.value;

  const name = folder.file('cache', `${path.basename(file)}.lock`);
  folder.guard(name);
  await lock(name, file);
  try {
    const { value, text } = attempt();
    folder.write(file, text);
    return value;
  } finally {
    fs.rmSync(name, { recursive: true, force: true });
  }
}
