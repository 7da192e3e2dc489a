import path from 'node:path';
import * as z from 'zod';
import type { KeyPath } from '../base/errors.js';
import type { Limits } from '../base/limits.js';
import type { Problem } from '../base/problem.js';
import type { Source } from '../base/source.js';
import { readYaml } from '../base/yaml.js';
import { cellSchema, type CheckSpec } from './check-spec.js';
import type { Argument, Assertion, Claim } from './types.js';
import { validate } from './validate.js';

/* figure_generator keeps a claim's checks in a witness: a YAML file of assertions, with many keys of its own. */

const witnessSchema = z.object({
  claim_id: z.string().optional(),
  headline: z.string().nullish(),
  assertions: z.array(z.looseObject({ name: cellSchema.optional() })).nullish(),
});

const filter = z.record(z.string(), cellSchema).nullish();
const line = z.object({ filter, x: z.string(), y: z.string() });

const computations = {
  mean: z.object({ op: z.literal('mean'), column: z.string(), filter }),
  row_counts: z.object({ op: z.literal('row_counts'), group_by: z.string() }),
  nf_slope: line.extend({ op: z.literal('nf_slope') }),
  slope_ratio: z.object({ op: z.literal('slope_ratio'), numerator: line, denominator: line }),
};

const assertionSchema = z.object({
  parquet: z.string(),
  compute: z.object({ op: z.enum(['mean', 'row_counts', 'nf_slope', 'slope_ratio']) }),
  op: z.enum(['near', 'not_near', 'between', 'greater', 'less', 'equal']),
  value: z.union([z.number(), z.record(z.string(), z.number())]).optional(),
  lo: z.number().optional(),
  hi: z.number().optional(),
  tolerance: z.number().optional(),
});

export type Computation = z.infer<(typeof computations)[keyof typeof computations]>;
export type AssertionSpec = Omit<z.infer<typeof assertionSchema>, 'compute'> & { compute: Computation };

export interface Witness {
  source: Source;
  claim: Claim;
}

/** An assertion in the terms of a check, for the captions and charts that know only those. */
function checkOf(name: string, spec: AssertionSpec | undefined): CheckSpec {
  const shared = { name, data: spec?.parquet, interval: 'none' } as const;
  if (spec?.compute.op === 'mean') {
    return { ...shared, estimate: 'mean', of: spec.compute.column, where: spec.compute.filter ?? undefined };
  }
  return spec?.compute.op === 'row_counts'
    ? { ...shared, estimate: 'count', of: spec.compute.group_by }
    : { ...shared, estimate: 'reported', of: name };
}

export function readWitness(source: Source, limits: Limits): { witness: Witness; problems: Problem[] } {
  const block = readYaml(source, limits);
  const { value, findings } = validate(witnessSchema, block);
  const assertions = (value?.assertions ?? []).map((_, index): Assertion => {
    const base = ['assertions', index];
    const locate = (keys: KeyPath): ReturnType<Claim['locate']> => block.locate([...base, ...keys]);
    const outer = validate(assertionSchema, block, base);
    const inner =
      outer.value && validate<Computation>(computations[outer.value.compute.op], block, [...base, 'compute']);
    if (outer.value && inner?.value) return { spec: { ...outer.value, compute: inner.value }, locate };
    return { mistake: (inner ?? outer).findings[0], locate };
  });

  const id = value?.claim_id ?? path.parse(source.path).name;
  const place = block.locate(['claim_id']);
  const claim: Claim = {
    id,
    aliases: [],
    statement: value?.headline?.replace(/\s+/g, ' ').trim() || id,
    notes: '',
    checks: assertions.map(({ spec }, index) =>
      checkOf(String(value!.assertions![index]!.name ?? `assertion-${index + 1}`), spec),
    ),
    assertions,
    broken: findings.length > 0,
    place,
    statementPlace: block.locate(['headline']),
    locate: () => place,
  };
  const problems = findings.map(({ place, message }) => ({ rule: 'claim-syntax', place, message }));
  return { witness: { source, claim }, problems };
}

/** Gives each witness to the claim that names it, and returns those that no claim names. */
export function attachWitnesses(sections: Argument[], witnesses: Witness[]): Witness[] {
  const claims = sections.flatMap((section) => section.claims);
  const owners = new Map<string, Claim>();
  // A claim's prose may mention another's slug, so the claim that names it soonest has it.
  const names = claims.flatMap((claim) =>
    [claim.id, ...claim.aliases].map((name, rank) => ({ name, rank, claim })),
  );
  for (const { name, claim } of names.sort((a, b) => a.rank - b.rank)) {
    if (!owners.has(name.toLowerCase())) owners.set(name.toLowerCase(), claim);
  }
  for (const claim of claims)
    claim.aliases = claim.aliases.filter((name) => owners.get(name.toLowerCase()) === claim);

  return witnesses.filter(({ claim: witness }) => {
    const owner = owners.get(witness.id.toLowerCase());
    if (!owner) return true;
    owner.checks = [...owner.checks, ...witness.checks];
    owner.assertions = [...(owner.assertions ?? []), ...witness.assertions!];
    owner.broken ||= witness.broken;
    return false;
  });
}
