import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isFolder, isInside, namesIn, relativePath } from '../base/files.js';
import { limitsInForce } from '../base/limits.js';
import type { Source } from '../base/source.js';
import { nearest } from '../base/words.js';
import { findRoot, Workspace } from '../base/workspace.js';
import { readProject } from '../manuscript/project.js';
import type { Project } from '../manuscript/types.js';

export interface TargetOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  allowOutside?: boolean;
  /** A folder outside which nothing is read or written. */
  fence?: string;
  /** Such as `figures=2000`. */
  limits?: readonly string[];
  /** Text that stands in for files on disk. */
  sources?: readonly Source[];
}

/** What the author asked about, opened. */
export interface Target {
  workspace: Workspace;
  /** Where the search for `planning/` starts. */
  folder: string;
  project: Project;
  /** Set where a claims file was asked about alone. */
  claimsFile?: string;
}

const documentName = /\.(qmd|md|markdown|rmd|txt|ipynb)$|^[^.]*$/i;

function isClaimsFile(file: string, source: Source): boolean {
  if (!/claims.*\.md$/i.test(path.basename(file))) return false;
  return path.basename(path.dirname(file)) === 'planning' || !/^:::+\s*(figure|\{)|@fig-/m.test(source.text);
}

function refuse(file: string, cwd: string): never {
  const near = nearest(path.basename(file), namesIn(path.dirname(file)));
  const hint = near ? ` Did you mean ${relativePath(cwd, path.join(path.dirname(file), near))}?` : '';
  throw new FiglintError(`There is no file or folder ${relativePath(cwd, file)}.${hint}`);
}

/** Opens a manuscript, a claims file, a paper's folder or a Quarto project. */
export function openTarget(target: string, options: TargetOptions): Target {
  const { cwd = process.cwd(), env = process.env, sources, fence } = options;
  const file = path.resolve(cwd, target);
  const folder = isFolder(file) ? file : path.dirname(file);
  const above = path.basename(folder) === 'planning' ? path.dirname(folder) : folder;
  if (fence && !isInside(fence, file))
    throw new FiglintError(`${target} lies outside the folder that is served.`);
  const root = findRoot(above);
  const workspace = new Workspace(fence && !isInside(fence, root) ? fence : root, {
    limits: limitsInForce(env, options.limits),
    allowOutside: options.allowOutside || env.FIGLINT_ALLOW_OUTSIDE === '1',
    sources,
    fence,
  });
  if (file === folder) return { workspace, folder: above, project: readProject(workspace, above) };
  if (!workspace.has(file)) refuse(file, cwd);

  const inMemory = sources?.some((source) => source.path === file);
  if (!inMemory && !documentName.test(path.basename(file))) {
    throw new FiglintError(
      `${relativePath(cwd, file)} is not a manuscript. Give a .qmd or .md file, a claims file or a paper's folder.`,
    );
  }
  if (!isClaimsFile(file, workspace.source(file)))
    return { workspace, folder, project: readProject(workspace, file) };
  const project = { ...readProject(workspace, above), documents: [], asked: [] };
  return { workspace, folder: above, project, claimsFile: file };
}
