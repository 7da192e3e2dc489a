import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

const made = [];
afterAll(() => made.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds `files`, and is removed after the test file. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'figlint-test-')));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** A writable copy of a folder, without anything that figlint generated in it. */
export function copyOf(original) {
  const names = fs
    .readdirSync(original, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.split(path.sep).includes('_figlint'))
    .filter((name) => fs.statSync(path.join(original, name)).isFile());
  return folderWith(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(original, name))])),
  );
}

export function readText(...parts) {
  return fs.readFileSync(path.join(...parts), 'utf8');
}
