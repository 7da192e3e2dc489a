import fs from 'node:fs';
import path from 'node:path';
import { FiglintError, fileError } from '../../base/errors.js';
import { isFile, isInside, sha256, writeAtomic } from '../../base/files.js';
import { countOf, listOf } from '../../base/words.js';
import { isRecord } from '../../base/yaml.js';
import { contentOf, parseJson } from '../../render/store/folder.js';
import { isTaken } from '../taken.js';
import type { Files } from './types.js';

/** Holds the hash of each file that an export wrote. Only a file that still has it may be replaced or removed. */
const recordName = '.figlint-export.json';

type Written = [name: string, hash: string][];

function readRecord(folder: string): Written {
  const file = path.join(folder, recordName);
  if (!isTaken(file)) return [];
  const record = isPlainFile(folder, recordName) ? parseJson(contentOf(file)) : undefined;
  if (!isRecord(record) || !Array.isArray(record.written)) {
    throw new FiglintError(
      `${file} is not the record of an export. Remove it, or give \`--out\` a new folder.`,
    );
  }
  return record.written.filter(
    (entry): entry is Written[number] => Array.isArray(entry) && typeof entry[0] === 'string',
  );
}

function writeRecord(folder: string, written: Written): void {
  const lines = written.map((entry) => `  ${JSON.stringify(entry)}`).join(',\n');
  writeAtomic(path.join(folder, recordName), `{"version": 1, "written": [\n${lines}\n]}\n`);
}

function isPlainFile(folder: string, name: string): boolean {
  const file = path.join(folder, name);
  return isFile(file) && isInside(folder, file) && !fs.lstatSync(file).isSymbolicLink();
}

function hashAt(folder: string, name: string): string | undefined {
  const bytes = isPlainFile(folder, name) ? contentOf(path.join(folder, name)) : undefined;
  return bytes && sha256(bytes);
}

function remove(folder: string, name: string): void {
  const file = path.join(folder, name);
  try {
    fs.unlinkSync(file);
    if (name.includes('/') && fs.readdirSync(path.dirname(file)).length === 0)
      fs.rmdirSync(path.dirname(file));
  } catch (error) {
    throw fileError('write', file, error);
  }
}

function refuse(names: string[], folder: string): never {
  const some = names.slice(0, 5).concat(names.length > 5 ? [countOf(names.length - 5, 'other file')] : []);
  const [them, were] = names.length > 1 ? ['them', 'were'] : ['it', 'was'];
  throw new FiglintError(
    `Nothing was written: ${listOf(some)} in ${folder} ${were} not written by figlint, or changed since. Move ${them}, or give \`--out\` a new folder.`,
  );
}

/**
 * Brings the folder up to date, or else changes nothing. It gives the files of an earlier export that are out of date,
 * and stay because someone has changed them.
 */
export function writeSubmission(folder: string, files: Files): { kept: string[] } {
  const before = readRecord(folder);
  const isOurs = (name: string, hash = hashAt(folder, name)): boolean =>
    hash !== undefined && before.some((entry) => entry[0] === name && entry[1] === hash);
  const wanted = Array.from(files, ([name, content]) => {
    const [hash, found] = [sha256(content), hashAt(folder, name)];
    return { name, content, hash, same: found === hash, ours: isOurs(name, found) };
  });
  const blocked = wanted.filter(({ name, same, ours }) => {
    const file = path.join(folder, name);
    return !isInside(folder, file) || (isTaken(file) && !same && !ours);
  });
  if (blocked.length > 0)
    refuse(
      blocked.map(({ name }) => name),
      folder,
    );

  // A file that was there already, with the very same bytes, is still not ours to remove.
  const now = wanted
    .filter(({ same, ours }) => ours || !same)
    .map(({ name, hash }): Written[number] => [name, hash]);
  // With both hashes on record, a run that is cut short can be repeated.
  writeRecord(folder, [...before, ...now]);
  for (const { name, content, same } of wanted) if (!same) writeAtomic(path.join(folder, name), content);
  const stale = [...new Set(before.map(([name]) => name))].filter((name) => !files.has(name));
  for (const name of stale) if (isOurs(name)) remove(folder, name);
  writeRecord(folder, now);
  return { kept: stale.filter((name) => isPlainFile(folder, name)) };
}
