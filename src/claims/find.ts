import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { FiglintError, type KeyPath } from '../base/errors.js';
import { foldersUp, isFolder, isInside, namesIn } from '../base/files.js';
import type { Place } from '../base/problem.js';
import { suggest } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { readArgument } from './read.js';
import type { ClaimMap } from './types.js';
import { attachWitnesses, readWitness } from './witness.js';

export interface ClaimSettings {
  /** Absolute paths of files, folders or patterns. */
  claims?: readonly string[];
  inputs?: string;
  locate(path: KeyPath): Place | undefined;
}

/** The files of a folder whose names match, without the drafts and locks that editors leave. */
function filesIn(folder: string, pattern: RegExp): string[] {
  return namesIn(folder)
    .filter((name) => pattern.test(name) && !/^[._~#]/.test(name))
    .map((name) => path.join(folder, name))
    .filter((file) => !isFolder(file));
}

const claimsIn = (folder: string): string[] => filesIn(folder, /claims.*\.md$/i);
const witnessesIn = (inputs: string): string[] => filesIn(path.join(inputs, 'claims'), /\.ya?ml$/i);

/** The nearest folder that holds the paper's plan, or else its tables. */
function homeOf(workspace: Workspace, folder: string): string {
  const candidates = foldersUp(folder).filter((above) => isInside(workspace.root, above));
  const holds = (name: string): string | undefined =>
    candidates.find((above) => isFolder(path.join(above, name)));
  const planned = candidates.find((above) => claimsIn(path.join(above, 'planning')).length > 0);
  return planned ?? holds('figure_inputs') ?? holds('planning') ?? folder;
}

function matchesOf(workspace: Workspace, entry: string): string[] {
  if (workspace.has(entry)) return [entry];
  if (isFolder(entry)) return claimsIn(entry);
  const cwd = foldersUp(entry).find(isFolder)!;
  const pattern = path.relative(cwd, entry).split(path.sep).join('/');
  if (!/[*?[{]/.test(pattern)) return [];
  workspace.confine(cwd);
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Tinyglobby;
  return globSync(pattern, { cwd, ignore: ['**/node_modules'] })
    .sort()
    .map((name) => path.join(cwd, name));
}

function namedFiles(workspace: Workspace, settings: ClaimSettings): string[] {
  const files = settings.claims!.flatMap((entry, index) => {
    workspace.confine(entry);
    const matches = matchesOf(workspace, entry);
    if (matches.length > 0) return matches;
    const hint = suggest(
      path.basename(entry),
      filesIn(path.dirname(entry), /\.md$/i).map((file) => path.basename(file)),
    );
    throw new FiglintError(
      `\`claims\` names ${workspace.name(entry)}, but there is no claim map there.${hint}`,
      {
        place: settings.locate(['claims', index]) ?? settings.locate(['claims']),
      },
    );
  });
  return [...new Set(files)];
}

/** Finds and reads a paper's claims. `home` is the folder that holds `planning/` and `figure_inputs/`. */
export function findClaimMap(
  workspace: Workspace,
  folder: string,
  settings: ClaimSettings,
): ClaimMap & { home: string } {
  const named = settings.claims && namedFiles(workspace, settings);
  const beside =
    named?.[0] && path.basename(path.dirname(named[0])) === 'planning' && path.resolve(named[0], '..', '..');
  const home = beside && isFolder(path.join(beside, 'figure_inputs')) ? beside : homeOf(workspace, folder);
  const [planning, inputs] = [
    path.join(home, 'planning'),
    settings.inputs ?? path.join(home, 'figure_inputs'),
  ];
  // Either may be a link, and the names of the files at its other end are not the project's to show.
  for (const listed of [...(named ? [] : [planning]), path.join(inputs, 'claims')])
    if (isFolder(listed)) workspace.confine(listed);
  const planned = claimsIn(planning);
  const open = (file: string): ReturnType<Workspace['source']> => {
    workspace.confine(file);
    return workspace.source(file);
  };

  const read = (named ?? planned).map((file) => readArgument(open(file), workspace.limits));
  const witnessed = witnessesIn(inputs).map((file) => readWitness(open(file), workspace.limits));
  const sections = read.map(({ section }) => section);
  const unnamed = attachWitnesses(
    sections,
    witnessed.map(({ witness }) => witness),
  );
  // Where only some of the claims files are asked for, the other witnesses may belong to the rest.
  if (unnamed.length > 0 && (!named || planned.every((file) => named.includes(file)))) {
    if (sections.length === 0) sections.push({ source: unnamed[0]!.source, title: 'Witnesses', claims: [] });
    const witnessedSection = sections.find(({ claims }) => claims.some((claim) => claim.assertions));
    (witnessedSection ?? sections[0]!).claims.push(...unnamed.map(({ claim }) => claim));
  }
  return { home, sections, problems: [...read, ...witnessed].flatMap(({ problems }) => problems) };
}
