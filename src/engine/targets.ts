import path from 'node:path';
import { foldersUp, isFolder } from '../base/files.js';
import type { Manuscript } from '../manuscript/types.js';
import { settingsIn } from '../paper/settings.js';
import { openTarget, type TargetOptions } from '../paper/target.js';

/**
 * A folder is one paper, unless it holds separate documents with claim maps or settings of their own. Then each is
 * a paper.
 */
export function papersAt(target: string, options: TargetOptions): string[] {
  if (!isFolder(path.resolve(options.cwd ?? '', target))) return [target];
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
