import { encode } from '../base/encoding.js';
import { FiglintError } from '../base/errors.js';
import { isInside, writeAtomic } from '../base/files.js';
import type { Edit, Finding } from '../base/problem.js';
import { spliced, type Source } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { isNotebook } from '../manuscript/notebook.js';
import type { Paper } from '../paper/types.js';

/** Two insertions at one offset clash too, since nothing says which comes first. */
function clash(a: Edit, b: Edit): boolean {
  return a.file === b.file && (a.start === b.start || (a.start < b.end && b.start < a.end));
}

/** The bytes of an edited file. One that is no longer what was read is refused, so that no work is overwritten. */
function bytesOf(workspace: Workspace, source: Source, edits: Edit[]): Buffer {
  if (!encode(source).equals(workspace.bytes(source.path, 'text-bytes'))) {
    throw new FiglintError(
      `${workspace.name(source.path)} has changed since it was read, or has bytes that are not text. Nothing was written.`,
    );
  }
  return encode({ ...source, text: spliced(source.text, edits) });
}

/**
 * Makes repairs by offset, in each file's own encoding, and gives the files that changed. A repair is made whole or
 * not at all: one that overlaps an earlier one is left for the next run. Notebooks, and files outside the project
 * that are only included, are never edited.
 */
export function applyRepairs({ workspace, project }: Paper, repairs: Edit[][]): string[] {
  const named = new Set(project.asked.map((document) => document.source.path));
  const editable = ({ file }: Edit): boolean =>
    !isNotebook(file) && (named.has(file) || workspace.allowOutside || isInside(workspace.root, file));
  const chosen: Edit[] = [];
  for (const repair of repairs) {
    if (repair.every((edit) => editable(edit) && !chosen.some((other) => clash(edit, other))))
      chosen.push(...repair);
  }

  // Every file is prepared before any is written, so that a refusal leaves them all as they were.
  const drafts = [...new Set(chosen.map((edit) => edit.file))].flatMap((file) => {
    const source = workspace.source(file);
    const edits = chosen.filter(
      (edit) => edit.file === file && edit.text !== source.text.slice(edit.start, edit.end),
    );
    return edits.length > 0 ? { file, bytes: bytesOf(workspace, source, edits) } : [];
  });
  for (const { file, bytes } of drafts) writeAtomic(file, bytes);
  return drafts.map(({ file }) => file);
}

/** Makes the repairs that findings carry, and gives the files that changed. */
export function applyFixes(paper: Paper, messages: readonly Finding[]): string[] {
  return applyRepairs(
    paper,
    messages.flatMap(({ fix }) => (fix ? [fix] : [])),
  );
}
