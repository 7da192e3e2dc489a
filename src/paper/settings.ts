import path from 'node:path';
import * as z from 'zod';
import { FiglintError, type KeyPath } from '../base/errors.js';
import { foldersUp, isInside } from '../base/files.js';
import type { Place, Severity } from '../base/problem.js';
import { isRecord, type YamlBlock } from '../base/yaml.js';
import { validate } from '../claims/validate.js';
import { yamlFile } from '../manuscript/metadata.js';
import { formats, type Format } from '../style/types.js';
import type { Target } from './target.js';

const format = z.enum(formats);

export const settingsSchema = z.strictObject({
  claims: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe('Claim maps: files, folders or patterns. By default, `planning/*claims*.md`.'),
  inputs: z
    .string()
    .optional()
    .describe('The folder of tables. By default, `figure_inputs` beside `planning`.'),
  journal: z
    .string()
    .optional()
    .describe('A preset such as `nature`, or the path of a YAML file of your own.'),
  theme: z.string().optional().describe('The colours of every figure.'),
  formats: z
    .union([format, z.array(format).min(1)])
    .optional()
    .describe('The files written for each figure: any of `svg`, `pdf`, `png` and `tiff`.'),
  rules: z
    .record(z.string(), z.enum(['off', 'info', 'warning', 'error']))
    .optional()
    .describe('A severity for each rule named: `off`, `info`, `warning` or `error`.'),
  strict: z
    .boolean()
    .optional()
    .describe('Whether a warning fails a run, and any error or warning a render.'),
});

/** The settings in force. Paths are absolute. */
export interface Settings {
  claims?: string[];
  inputs?: string;
  journal?: string;
  theme?: string;
  formats?: Format[];
  rules: Record<string, Severity | 'off'>;
  strict: boolean;
  /** Where a setting was written, unless it came from a flag or an option. */
  locate(path: KeyPath): Place | undefined;
}

/** Settings as an author writes them. */
export type SettingsInput = z.infer<typeof settingsSchema>;

interface Layer {
  values: SettingsInput;
  /** Where its paths start from. */
  folder: string;
  block?: YamlBlock;
}

/** The `figlint:` key of a front matter or of `_quarto.yml`. */
export function settingsIn(block: YamlBlock | undefined): unknown {
  return (isRecord(block?.value) && block.value.figlint) || undefined;
}

/** Where Quarto finds settings, weakest first: `_quarto.yml`, each `_metadata.yml` down to `folder`, the front matter. */
function blocksOf({ workspace, folder, project: { config, asked } }: Target): (YamlBlock | undefined)[] {
  const folders = config ? foldersUp(folder).filter((above) => isInside(workspace.root, above)) : [];
  return [
    config,
    ...folders.reverse().map((above) => yamlFile(workspace, path.join(above, '_metadata.yml'))),
    asked.map((document) => document.frontMatter).find(settingsIn),
  ];
}

function layerOf(block: YamlBlock): Layer {
  const { value, findings } = validate(settingsSchema, block, ['figlint']);
  if (findings[0]) throw new FiglintError(findings[0].message, { place: findings[0].place });
  return { values: value ?? {}, folder: path.dirname(block.locate([]).file), block };
}

/** Merges the project's settings, the document's and the caller's, each over the one before. */
export function readSettings(target: Target, given: SettingsInput, cwd: string): Settings {
  const layers: Layer[] = [
    { values: given, folder: cwd },
    ...blocksOf(target)
      .flatMap((block) => (block && settingsIn(block) ? [layerOf(block)] : []))
      .reverse(),
  ];

  function pick<Key extends keyof SettingsInput, Result>(
    key: Key,
    convert: (value: NonNullable<SettingsInput[Key]>, folder: string) => Result,
  ): Result | undefined {
    const layer = layers.find(({ values }) => values[key] !== undefined);
    return layer && convert(layer.values[key]!, layer.folder);
  }

  return {
    claims: pick('claims', (claims, folder) => [claims].flat().map((file) => path.resolve(folder, file))),
    inputs: pick('inputs', (inputs, folder) => path.resolve(folder, inputs)),
    journal: pick('journal', (name, folder) => (/\.ya?ml$/i.test(name) ? path.resolve(folder, name) : name)),
    theme: pick('theme', (theme) => theme),
    formats: pick('formats', (list) => [...new Set([list].flat())]),
    rules: Object.assign({}, ...layers.map(({ values }) => values.rules).reverse()) as Settings['rules'],
    strict: pick('strict', (strict) => strict) ?? false,
    locate(keys) {
      const holds = ({ values }: Layer): boolean =>
        keys.reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), values) !==
        undefined;
      return layers.find(holds)?.block?.locate(['figlint', ...keys]);
    },
  };
}
