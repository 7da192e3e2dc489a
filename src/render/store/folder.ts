import fs from 'node:fs';
import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { isFile, isInside, namesIn, statOf, writeAtomic } from '../../base/files.js';
import type { Workspace } from '../../base/workspace.js';
import { provenanceIn, type Provenance } from '../provenance.js';

export const outputFolderName = '_figlint';

/** What `writeAtomic` calls a file until it is whole. */
export const draftName = /^\.figlint-\w+\.tmp$/;

/** A file's bytes, or nothing where it cannot be read. */
export function contentOf(file: string): Buffer | undefined {
  try {
    return isFile(file) ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

export function parseJson(text: Buffer | undefined): unknown {
  try {
    return text && JSON.parse(text.toString());
  } catch {
    return undefined;
  }
}

export function stampOf(file: string): Provenance | undefined {
  const bytes = contentOf(file);
  return bytes && provenanceIn(bytes);
}

/** `_figlint/`. A project from someone else may hold links in it, and nothing is written through one that leads out. */
export class OutputFolder {
  readonly path: string;

  constructor(private readonly workspace: Workspace) {
    this.path = path.join(workspace.root, outputFolderName);
  }

  file(...parts: string[]): string {
    return path.join(this.path, ...parts);
  }

  /** Refuses a file whose folder is really elsewhere. */
  guard(file: string): void {
    const folder = path.dirname(file);
    const isLink = (each: string): boolean =>
      !isInside(path.dirname(each), each) || isInside(each, path.dirname(each));
    const stray = [this.path, folder].find(isLink);
    if (!stray || this.workspace.allowOutside) return;
    throw new FiglintError(
      `${this.workspace.name(stray)} is a link to another folder. Remove the link, or allow it with \`--allow-outside\`.`,
    );
  }

  write(file: string, content: string | Uint8Array): void {
    this.guard(file);
    if (!isInside(path.dirname(file), file)) this.remove(file);
    writeAtomic(file, content);
  }

  /** Removes the drafts of builds that were killed. One that a running build is writing is younger. */
  sweep(): void {
    const drafts = [this.path, this.file('cache')].flatMap((folder) =>
      namesIn(folder)
        .filter((name) => draftName.test(name))
        .map((name) => path.join(folder, name)),
    );
    for (const draft of drafts) if (Date.now() - (statOf(draft)?.mtimeMs ?? 0) > 60_000) this.remove(draft);
  }

  remove(file: string): void {
    this.guard(file);
    try {
      fs.unlinkSync(file);
    } catch {
      // It is gone already, or a write that follows will name the cause.
    }
  }
}
