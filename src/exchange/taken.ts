import fs from 'node:fs';

/** Whether anything stands under this name, even a link that leads nowhere. */
export function isTaken(file: string): boolean {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // A write will name the cause.
    return false;
  }
}
