import type { Place } from './problem.js';

/** A fault in the input or the surroundings. Its message is for the author, and is shown with no stack. */
export class FiglintError extends Error {
  readonly exitCode: number;
  readonly place: Place | undefined;

  constructor(message: string, options: { exitCode?: number; place?: Place; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.name = 'FiglintError';
    this.exitCode = options.exitCode ?? 2;
    this.place = options.place;
  }
}

/** The keys that lead to one value in a YAML block, such as `['groups', 1]`. */
export type KeyPath = readonly (string | number)[];

/** A check or a figure spec asks for something that cannot be done. The caller finds `path` in the YAML. */
export class SpecError extends FiglintError {
  constructor(
    message: string,
    readonly path: KeyPath = [],
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const systemCauses: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file stands where a folder is needed',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'it is a link that leads back to itself',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Says in plain words why the system refused to read or write a file. */
export function fileError(verb: 'read' | 'write' | 'use', file: string, error: unknown): FiglintError {
  const cause = systemCauses[codeOf(error) ?? ''] ?? messageOf(error);
  return new FiglintError(`Cannot ${verb} ${file}: ${cause}.`, { cause: error });
}
