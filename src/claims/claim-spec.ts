import * as z from 'zod';
import type { KeyPath } from '../base/errors.js';
import type { Finding, Place } from '../base/problem.js';
import { nearest } from '../base/words.js';
import { isRecord, type YamlBlock } from '../base/yaml.js';
import { checkMistakes } from './check-keys.js';
import { checkSchema, type CheckSpec } from './check-spec.js';
import { fields } from './fields.js';
import { figureSchema } from './figure-spec.js';
import { methodRoles, resultRoles, type Claim } from './types.js';
import { validate, type Mistake } from './validate.js';

export const claimSchema = z.strictObject({
  role: z
    .enum([...resultRoles, ...methodRoles])
    .optional()
    .describe("The claim's part in its section's argument."),
  data: z.string().min(1).optional().describe('A table under `figure_inputs/`.'),
  check: z
    .union([checkSchema, z.array(checkSchema)])
    .optional()
    .describe('One check, or a list of checks with a `name` each. Captions quote the first.'),
  figure: z
    .union([z.literal('none'), figureSchema])
    .optional()
    .describe("The figure's spec, or `none`. By default it is inferred from the check."),
  table: z.string().optional().describe("The `tbl-` label of a table that is this claim's evidence."),
  means: z.string().optional().describe('One sentence on what the result means.'),
});

export const claimKeys = Object.keys(claimSchema.shape);

type Spec = z.infer<typeof claimSchema>;
export type ClaimBody = Pick<
  Claim,
  'role' | 'data' | 'checks' | 'figure' | 'table' | 'means' | 'broken' | 'locate'
>;

/** A key at the wrong depth is far more often a slip of indentation than of spelling. */
function misplaced(key: string, parent: KeyPath): string | undefined {
  if (parent.length === 0) {
    if (Object.hasOwn(checkSchema.shape, key)) return ' It belongs under `check`: indent it there.';
    return Object.hasOwn(figureSchema.shape, key)
      ? ' It belongs under `figure`: indent it there.'
      : undefined;
  }
  const direct = parent.every((step, depth) => depth === 0 || typeof step === 'number');
  return direct && claimKeys.includes(key)
    ? ` It belongs beside \`${parent[0]}\`: indent it less.`
    : undefined;
}

/** Whether a mistake leaves the checks as the author meant them, so that their numbers can be trusted. */
function sparesChecks({ path: [key] }: Mistake): boolean {
  if (typeof key !== 'string' || Object.hasOwn(checkSchema.shape, key)) return false;
  return ['role', 'figure', 'table', 'means'].includes(nearest(key, claimKeys) ?? '');
}

/** The keys that are sound, of a block that has mistakes. */
function soundKeys(value: unknown): Spec {
  const entries = Object.entries(claimSchema.shape).map(([key, schema]) => [
    key,
    schema.safeParse(isRecord(value) ? value[key] : undefined, { jitless: true }).data,
  ]);
  return Object.fromEntries(entries) as Spec;
}

/** Each check's given name, or else its estimate's: `mean`, and then `mean-2`. */
export function checkNames(checks: readonly CheckSpec[]): string[] {
  const taken = new Set(checks.map(({ name }) => name));
  return checks.map(({ name, estimate }) => {
    let free: string = estimate;
    for (let count = 2; name === undefined && taken.has(free); count++) free = `${estimate}-${count}`;
    taken.add(name ?? free);
    return name ?? free;
  });
}

function* listMistakes(checks: CheckSpec[], data: string | undefined): Generator<[KeyPath, string]> {
  const names = new Set<string>();
  for (const [index, check] of checks.entries()) {
    const { name } = check;
    for (const { path, message } of checkMistakes(check)) yield [[index, ...path], message];
    if (!(check.data ?? data)) {
      yield [[index], 'This check has no table. Name a file under `figure_inputs/` with `data:`.'];
    }
    if (name === undefined) continue;
    if (names.has(name)) yield [[index, 'name'], `Two checks are called \`${name}\`. Rename one.`];
    if (index > 0 && fields.some((field) => field === name)) {
      yield [[index, 'name'], `\`${name}\` is a field of the first check. Give this check another name.`];
    }
    names.add(name);
  }
}

/** Reads a claim's YAML. Where it has mistakes, what they do not touch is kept. */
export function readClaimBody(block: YamlBlock): { body: ClaimBody; findings: Finding[] } {
  const { value, findings } = validate(claimSchema, block, [], misplaced);
  const { check, ...rest } = value ?? soundKeys(block.value);
  const listed = isRecord(block.value) && Array.isArray(block.value.check);
  const locate = (path: KeyPath): Place =>
    block.locate(path[0] === 'check' && path[1] === 0 && !listed ? path.toSpliced(1, 1) : path);

  const checks = findings.every(sparesChecks) ? [check ?? []].flat() : [];
  const mistakes = Array.from(listMistakes(checks, rest.data), ([path, message]) => ({
    place: locate(['check', ...path]),
    message,
  }));
  const all = [...findings.map(({ place, message }) => ({ place, message })), ...mistakes];
  return {
    body: { ...rest, checks: mistakes.length > 0 ? [] : checks, broken: all.length > 0, locate },
    findings: all,
  };
}
