import fs from 'node:fs';
import path from 'node:path';
import { formats } from '../../style/types.js';
import { draftName, outputFolderName, stampOf } from './folder.js';

/** The ordinary files under `folder`. No link is followed. */
function filesUnder(folder: string): string[] {
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isFile() ? [file] : filesUnder(file);
  });
}

/** The files that figlint wrote under a project's `_figlint/`. Whatever the author put there is not among them. */
export function writtenFiles(root: string): string[] {
  const folder = path.join(root, outputFolderName);
  function isOurs(file: string): boolean {
    const [first, ...deeper] = path.relative(folder, file).split(path.sep) as [string, ...string[]];
    if (deeper.length > 0) return first === 'cache';
    if (first === 'manifest.json' || draftName.test(first)) return true;
    return formats.some((format) => first.endsWith(`.${format}`)) && stampOf(file) !== undefined;
  }
  return filesUnder(folder).filter(isOurs).sort();
}
