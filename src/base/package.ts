import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { foldersUp, isFile } from './files.js';

const root = foldersUp(path.dirname(fileURLToPath(import.meta.url))).find((folder) =>
  isFile(path.join(folder, 'package.json')),
)!;

/** A file that ships with figlint, such as `packageFile('templates', 'journals')`. */
export function packageFile(...parts: string[]): string {
  return path.join(root, ...parts);
}

/** A file of an installed dependency, such as `plotly.js-dist/plotly.js`. */
export function dependencyFile(specifier: string): string {
  return createRequire(packageFile('package.json')).resolve(specifier);
}

/** The bundle of a `NAME.browser.ts`, to run in a page. */
export function browserScript(name: string): string {
  return fs.readFileSync(packageFile('dist', 'browser', `${name}.js`), 'utf8');
}

export const version = (
  JSON.parse(fs.readFileSync(packageFile('package.json'), 'utf8')) as { version: string }
).version;
