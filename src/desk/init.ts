import fs from 'node:fs';
import path from 'node:path';
import { FiglintError, fileError } from '../base/errors.js';
import { foldersUp, isFile, isFolder, isInside, namesIn, statOf, writeAtomic } from '../base/files.js';
import { packageFile } from '../base/package.js';
import { projectFileIn } from '../base/workspace.js';

export const emptyClaimMap = `# Results

<!-- State this section's thesis in one sentence, on a line that opens with **Thesis:** -->
`;

export interface Started {
  written: string[];
  /** Whether the folder held a paper already. */
  existing: boolean;
  /** Whether that paper has yet to list the filter. */
  needsFilter: boolean;
}

type Files = Map<string, Buffer | string>;

function filesUnder(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names.filter((name) => isFile(path.join(folder, name)));
}

/** The files of the Quarto extension, from its own folder. */
export function extensionFiles(): string[] {
  return filesUnder(packageFile('_extensions', 'figlint'));
}

/** Every file under `from`, keyed by its place under `to`. */
function copies(from: string, to: string): Files {
  return new Map(
    filesUnder(from).map((name) => [path.join(to, name), fs.readFileSync(path.join(from, name))]),
  );
}

/** The installed copies of the extension that Quarto would use for a document in `folder`. */
export function installedExtensions(folder: string): string[] {
  const project = foldersUp(folder).find(projectFileIn) ?? folder;
  return foldersUp(folder)
    .filter((above) => isInside(project, above))
    .map((above) => path.join(above, '_extensions'))
    .flatMap((home) => [home, ...namesIn(home).map((owner) => path.join(home, owner))])
    .map((home) => path.join(home, 'figlint'))
    .filter((extension) => isFile(path.join(extension, '_extension.yml')));
}

/** Makes a paper that builds at once or, where there is one, adds what it lacks. It never replaces a file. */
export function startPaper(folder: string): Started {
  const [planning, inputs] = [path.join(folder, 'planning'), path.join(folder, 'figure_inputs')];
  const blocked = [folder, planning, inputs].find((needed) => statOf(needed) && !isFolder(needed));
  if (blocked) throw new FiglintError(`${blocked} is a file. \`init\` needs a folder there.`);
  const project = foldersUp(folder).map(projectFileIn).find(Boolean);
  const documents = namesIn(folder)
    .filter((name) => /\.(qmd|rmd)$|^(manuscript|paper|index)\.(md|ipynb)$/i.test(name))
    .map((name) => path.join(folder, name));
  const hasClaims = namesIn(planning).some((name) => /claims.*\.md$/i.test(name));
  const existing = documents.length > 0 || hasClaims || projectFileIn(folder) !== undefined;

  // Someone's own paper gets no made-up claims, and no project file that would change how Quarto renders it.
  const files: Files = existing ? new Map() : copies(packageFile('templates', 'paper'), folder);
  if (project) files.delete(path.join(folder, '_quarto.yml'));
  if (existing && !hasClaims) files.set(path.join(planning, 'results_claims.md'), emptyClaimMap);
  files.set(path.join(folder, '.gitignore'), '/.quarto/\n_figlint/\n');
  if (installedExtensions(folder).length === 0) {
    const home = path.join(project ? path.dirname(project) : folder, '_extensions', 'figlint');
    copies(packageFile('_extensions', 'figlint'), home).forEach((bytes, file) => files.set(file, bytes));
  }

  const written = [...files.keys()].filter((file) => !statOf(file));
  for (const file of written) writeAtomic(file, files.get(file)!);
  try {
    fs.mkdirSync(inputs, { recursive: true });
  } catch (error) {
    throw fileError('write', inputs, error);
  }

  const listsFilter = (file: string | undefined): boolean =>
    file !== undefined && isFile(file) && /filters:[^]*?figlint/.test(fs.readFileSync(file, 'utf8'));
  return { written, existing, needsFilter: existing && ![project, ...documents].some(listsFilter) };
}
