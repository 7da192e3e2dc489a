import { SpecError } from '../base/errors.js';
import { listOf } from '../base/words.js';
import { estimates, type CheckSpec } from './check-spec.js';
import { parseExpectation } from './expect.js';

type Key = keyof CheckSpec;

interface Keys {
  needs: Key[];
  takes: Key[];
}

const single: Keys = { needs: ['of'], takes: ['per'] };
const comparison: Keys = { needs: ['of', 'by', 'groups'], takes: ['paired', 'per'] };
const fit: Keys = { needs: ['of', 'against'], takes: ['within', 'per'] };
const accuracy: Keys = { needs: ['of', 'against'], takes: ['per'] };

const keysOf: Record<CheckSpec['estimate'], Keys> = {
  mean: single,
  median: single,
  quantile: { needs: ['of', 'q'], takes: ['per'] },
  proportion: { needs: ['of'], takes: ['is', 'per'] },
  count: { needs: [], takes: ['of', 'is', 'per'] },
  sum: single,
  min: single,
  max: single,
  sd: single,
  difference: comparison,
  ratio: comparison,
  'percent-change': comparison,
  slope: fit,
  correlation: fit,
  rmse: accuracy,
  mape: accuracy,
  reported: { needs: ['of'], takes: ['n', 'interval-name'] },
};

const meanings: Partial<Record<Key, string>> = {
  of: 'the column to estimate',
  q: 'a fraction such as `0.9`',
  by: 'the column that holds the groups',
  groups: 'the two groups to compare, as in `[treated, control]`',
  against: 'the column to set `of` against',
};

function keysFor(estimate: CheckSpec['estimate']): Key[] {
  return [...keysOf[estimate].needs, ...keysOf[estimate].takes];
}

/** A key that its estimate ignored would give a number that the author did not ask for. */
function* strayKeys(check: CheckSpec): Generator<SpecError> {
  for (const key of Object.keys(check) as Key[]) {
    const takers = estimates.filter((estimate) => keysFor(estimate).includes(key));
    if (takers.length === 0 || takers.includes(check.estimate)) continue;
    const names = listOf(
      takers.map((name) => `\`${name}\``),
      'or',
    );
    const advice = takers.length > 4 ? 'Remove it.' : `Remove it, or estimate ${names}.`;
    yield new SpecError(`The estimate \`${check.estimate}\` takes no \`${key}\`. ${advice}`, [key]);
  }
  if (Array.isArray(check.interval) && check.estimate !== 'reported') {
    yield new SpecError(
      'Only `estimate: reported` takes its interval from columns. Use that estimate, or remove `interval`.',
      ['interval'],
    );
  }
}

function* badValues({ q, level, digits, groups, where = {} }: CheckSpec): Generator<SpecError> {
  for (const [key, value] of Object.entries({ q, level })) {
    if (value === undefined || (value > 0 && value < 1)) continue;
    const hint =
      value > 1 && value < 100 ? ` Did you mean \`${Number((value / 100).toPrecision(12))}\`?` : '';
    yield new SpecError(`\`${key}\` is \`${value}\`, but it must lie between 0 and 1.${hint}`, [key]);
  }
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= 15)) {
    yield new SpecError(`\`digits\` is \`${digits}\`, but it counts significant digits, from 1 to 15.`, [
      'digits',
    ]);
  }
  if (groups && groups[0] === groups[1]) {
    yield new SpecError(`Both groups are \`${groups[0]}\`. Name two different groups.`, ['groups', 1]);
  }
  for (const [name, wanted] of Object.entries(where)) {
    if (typeof wanted !== 'object' || Object.keys(wanted).length > 0) continue;
    yield new SpecError(`\`${name}\` is empty. Give it a value, or remove it.`, ['where', name]);
  }
}

function* clashes(check: CheckSpec): Generator<SpecError> {
  const measures: Key[] = check.estimate === 'count' ? [] : ['of', 'against', 'by'];
  for (const [index, key] of ([...measures, 'within', 'paired', 'per'] as const).entries()) {
    const other = measures.slice(0, index).find((name) => check[name] && check[name] === check[key]);
    // Readings at each dose may well be averaged by dose.
    if (!other || (key === 'per' && other === 'against')) continue;
    yield new SpecError(`\`${other}\` and \`${key}\` both name \`${check[key]}\`. Name two columns.`, [key]);
  }
  if (check.estimate === 'count' && check.is !== undefined && (check.of === undefined || check.per)) {
    yield new SpecError(
      'A count takes `is` only with `of` and without `per`. Select the rows with `where`.',
      ['is'],
    );
  }
}

/** What is wrong with a check that has the right shape, as far as can be told without its table. */
export function* checkMistakes(check: CheckSpec): Generator<SpecError> {
  for (const key of keysOf[check.estimate].needs.filter((needed) => check[needed] === undefined)) {
    yield new SpecError(`The estimate \`${check.estimate}\` needs \`${key}\`: ${meanings[key]}.`, [
      'estimate',
    ]);
  }
  yield* strayKeys(check);
  yield* badValues(check);
  yield* clashes(check);
  try {
    if (check.expect !== undefined) parseExpectation(check.expect, check.estimate);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    yield error;
  }
}
