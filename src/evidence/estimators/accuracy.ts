import { countOf } from '../../base/words.js';
import { bootstrapMean } from '../bootstrap.js';
import { mean } from '../statistics.js';
import { measured, NoEstimate, sampleFor, tooFew, type Estimator } from './estimator.js';

/** RMSE and MAPE: each is the mean of a loss, on a scale of its own. */
export const accuracy: Estimator = (table, check, level) => {
  const [of, against] = [measured(table, check, 'of'), measured(table, check, 'against')];
  const { rows, sample } = sampleFor(table, check, [of, against]);
  const [predicted, observed] = [rows.numbers(of), rows.numbers(against)];
  const isRmse = check.estimate === 'rmse';
  if (!isRmse && observed.includes(0)) {
    const zeros = countOf(observed.filter((value) => value === 0).length, 'row');
    throw new NoEstimate(
      `\`${against.name}\` is zero in ${zeros}, and a percentage error has it as its denominator. Estimate \`rmse\`, or leave the zeros out with \`where\`.`,
      ['against'],
    );
  }

  const losses = observed.map((value, row) =>
    isRmse ? (predicted[row]! - value) ** 2 : Math.abs((predicted[row]! - value) / value),
  );
  const scaled = (loss: number): number => (isRmse ? Math.sqrt(Math.max(0, loss)) : 100 * Math.max(0, loss));
  const interval = check.interval === 'none' ? undefined : bootstrapMean(losses, level);
  const n = losses.length;
  return {
    value: scaled(mean(losses)),
    interval: interval && { low: scaled(interval.low), high: scaled(interval.high) },
    n,
    unit: isRmse ? (against.unit ?? of.unit) : '%',
    method: 'studentised bootstrap',
    noInterval:
      n < 4 ? `${tooFew(n, check)}, and a bootstrap needs 4` : 'the errors vary too little to resample',
    sample,
  };
};
