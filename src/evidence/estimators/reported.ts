import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { numbersOf } from '../../tables/columns.js';
import { measured, NoEstimate, sampleFor, type Estimator } from './estimator.js';

/** A result that was computed elsewhere, read from one row. */
export const reported: Estimator = (table, check) => {
  const of = measured(table, check, 'of');
  const names = Array.isArray(check.interval) ? check.interval : [];
  const bounds = names.map((name, index) => numbersOf(table, name, ['interval', index]));
  const size = check.n === undefined ? [] : [measured(table, check, 'n')];
  const { rows, sample } = sampleFor(table, check, [of, ...bounds, ...size]);
  const selected = rows.rows + rows.leftOut;
  if (selected > 1) {
    const found = check.where ? '`where` selects' : `${table.name} has`;
    throw new SpecError(
      `A reported result is read from one row, but ${found} ${countOf(selected, 'row')}. Select one with \`where\`.`,
      [check.where ? 'where' : 'estimate'],
    );
  }

  const [low, high] = bounds.map((column) => rows.numbers(column)[0]!);
  const [n] = size.map((column) => rows.numbers(column)[0]!);
  const interval = low === undefined || high === undefined ? undefined : { low, high };
  if (interval && interval.low > interval.high) {
    throw new SpecError(`The interval runs backwards, from ${low} to ${high}. Name its low column first.`, [
      'interval',
    ]);
  }
  if (n !== undefined && !(Number.isInteger(n) && n > 0)) {
    throw new NoEstimate(`\`${check.n}\` is ${n}, but n must be a positive whole number.`, ['n']);
  }
  const value = rows.numbers(of)[0]!;
  const isOutside = interval && (value < interval.low || value > interval.high);
  const message = `\`${of.name}\` is ${value}, which lies outside its interval, ${low} to ${high}. See that all three columns are on one scale, such as odds and not log odds.`;
  return {
    value,
    interval,
    n,
    unit: of.unit,
    sample,
    doubt: isOutside ? { path: ['interval'], message } : undefined,
  };
};
