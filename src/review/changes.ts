import fs from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { decode, encode } from '../base/encoding.js';
import { FiglintError } from '../base/errors.js';
import { writeAtomic } from '../base/files.js';
import type { Source } from '../base/source.js';

/** A file as it was read, and as a model's proposal would leave it. */
export interface Change {
  before: Source;
  after: Source;
}

export function unifiedDiff(name: string, before: string, after: string): string {
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

/** A review takes minutes, and an edit that the author saved meanwhile must not be lost. */
export function writeChanges(changes: readonly Change[]): void {
  const edited = changes.find(
    ({ before }) => decode(before.path, fs.readFileSync(before.path)).text !== before.text,
  );
  if (edited) {
    throw new FiglintError(
      `${edited.before.path} was edited during the review, so nothing was written. Run it again.`,
    );
  }
  const encoded = changes.map(({ after }) => [after.path, encode(after)] as const);
  for (const [file, bytes] of encoded) writeAtomic(file, bytes);
}
