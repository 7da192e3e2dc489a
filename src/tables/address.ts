import path from 'node:path';
import { isFile } from '../base/files.js';

/** A table's file, and the sheet or heading in it. */
export interface Address {
  file: string;
  part?: string;
}

/** Resolves `penguins.csv`, `book.xlsx#Sheet` or `log.md#Heading` in the first of `folders` that has it. */
export function addressOf(data: string, folders: readonly string[]): Address {
  const [, name = data, part] = /^(.*?\.(?:xls[xm]|q?md|markdown))\s*#(.*)$/is.exec(data) ?? [];
  // A claim map written on Windows must work elsewhere.
  const files = folders.map((folder) => path.resolve(folder, name.trim().replaceAll('\\', '/')));
  return { file: files.find(isFile) ?? files[0]!, part: part?.trim() || undefined };
}

export function nameOf({ file, part }: Address): string {
  return path.basename(file) + (part ? `#${part}` : '');
}

/** The path of a table's own sidecar: `book.Sheet.schema.yml` for `book.xlsx#Sheet`. */
export function sidecarPath({ file, part }: Address, ending: string): string {
  const { dir, name } = path.parse(file);
  return path.join(dir, [name, part?.replace(/[\\/:*?"<>|]/g, '-'), ending].filter(Boolean).join('.'));
}

/** Where a sidecar may be, the most particular first. `fig05_schema.yml` serves `fig05_anything.parquet`. */
export function sidecarPaths(address: Address, endings: readonly string[]): string[] {
  const { dir, name } = path.parse(address.file);
  const words = name.split('_');
  const prefixes = words.map((_, dropped) => words.slice(0, words.length - dropped).join('_'));
  return [
    ...endings.map((ending) => sidecarPath(address, ending)),
    ...endings.flatMap((ending) => [path.join(dir, `${name}.${ending}`), `${address.file}.${ending}`]),
    ...prefixes.flatMap((prefix) => endings.map((ending) => path.join(dir, `${prefix}_${ending}`))),
  ];
}
