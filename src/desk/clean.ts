import fs from 'node:fs';
import path from 'node:path';
import { FiglintError, fileError } from '../base/errors.js';
import { foldersUp, isFolder, namesIn, statOf } from '../base/files.js';
import { findRoot } from '../base/workspace.js';
import { writtenFiles } from '../render/store/written.js';

export interface Cleaning {
  root: string;
  files: string[];
}

/** What figlint wrote for the project of a manuscript or a folder. The paper itself need not be readable. */
export function planCleaning(target: string): Cleaning {
  if (!statOf(target)) throw new FiglintError(`There is no file or folder ${target}.`);
  const root = findRoot(isFolder(target) ? target : path.dirname(target));
  return { root, files: writtenFiles(root) };
}

/** A link to a folder is the author's own, and stays. */
const isRealFolder = (entry: string): boolean =>
  fs.lstatSync(entry, { throwIfNoEntry: false })?.isDirectory() ?? false;

function remove(entry: string): void {
  try {
    if (isRealFolder(entry)) fs.rmdirSync(entry);
    else fs.rmSync(entry, { force: true });
  } catch (error) {
    throw fileError('write', entry, error);
  }
}

/** Removes the files, and the folders that this leaves empty. */
export function clean({ root, files }: Cleaning): void {
  for (const file of files) remove(file);
  const folders = new Set(files.flatMap((file) => foldersUp(path.dirname(file))));
  const deepestFirst = [...folders]
    .filter((folder) => folder.length > root.length)
    .sort()
    .reverse();
  for (const folder of deepestFirst) if (isRealFolder(folder) && namesIn(folder).length === 0) remove(folder);
}
