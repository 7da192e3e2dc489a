import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isInside, realPath, relativePath, statOf, writeAtomic } from '../base/files.js';
import { git } from '../base/git.js';
import { loadPaper, type PaperOptions } from '../paper/load.js';
import type { Paper, PaperClaim } from '../paper/types.js';

export interface Revision {
  commit: string;
  claims: PaperClaim[];
  /** The tables that git does not hold at that revision, by name. */
  untracked: string[];
}

/** Files that say what else a paper needs. They are found by listing folders, so the paper cannot ask for them. */
const leads = /(^|\/)_[^/]*\.ya?ml$|claims[^/]*\.md$|\/claims\/[^/]*\.ya?ml$|schema\.ya?ml$/i;

function commitOf(folder: string, revision: string): { top: string; commit: string } {
  const top = git(folder, ['rev-parse', '--show-toplevel'])?.toString().trim();
  if (!top) throw new FiglintError('This paper is not in a git repository, or git is not installed.');
  const commit = git(top, ['rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`]);
  if (!commit) throw new FiglintError(`There is no git revision \`${revision}\` here.`);
  return { top: realPath(top), commit: commit.toString().trim() };
}

/** The claims as they stood at a git revision, tested on the data of that time. Only the files needed are copied out. */
export async function claimsAt(
  now: Paper,
  target: string,
  revision: string,
  options: PaperOptions,
): Promise<Revision> {
  const { top, commit } = commitOf(now.folder, revision);
  const tracked = new Set(git(top, ['ls-tree', '-r', '-z', '--name-only', commit])?.toString().split('\0'));
  const copy = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'figlint-')));
  const nameOf = (file: string): string => relativePath(top, realPath(file));
  const then = (file: string): string => path.join(copy, nameOf(file));

  /** Copies out those that are not there yet, and says whether there were any. */
  function copyOut(names: string[]): boolean {
    const fresh = names.filter((name) => {
      const file = path.join(copy, name);
      return tracked.has(name) && isInside(copy, file) && !statOf(file);
    });
    for (const name of fresh) {
      // With filters, so that a table kept in Git LFS comes out as the table.
      const bytes = git(top, ['cat-file', '--filters', `${commit}:${name}`]);
      if (!bytes) throw new FiglintError(`git cannot give ${name} as it was at \`${revision}\`.`);
      writeAtomic(path.join(copy, name), bytes);
    }
    return fresh.length > 0;
  }

  try {
    fs.mkdirSync(path.join(copy, '.git'));
    fs.mkdirSync(then(now.folder), { recursive: true });
    const inPaper = (name: string): boolean => isInside(now.workspace.root, path.join(top, name));
    const found = [...tracked].filter((name) => leads.test(name) && inPaper(name));
    copyOut([...found, ...[...now.workspace.touched].map(nameOf)]);
    const untracked = now.tables.tables().filter((table) => !tracked.has(nameOf(table.path)));
    const result = { commit, untracked: untracked.map(({ name }) => name) };

    const old = then(path.resolve(options.cwd ?? '', target));
    if (
      !found.some((name) => /claims/i.test(name)) &&
      !now.sections.some(({ source }) => statOf(then(source.path)))
    ) {
      return { ...result, claims: [] };
    }
    for (;;) {
      const paper = await loadPaper(statOf(old) ? old : then(now.folder), options).catch((error: Error) => {
        throw new FiglintError(`The paper cannot be read as it was at \`${revision}\`. ${error.message}`);
      });
      const wanted = [...paper.workspace.touched].map((file) => relativePath(copy, file));
      if (!copyOut(wanted)) return { ...result, claims: paper.claims };
    }
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}
