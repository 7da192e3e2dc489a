import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { isFile, isFolder, isInside, realPath } from '../../base/files.js';
import type { BuildOptions } from '../../engine/run.js';

/** The paper that a server is confined to. */
export interface Served {
  folder: string;
  /** What a tool works on where it is given no path. */
  target: string;
  options: BuildOptions;
}

export function servedAt(given: string, options: BuildOptions): Served {
  const target = realPath(path.resolve(options.cwd ?? '', given));
  if (!isFolder(target) && !isFile(target)) throw new FiglintError(`There is no file or folder ${given}.`);
  const folder = isFolder(target) ? target : path.dirname(target);
  return { folder, target, options: { ...options, cwd: folder, fence: folder } };
}

/** A path from a client. The answer for one outside is the same whether or not it exists. */
export function within({ folder }: Served, given: string): string {
  const file = path.resolve(folder, given);
  if (isInside(folder, file)) return file;
  throw new FiglintError(`${given} lies outside the folder that is served.`);
}
