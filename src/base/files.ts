import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileError } from './errors.js';

/** Writes under a temporary name and renames, so that `file` is always whole. A link and a mode are kept. */
export function writeAtomic(file: string, content: string | Uint8Array): void {
  const target = realPath(file);
  const draft = path.join(path.dirname(target), `.figlint-${randomBytes(6).toString('hex')}.tmp`);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const mode = statOf(target)?.mode;
    // A rename would replace a file that its owner made read-only.
    if (mode !== undefined) fs.accessSync(target, fs.constants.W_OK);
    fs.writeFileSync(draft, content, { mode });
    if (mode !== undefined && statOf(draft)?.mode !== mode && isFile(target)) fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (statOf(draft)) fs.rmSync(draft);
    throw fileError('write', file, error);
  }
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

/** The names in a folder, sorted. A folder that is not there has none. */
export function namesIn(folder: string): string[] {
  try {
    return isFolder(folder) ? fs.readdirSync(folder).sort() : [];
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

/** `file` with its links followed, as far as it exists. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPath(parent), path.basename(file));
  }
}

/** Whether `file` is `folder` or lies under it, once links are followed. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(realPath(folder), realPath(file));
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** A relative path with forward slashes, as reports, manifests and links give it on every system. */
export function relativePath(from: string, file: string): string {
  return path.relative(from, file).split(path.sep).join('/');
}

/** `folder` and each folder above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
