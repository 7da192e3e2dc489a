import { SpecError, type KeyPath } from '../base/errors.js';
import type { Place, Problem } from '../base/problem.js';
import type { CheckSpec } from '../claims/check-spec.js';
import { checkNames } from '../claims/claim-spec.js';
import { parseExpectation } from '../claims/expect.js';
import type { Assertion, Claim } from '../claims/types.js';
import { CellError } from '../tables/columns.js';
import type { TableResult, TableStore } from '../tables/types.js';
import { computeAssertion, judgeAssertion } from './assertions.js';
import { estimateCheck } from './estimate.js';
import { NoEstimate } from './estimators/estimator.js';
import { nearTwins } from './near-twins.js';
import type { CheckResult, TestedClaim } from './types.js';
import { verdictOf, worstOf } from './verdict.js';

type Tested = Omit<CheckResult, 'name' | 'spec'>;
type Load = (data: string, place: Place) => Promise<TableResult>;

/** Every key and text in a spec. Any of them may name a column, and only those need loading from a large table. */
function namesIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => (key === 'plotly' ? [] : [key, ...namesIn(inner)]));
}

/** The store reports a table that is missing or unreadable. */
function withoutTable(data: string, result: Exclude<TableResult, { status: 'read' }>): Tested {
  return result.status === 'missing'
    ? { verdict: 'pending', failure: `${data} is not there yet.`, reported: true }
    : { verdict: 'inconclusive', failure: result.reason, reported: true };
}

async function testCheck(claim: Claim, index: number, load: Load, problems: Problem[]): Promise<Tested> {
  const spec: CheckSpec = claim.checks[index]!;
  const locate = (path: KeyPath): Place => claim.locate(['check', index, ...path]);
  const data = spec.data ?? claim.data!;
  const result = await load(data, spec.data === undefined ? claim.locate(['data']) : locate(['data']));
  if (result.status !== 'read') return withoutTable(data, result);
  const { table } = result;
  try {
    const { estimate, failure, doubt } = estimateCheck(table, spec);
    const doubts = [...(doubt ? [doubt] : []), ...nearTwins(table, spec)];
    for (const { path, message } of doubts) {
      problems.push({ rule: 'data-contract', severity: 'warning', place: locate(path), message });
    }
    const tested = { table, estimate, failure, place: locate([failure ? 'estimate' : 'expect']) };
    if (spec.expect === undefined) return { ...tested, verdict: 'untested' };
    const verdict = failure
      ? 'inconclusive'
      : verdictOf(estimate, parseExpectation(spec.expect, spec.estimate));
    return { ...tested, verdict, expected: spec.expect.trim() };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const place = locate(error.path.length > 0 ? error.path : ['estimate']);
    const reported = !(error instanceof NoEstimate);
    const rule = error instanceof CellError ? 'data-unreadable' : 'claim-syntax';
    if (reported) problems.push({ rule, place, message: error.message });
    return { verdict: 'inconclusive', table, failure: error.message, reported, place };
  }
}

/** As in figure_generator's own runner, whatever stops an assertion makes it inconclusive. */
async function testAssertion({ spec, mistake, locate }: Assertion, load: Load): Promise<Tested> {
  if (!spec) return { verdict: 'inconclusive', failure: mistake?.message, place: mistake?.place };
  const result = await load(spec.parquet, locate(['parquet']));
  if (result.status !== 'read') return { ...withoutTable(spec.parquet, result), verdict: 'inconclusive' };
  const { table } = result;
  try {
    const estimate = computeAssertion(table, spec.compute);
    if (!Number.isFinite(estimate.value)) throw new NoEstimate('Its value is too large to compute.');
    const { holds, expected } = judgeAssertion(spec, estimate);
    return {
      verdict: holds ? 'supported' : 'contradicted',
      table,
      estimate,
      expected,
      place: locate(['op']),
    };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const own = error.path.length > 0 && error.path[0] !== 'where' && error.path[0] !== 'of';
    return {
      verdict: 'inconclusive',
      table,
      failure: error.message,
      place: locate(own ? error.path : ['compute']),
    };
  }
}

/** Runs each of a claim's checks on its table. A check that fails leaves the others as they are. */
export async function testClaim(
  claim: Claim,
  tables: TableStore,
): Promise<{ tested: TestedClaim; problems: Problem[] }> {
  const { assertions = [] } = claim;
  const wanted = new Set(namesIn([claim.checks, claim.figure, assertions.map(({ spec }) => spec?.compute)]));
  const load: Load = (data, place) => tables.load(data, place, wanted);
  const problems: Problem[] = [];
  const checks: CheckResult[] = [];
  for (const [index, name] of checkNames(claim.checks).entries()) {
    const assertion = assertions[index - (claim.checks.length - assertions.length)];
    const result = await (assertion
      ? testAssertion(assertion, load)
      : testCheck(claim, index, load, problems));
    checks.push({ name, spec: claim.checks[index]!, ...result });
  }

  const verdicts = checks.map(({ verdict }) => verdict);
  if (claim.broken && checks.length === 0) verdicts.push('inconclusive');
  else if (claim.data !== undefined && claim.checks.every(({ data }) => data !== undefined)) {
    const { status } = await load(claim.data, claim.locate(['data']));
    if (status === 'missing') verdicts.push('pending');
  }
  return { tested: { claim, checks, verdict: worstOf(verdicts) }, problems };
}
