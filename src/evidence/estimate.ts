import { capitalise } from '../base/words.js';
import type { CheckSpec } from '../claims/check-spec.js';
import type { Table } from '../tables/types.js';
import { accuracy } from './estimators/accuracy.js';
import { comparison } from './estimators/comparisons.js';
import { NoEstimate, type Doubt, type Estimator } from './estimators/estimator.js';
import { correlation, slope } from './estimators/fits.js';
import { reported } from './estimators/reported.js';
import { summaries } from './estimators/summaries.js';
import type { Estimate } from './types.js';

const estimators: Record<CheckSpec['estimate'], Estimator> = {
  ...summaries,
  difference: comparison,
  ratio: comparison,
  'percent-change': comparison,
  slope,
  correlation,
  rmse: accuracy,
  mape: accuracy,
  reported,
};

export interface Outcome {
  estimate: Estimate;
  /** Why an estimate that should have an interval has none. */
  failure?: string;
  doubt?: Doubt;
}

/** Computes a check on its table. Throws a `SpecError` that names the cause where there is no value to give. */
export function estimateCheck(table: Table, check: CheckSpec): Outcome {
  const { level = 0.95 } = check;
  const { noInterval, doubt, interval, method, ...estimate } = estimators[check.estimate](
    table,
    check,
    level,
  );
  const wanted = check.interval !== 'none';
  if (
    ![estimate.value, ...(wanted && interval ? [interval.low, interval.high] : [])].every(Number.isFinite)
  ) {
    throw new NoEstimate(
      `The ${check.estimate} of \`${check.of}\` is too large to compute. Look for infinite or extreme values.`,
    );
  }
  if (wanted && interval) {
    const intervalName = check['interval-name'] ?? `${Number((level * 100).toPrecision(12))}% CI`;
    return { estimate: { ...estimate, interval, intervalName, method }, doubt };
  }
  const failure =
    wanted && noInterval
      ? `${capitalise(noInterval)}, so there is no interval. To judge the value alone, write \`interval: none\`.`
      : undefined;
  return { estimate, failure, doubt };
}
