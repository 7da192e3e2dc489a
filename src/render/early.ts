import path from 'node:path';
import { foldersUp, isFile, isFolder, namesIn, statOf } from '../base/files.js';
import { findRoot } from '../base/workspace.js';
import { contentOf, outputFolderName } from './store/folder.js';

const largestGlance = 5_000_000;

/**
 * Whether a build of `target` is all but sure to draw: the paper has a directive and data, and has never been built.
 * It takes only a glance, so that the browser can start while the paper is being read.
 */
export function isFirstBuild(target: string): boolean {
  const folder = isFolder(target) ? target : path.dirname(target);
  if (isFile(path.join(findRoot(folder), outputFolderName, 'cache', 'names.json'))) return false;
  if (
    !foldersUp(folder)
      .slice(0, 3)
      .some((up) => namesIn(path.join(up, 'figure_inputs')).length > 0)
  )
    return false;
  const documents =
    folder === target ? namesIn(folder).filter((name) => name.endsWith('.qmd')) : [path.basename(target)];
  return documents
    .map((name) => path.join(folder, name))
    .some(
      (file) =>
        (statOf(file)?.size ?? 0) < largestGlance && /^:::+ *figure[<{]/m.test(String(contentOf(file))),
    );
}
