import path from 'node:path';
import { globSync } from 'tinyglobby';
import { foldersUp, isFile, isInside, namesIn } from '../base/files.js';
import type { Workspace } from '../base/workspace.js';
import { isRecord } from '../base/yaml.js';
import { stringsIn } from './metadata.js';

const notPapers =
  /^(readme|licen[cs]e|changelog|news|contributing|code_of_conduct|claude|agents)\b|claims.*\.md$/i;
const skipped = [
  '**/_*',
  '**/_*/**',
  '**/{node_modules,renv,venv,site_libs,planning}/**',
  '**/*_{files,cache}/**',
];

function glob(folder: string, patterns: string[]): string[] {
  return globSync(patterns, { cwd: folder, ignore: skipped, followSymbolicLinks: false })
    .filter((name) => /\.(qmd|rmd|md|ipynb)$/i.test(name) && !notPapers.test(path.basename(name)))
    .sort()
    .map((name) => path.resolve(folder, name));
}

/** What Quarto writes beside `paper.qmd`, such as `paper.md` or `paper.html.md`, is not a second paper. */
function withoutOutputs(files: string[]): string[] {
  const stem = (file: string): string => path.join(path.dirname(file), path.basename(file).split('.')[0]!);
  const inputs = new Set(files.filter((file) => /\.(qmd|rmd)$/i.test(file)).map(stem));
  return files.filter((file) => /\.(qmd|rmd)$/i.test(file) || !inputs.has(stem(file)));
}

/** The Quarto documents in and under a folder or, where there are none, the Markdown files directly in it. */
export function documentsIn(folder: string): string[] {
  const documents = glob(folder, ['**/*.qmd']);
  return documents.length > 0 ? documents : withoutOutputs(glob(folder, ['*.{md,Rmd,rmd}']));
}

/** The files that a project renders. A notebook counts only where it is named. */
export function renderTargets(workspace: Workspace, settings: Record<string, unknown>): string[] {
  const { root } = workspace;
  const article = stringsIn(isRecord(settings.manuscript) && settings.manuscript.article);
  if (article.length === 0 && isRecord(settings.project) && settings.project.type === 'manuscript')
    article.push(workspace.has(path.join(root, 'index.qmd')) ? 'index.qmd' : 'index.ipynb');
  const listed = stringsIn(isRecord(settings.project) && settings.project.render).map((pattern) =>
    // As in `.gitignore`, a bare pattern with a star matches in every folder.
    pattern.replace(/^(!?)(?=[^/]*\*[^/]*$)/, '$1**/').replace(/^(!?)\//, '$1'),
  );
  const excluded = listed.filter((pattern) => pattern.startsWith('!'));
  const wanted =
    listed.length > excluded.length
      ? listed.filter((item) => !excluded.includes(item))
      : ['**/*.{qmd,md,Rmd,rmd}'];
  const files = [...article, ...wanted].flatMap((pattern) => glob(root, [pattern, ...excluded]));
  return withoutOutputs([...new Set(files)]).filter((file) => isInside(root, file));
}

function filesListed(entry: unknown): string[] {
  if (Array.isArray(entry)) return entry.flatMap(filesListed);
  if (!isRecord(entry)) return stringsIn(entry);
  return [entry.part, entry.file, entry.href, entry.chapters, entry.references, entry.appendices].flatMap(
    filesListed,
  );
}

/** A book's chapters and appendices, in order. */
export function chaptersOf(workspace: Workspace, settings: Record<string, unknown>): string[] {
  const files = filesListed(settings.book).map((name) => path.join(workspace.root, name));
  const chapters = [...new Set(files)].filter((file) => workspace.has(file));
  return chapters.length > 0 ? chapters : renderTargets(workspace, settings);
}

/** The outermost document that includes `file`, looked for in its folder and those above it. */
export function includerOf(workspace: Workspace, file: string, seen = [file]): string | undefined {
  const name = path.basename(file);
  const includes = (other: string): boolean =>
    [...workspace.source(other).text.matchAll(/\{\{<\s*include\s+["']?([^\r\n]*?)["']?\s*>\}\}/g)].some(
      ([, target]) => path.basename(target!) === name,
    );
  const parent = path.dirname(path.dirname(file));
  const includer = foldersUp(path.dirname(file))
    .filter((folder) => folder === parent || isInside(workspace.root, folder))
    .flatMap((folder) => namesIn(folder).map((other) => path.join(folder, other)))
    .find((other) => /\.qmd$/i.test(other) && !seen.includes(other) && isFile(other) && includes(other));
  return includer && (includerOf(workspace, includer, [...seen, includer]) ?? includer);
}
