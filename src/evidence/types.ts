import type { Place } from '../base/problem.js';
import type { CheckSpec } from '../claims/check-spec.js';
import type { Claim } from '../claims/types.js';
import type { Table } from '../tables/types.js';

export type Verdict = 'supported' | 'contradicted' | 'inconclusive' | 'untested' | 'pending';

export interface Interval {
  low: number;
  high: number;
}

/** One of the two groups that a check compares. */
export interface Group {
  /** As it stands in the table, and as it is printed. */
  key: string;
  label: string;
  n: number;
  mean: number;
  interval?: Interval;
}

/** A least-squares line. */
export interface Line {
  slope: number;
  intercept: number;
  /** The interval of the fitted mean at `x`. */
  band(x: number): Interval;
}

/** The rows that an estimate or a drawing rests on. */
export interface Sample {
  /** After `where`, without incomplete rows, and with one row a unit under `per`. */
  table: Table;
  /** Rows that passed `where` and lacked a needed value. */
  leftOut: number;
  /** Rows used, before `per` averaged them. */
  rows: number;
}

/** What a check computed. Nothing here is rounded or NaN. */
export interface Estimate {
  value: number;
  interval?: Interval;
  /** As printed, such as `95% CI`. */
  intervalName?: string;
  /** How the interval was made, to follow a comma in a caption: `Welch's t`. */
  method?: string;
  n?: number;
  /** As printed: `g`, `g/mm`, `%`. */
  unit?: string;
  groups?: [Group, Group];
  /** The fit of a slope or a correlation; under `within`, one line for each group's key. */
  line?: Line;
  lines?: ReadonlyMap<string, Line>;
  /** Of a witness's `row_counts`: the rows that hold each value. `value` is their total. */
  counts?: Record<string, number>;
  sample: Sample;
}

export interface CheckResult {
  /** Its given name, or else its estimate's. */
  name: string;
  spec: CheckSpec;
  verdict: Verdict;
  /** The whole table that it read. */
  table?: Table;
  estimate?: Estimate;
  /**
   * Why there is no estimate, or why the estimate lacks its interval, as a sentence. A check with no estimate is
   * `inconclusive`, or `pending` while its table is missing.
   */
  failure?: string;
  /** The failure is a mistake in the claim map or the table, and has been reported as one. */
  reported?: boolean;
  /** What it had to meet, in words: `above 25`. */
  expected?: string;
  /** Where the author would change it: at its failure, or else at what it expects. */
  place?: Place;
}

export interface TestedClaim {
  claim: Claim;
  verdict: Verdict;
  checks: CheckResult[];
}
