import { createHash } from 'node:crypto';
import fs from 'node:fs';

/** Part of a file, so that a large one need not be held whole. It is shorter where the file ends. */
export function readRange(file: string, start: number, end: number): Uint8Array<ArrayBuffer> {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, fs.fstatSync(descriptor).size) - start));
    fs.readSync(descriptor, bytes, 0, bytes.length, start);
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Passes over a file of any size. The chunk is reused. */
export function eachChunk(file: string, take: (chunk: Uint8Array) => void): void {
  const chunk = Buffer.allocUnsafe(2 ** 20);
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let size; (size = fs.readSync(descriptor, chunk)) > 0;) take(chunk.subarray(0, size));
  } finally {
    fs.closeSync(descriptor);
  }
}

export function hashFile(file: string): string {
  const hash = createHash('sha256');
  eachChunk(file, (chunk) => hash.update(chunk));
  return hash.digest('hex');
}
