import path from 'node:path';
import { FiglintError, messageOf } from '../../base/errors.js';
import { escapeMarkdown } from '../../base/markdown.js';
import { startOf } from '../../base/problem.js';
import { placeAt, type Source } from '../../base/source.js';
import { listOf } from '../../base/words.js';
import type { Workspace } from '../../base/workspace.js';
import { isRecord, readYaml } from '../../base/yaml.js';
import { namer, slugOf } from './names.js';
import type { Input, Plan } from './plan.js';
import { readText } from './text.js';

function parseJson(source: Source, workspace: Workspace): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    // YAML takes JSON's commonest slips, such as a comma after the last item.
    const lenient = readYaml(source, workspace.limits);
    if (lenient.errors.length === 0 && !/^\s*\/[/*]|,\s*\/\//m.test(source.text)) return lenient.value;
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = offset
      ? placeAt(source, Number(offset))
      : (lenient.errors[0]?.place ?? startOf(source.path));
    throw new FiglintError(
      `This JSON cannot be read: ${messageOf(error).replace(/ in JSON at .*|, (?:\.{3})?".*/s, '')}.`,
      {
        place,
      },
    );
  }
}

/** The value of a file of JSON or YAML. Markdown has none. */
export function dataIn(source: Source, workspace: Workspace): unknown {
  if (/^\s*(?:\{\s*["}]|\[\s*[{\]"])/.test(source.text)) return parseJson(source, workspace);
  if (!/^(?:items|axes):|^-\s+(?:data|input|intent|id):/m.test(source.text.replace(/\r/g, '\n')))
    return undefined;
  const { value, errors } = readYaml(source, workspace.limits);
  const [fault] = errors;
  if (fault && /\.ya?ml$/i.test(source.path)) throw new FiglintError(fault.message, { place: fault.place });
  return typeof value === 'object' ? value : undefined;
}

/** Another tool's plain text, as Markdown. Its maths stays maths. */
export function markdownOf(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const pieces = String(value)
    .trim()
    .split(/(\$[^\s$](?:[^$]*[^\s$\\])?\$(?!\d))/);
  const text = pieces.map((piece, index) => (index % 2 ? piece.replace(/\s+/g, ' ') : escapeMarkdown(piece)));
  return text.join('') || undefined;
}

/** An id or a path, where the value is one. */
export function nameIn(value: unknown): string | undefined {
  return (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '') || undefined;
}

export type Item = Record<string, unknown>;

/** The objects of a list. Anything else in it is listed as left out. */
export function itemsOf(value: unknown, name: string, plan: Plan): Item[] {
  const list: unknown[] = Array.isArray(value) ? value : [value ?? []].flat();
  for (const stray of list.filter((item) => !isRecord(item))) {
    plan.omissions.push({
      text: `An entry of \`${name}\` that is not an object: ${markdownOf(JSON.stringify(stray))}`,
    });
  }
  return list.filter(isRecord);
}

/** Lists the keys that nothing read. */
export function listOtherKeys(items: Item[], read: readonly string[], owner: string, plan: Plan): void {
  const others = [...new Set(items.flatMap(Object.keys))].filter((key) => !read.includes(key));
  if (others.length > 0)
    plan.omissions.push({ text: `Of ${owner}: ${listOf(others.map((key) => `\`${key}\``))}` });
}

/** A file that goes with the one given. Where the two lie together, they may share the start of their names. */
export function companion(
  { source, workspace }: Input,
  own: string,
  wanted: string,
  folders: string[],
): Source | undefined {
  const { dir, base } = path.parse(source.path);
  const prefixed = base.endsWith(own) ? [path.join(dir, base.slice(0, -own.length) + wanted)] : [];
  const file = [...prefixed, ...['.', ...folders].map((folder) => path.join(dir, folder, wanted))].find(
    (each) => workspace.has(each),
  );
  if (file) workspace.confine(file);
  return file === undefined ? undefined : readText(file, workspace);
}

const kinds = {
  figure_inputs: /\.(csv|tsv|json|parquet|xlsx)$/i,
  figures: /\.(png|jpe?g|svg|pdf|webp|tiff?)$/i,
};

/** Copies a table or an image that the plan names into the paper, and gives its name there. */
export function bring(
  named: unknown,
  from: string[],
  into: keyof typeof kinds,
  { workspace }: Input,
  plan: Plan,
): string | undefined {
  if (typeof named !== 'string' || !named.trim()) return undefined;
  const candidates = from.map((folder) => path.resolve(folder, named.trim().replaceAll('\\', '/')));
  const file = candidates.find((each) => workspace.has(each));
  try {
    if (!file) throw new FiglintError('It was not found.');
    if (!kinds[into].test(file)) throw new FiglintError('It is not a kind of file that belongs in a paper.');
    workspace.confine(file);
    const bytes = workspace.bytes(file, 'table-bytes');
    const { name, ext } = path.parse(file);
    const stem = `${into}/${/^\w[\w.-]*$/.test(name) ? name : slugOf(name) || 'file'}`;
    const same = [...plan.files].find(
      ([old, content]) => old.startsWith(stem) && bytes.equals(Buffer.from(content)),
    );
    const target = same?.[0] ?? namer(plan.files.keys())(stem, ext.toLowerCase());
    plan.files.set(target, bytes);
    return target.slice(into.length + 1);
  } catch (error) {
    if (!(error instanceof FiglintError)) throw error;
    const text = `The file \`${named}\`. ${error.message}`;
    if (!plan.omissions.some((omission) => omission.text === text)) plan.omissions.push({ text });
    return undefined;
  }
}
