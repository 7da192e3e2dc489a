import path from 'node:path';
import { foldersUp, isFolder, namesIn } from '../base/files.js';
import type { Manuscript } from '../manuscript/types.js';
import { settingsIn } from '../paper/settings.js';
import { openTarget, type TargetOptions } from '../paper/target.js';

const passedOver = /^([._]|planning$|node_modules$|readme\.md$)/i;

function readable(folder: string): string[] {
  try {
    return namesIn(folder);
  } catch {
    return [];
  }
}

/** A glance that spares the usual paper from being read twice: one document, and none in the folders below. */
function isPlain(folder: string): boolean {
  const waiting = [folder];
  let documents = 0;
  for (const each of waiting) {
    for (const name of readable(each).filter((entry) => !passedOver.test(entry))) {
      if (/\.(qmd|r?md|ipynb)$/i.test(name)) documents += each === folder ? 1 : 2;
      else if (isFolder(path.join(each, name))) waiting.push(path.join(each, name));
    }
    if (documents > 1 || waiting.length > 50) return false;
  }
  return documents === 1;
}

/**
 * A folder is one paper, unless it holds separate documents with claim maps or settings of their own. Then each is
 * a paper.
 */
export function papersAt(target: string, options: TargetOptions): string[] {
  const given = path.resolve(options.cwd ?? '', target);
  if (!isFolder(given) || (path.basename(given) !== 'planning' && isPlain(given))) return [target];
  const { project, folder } = openTarget(target, options);
  if (project.kind !== 'separate') return [target];

  const planningOf = (from: string): string | undefined =>
    foldersUp(from).find((above) => isFolder(path.join(above, 'planning')));
  const settingsOf = (document: Manuscript): string => JSON.stringify(settingsIn(document.frontMatter) ?? {});
  const apart = (document: Manuscript): boolean =>
    planningOf(path.dirname(document.source.path)) !== planningOf(folder) ||
    settingsOf(document) !== settingsOf(project.asked[0]!);
  return project.asked.some(apart) ? project.asked.map((document) => document.source.path) : [target];
}
