import path from 'node:path';
import type { Limits } from '../base/limits.js';
import type { Finding } from '../base/problem.js';
import { isRecord, readYaml } from '../base/yaml.js';
import { stringsIn } from '../manuscript/metadata.js';
import { metadataAt } from '../manuscript/syntax/blocks.js';
import type { Manuscript, Project } from '../manuscript/types.js';
import type { Paper } from '../paper/types.js';

export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  );
}

/** An option of Quarto's, from the front matter or else from the project. */
export function optionOf(project: Project, document: Manuscript, ...keys: string[]): unknown {
  return valueAt(document.frontMatter?.value, keys) ?? valueAt(project.config?.value, keys);
}

export function bibliographyFiles({ project, workspace }: Paper, document: Manuscript): string[] {
  const named = (settings: unknown, folder: string): string[] =>
    stringsIn(valueAt(settings, ['bibliography'])).map((file) => path.resolve(folder, file));
  const own = named(document.frontMatter?.value, path.dirname(document.source.path));
  return [...new Set([...named(project.config?.value, workspace.root), ...own])];
}

/** The lint reads past a broken key that is none of its business, but on a page the title would vanish. */
export function brokenFrontMatter(
  { source }: Manuscript,
  limits: Limits,
): { fault: Finding; typed: string } | undefined {
  const block = metadataAt(source.text, /^(?:\s*<!--[^]*?-->)*\s*/.exec(source.text)![0].length);
  const fault = block && readYaml(source, limits, block.from, block.to).errors[0];
  return fault && { fault, typed: source.text.slice(block.from, block.to).trim() };
}

/** A YAML scalar as text. A list or a map has none. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
