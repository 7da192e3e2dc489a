import path from 'node:path';
import { foldersUp, isInside } from '../base/files.js';
import type { Limits } from '../base/limits.js';
import { startOf } from '../base/problem.js';
import { sourceOf, type Source } from '../base/source.js';
import { projectFileIn, type Workspace } from '../base/workspace.js';
import { isRecord, type YamlBlock } from '../base/yaml.js';
import { isNotebook, notebookExcerpt } from './notebook.js';
import { readSettingsYaml } from './settings-yaml.js';
import { metadataAt } from './syntax/blocks.js';

/** The YAML that opens a document, after any blank lines and comments. */
export function frontMatterOf(source: Source, limits: Limits): YamlBlock | undefined {
  if (isNotebook(source.path)) {
    const block = frontMatterOf(sourceOf('', notebookExcerpt(source).text), limits);
    return block && { ...block, errors: [], locate: () => startOf(source.path) };
  }
  const block = metadataAt(source.text, /^(?:\s*<!--[^]*?-->)*\s*/.exec(source.text)![0].length);
  return block && readSettingsYaml(source, limits, block.from, block.to);
}

const blocks = new WeakMap<Source, YamlBlock>();

export function yamlFile(workspace: Workspace, file: string | undefined): YamlBlock | undefined {
  if (file === undefined || !workspace.has(file)) return undefined;
  const source = workspace.source(file);
  if (!blocks.has(source)) blocks.set(source, readSettingsYaml(source, workspace.limits));
  return blocks.get(source);
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** A block of settings, and over it the files that its `metadata-files` names. */
export function withMetadataFiles(
  workspace: Workspace,
  block: YamlBlock | undefined,
): Record<string, unknown>[] {
  if (!isRecord(block?.value)) return [];
  const folder = path.dirname(block.locate([]).file);
  const files = stringsIn(block.value['metadata-files']).map((file) => path.resolve(folder, file));
  return [block.value, ...files.map((file) => yamlFile(workspace, file)?.value)].filter(isRecord);
}

/** The settings that Quarto merges for a document, weakest first: the project's, each folder's and its own. */
export function metadataLayers(
  workspace: Workspace,
  file: string,
  frontMatter: YamlBlock | undefined,
): Record<string, unknown>[] {
  const folders = foldersUp(path.dirname(file)).filter((folder) => isInside(workspace.root, folder));
  const files = [
    projectFileIn(workspace.root),
    ...folders.reverse().map((folder) => path.join(folder, '_metadata.yml')),
  ];
  return [...files.map((found) => yamlFile(workspace, found)), frontMatter].flatMap((block) =>
    withMetadataFiles(workspace, block),
  );
}
