import type { core, ZodType } from 'zod';
import type { KeyPath } from '../base/errors.js';
import type { Finding } from '../base/problem.js';
import { listOf, nearest, suggest } from '../base/words.js';
import type { YamlBlock } from '../base/yaml.js';

type Issue = core.$ZodIssue;

/** A mistake, with the keys that lead to it. */
export interface Mistake extends Finding {
  path: KeyPath;
}

/** Marks an issue that the schema did not word itself. For an unknown key, the valid keys follow it. */
const unworded = '\0';

function markUnworded(issue: core.$ZodRawIssue): string {
  const definition = issue.inst?._zod.def as { shape?: object } | undefined;
  return issue.code === 'unrecognized_keys'
    ? ['', ...Object.keys(definition?.shape ?? {})].join(unworded)
    : unworded;
}

const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: '`true` or `false`',
  array: 'a list',
  tuple: 'a list',
  object: 'keys with values',
  record: 'keys with values',
};

function valueAt(value: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);
}

function nameOf(path: KeyPath): string {
  const last = path.at(-1);
  if (last === undefined) return 'This YAML';
  if (typeof last === 'string') return `\`${last}\``;
  return `Item ${last + 1} of ${nameOf(path.slice(0, -1)).replace(/^(Item|This)/, (word) => word.toLowerCase())}`;
}

function describe(value: unknown): string {
  if (value === null || value === '') return 'is empty';
  if (Array.isArray(value)) return 'is a list';
  if (typeof value === 'object') return 'holds keys';
  const text = String(value).replace(/\s+/g, ' ');
  return `is \`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
}

/** Whether a branch of a union refused the value outright, for being of another kind. */
function isWrongKind(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === 'invalid_union') return issue.errors.every((branch) => branch.some(isWrongKind));
  return issue.code === 'invalid_type' || issue.code === 'invalid_value';
}

/** Swaps each union's issue for those of the branch that the author most likely meant. */
function* flatten(issues: readonly Issue[], base: KeyPath): Generator<[Issue, KeyPath]> {
  for (const issue of issues) {
    const path = [...base, ...(issue.path as KeyPath)];
    const branches = issue.code === 'invalid_union' ? issue.errors : [];
    const [meant] = branches
      .filter((branch) => !branch.some(isWrongKind))
      .sort((a, b) => a.length - b.length);
    if (meant) yield* flatten(meant, path);
    else if (issue.code === 'invalid_key') yield* flatten(issue.issues, path);
    else yield [issue, path];
  }
}

/** The kinds of value and the exact choices that would have been accepted. */
function accepted(issue: Issue): { kinds: string[]; choices: string[] } {
  if (issue.code === 'invalid_type') return { kinds: [typeNames[issue.expected] ?? 'a value'], choices: [] };
  if (issue.code === 'invalid_value') return { kinds: [], choices: issue.values.map(String) };
  const branches = issue.code === 'invalid_union' ? issue.errors.flat().map(accepted) : [];
  return {
    kinds: [...new Set(branches.flatMap(({ kinds }) => kinds))],
    choices: [...new Set(branches.flatMap(({ choices }) => choices))],
  };
}

function outOfRange(
  issue: core.$ZodIssueTooBig | core.$ZodIssueTooSmall,
  name: string,
  value: unknown,
): string {
  const [limit, open, closed] =
    issue.code === 'too_big' ? [issue.maximum, 'below', 'at most'] : [issue.minimum, 'above', 'at least'];
  if (Array.isArray(value)) {
    const found = value.length === 1 ? '1 item' : `${value.length} items`;
    return `${name} has ${found}, but it must have ${issue.exact ? 'exactly' : closed} ${limit}.`;
  }
  if (value === '') return `${name} is empty. Give it a value, or remove it.`;
  const characters = typeof value === 'string' ? ' characters long' : '';
  return `${name} ${describe(value)}, but it must be ${issue.inclusive ? closed : open} ${limit}${characters}.`;
}

function word(issue: Issue, path: KeyPath, value: unknown): string {
  if (issue.message !== unworded) return issue.message;
  const name = nameOf(path);
  if (issue.code === 'too_big' || issue.code === 'too_small') return outOfRange(issue, name, value);
  const { kinds, choices } = accepted(issue);
  const expected = listOf([...choices.map((choice) => `\`${choice}\``), ...kinds], 'or');
  if (value === undefined)
    return `${name} is missing. ${choices.length > 0 ? `It must be ${expected}` : 'Add it'}.`;
  const near = typeof value === 'string' && value ? nearest(value, choices) : undefined;
  if (near !== undefined) return `${name} cannot be \`${String(value)}\`. Did you mean \`${near}\`?`;
  if (!expected) return `${name} ${describe(value)}, which is not valid here.`;
  const quotable = kinds.includes('text') && value !== null && !Array.isArray(value);
  return `${name} ${describe(value)}, but it must be ${expected}.${quotable ? ' If it is meant as text, put it in quotes.' : ''}`;
}

/**
 * Validates the value at `base`, and words each mistake for the author at its line and column.
 * `hint` may say where an unknown key belongs.
 */
export function validate<T>(
  schema: ZodType<T>,
  block: YamlBlock,
  base: KeyPath = [],
  hint?: (key: string, path: KeyPath) => string | undefined,
): { value?: T; findings: Mistake[] } {
  if (block.errors.length > 0) return { findings: block.errors.map((error) => ({ ...error, path: [] })) };
  const input = valueAt(block.value, base);
  // Compiling a schema costs more than it saves on a few blocks.
  const options = { error: markUnworded, jitless: true };
  const result = schema.safeParse(input, options);
  if (result.success) return { value: result.data, findings: [] };
  if (input === undefined || input === null) {
    const empty = schema.safeParse({}, options);
    if (empty.success) return { value: empty.data, findings: [] };
  }

  const findings: Mistake[] = [];
  const misspelt = new Set<string>();
  const issues = [...flatten(result.error.issues, base)];
  for (const [issue, parent] of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    const valid = issue.message.startsWith(unworded) ? issue.message.split(unworded).filter(Boolean) : [];
    for (const key of issue.keys) {
      const path = [...parent, key];
      const advice = hint?.(key, parent) ?? suggest(key, valid);
      misspelt.add([...parent, nearest(key, valid)].join());
      findings.push({
        path,
        place: block.locate(path, 'key'),
        message: `There is no key \`${key}\` here.${advice}`,
      });
    }
  }
  for (const [issue, path] of issues) {
    const value = valueAt(block.value, path);
    // A key that is missing because it is misspelt has been reported once already.
    if (issue.code === 'unrecognized_keys' || (value === undefined && misspelt.has(path.join()))) continue;
    findings.push({ path, place: block.locate(path), message: word(issue, path, value) });
  }
  return { findings: findings.sort((a, b) => (a.place.start ?? 0) - (b.place.start ?? 0)) };
}
