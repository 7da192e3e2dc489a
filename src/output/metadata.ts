import { isRecord } from '../base/yaml.js';
import type { Manuscript, Project } from '../manuscript/types.js';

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

/** A YAML scalar as text. A list or a map has none. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
