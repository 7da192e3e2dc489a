import { inSentence } from '../../base/words.js';
import { summaries } from '../../evidence/estimators/summaries.js';
import { meanInterval, mean, pick, sumOf } from '../../evidence/statistics.js';
import { holds } from '../../evidence/where.js';
import { isBare } from '../../prose/check-words.js';
import { findKey, isMissing, labelOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import { derivedMark } from '../planning/rows.js';
import { countedWords, tallyColumn } from './counts.js';
import { planGroups, rolesOf, type Groups } from './groups.js';
import { within } from './row-checks.js';
import { planErrors, settleErrors, summarise, tableOf, type Summary } from './summary.js';
import { intervalWords, noun, plainNoun, valueWords } from './words.js';

/** What one bar or dot stands for: a mean, a total, a count or a share. */
export interface Measure {
  groups: Groups;
  /** In Markdown, and plain: "mean body mass". */
  words: string;
  plain: string;
  /** What an error bar is, or empty where there are none. */
  errorWords: string;
  /** Whether it is the mean of a column's values, which can be drawn beside it. */
  isMean: boolean;
  /** Counts and shares, which need no unit. */
  unitless: boolean;
  /** A percentage that the check states as a fraction. */
  isShare?: boolean;
  of(table: Table, rows: Uint32Array): Summary;
}

const exact = (value: number): Summary => ({ value, low: NaN, high: NaN });
const total = (table: Table, column: NumberColumn, rows: Uint32Array): number => {
  const { values } = within(table, column);
  return sumOf(rows.length, (index) => values[rows[index]!]!);
};

/** The outcome that the check counts, and a column that is 1 in the rows that have it and 0 in the others. */
function eventsOf(input: PanelInput): { outcome: Column; key: string; events: NumberColumn } {
  const { of, is } = input.check!.spec;
  const outcome = input.table.columns.get(of!.trim().normalize())!;
  const key = is === undefined ? (outcome.kind === 'text' ? 'true' : '1') : findKey(outcome, is, []);
  const isEvent = holds(outcome, [key]);
  const values = new Float64Array(input.table.rowCount).map((_, row) =>
    isMissing(outcome, row) ? NaN : Number(isEvent(row)),
  );
  return { outcome, key, events: { ...outcome, name: outcome.name + derivedMark, kind: 'number', values } };
}

/** A percentage with the interval that a `proportion` check would give it. */
function percentage(table: Table, events: NumberColumn, level = 0.95): Summary {
  const { values } = events;
  const interval = values.every((value) => value === 0 || value === 1)
    ? summaries.proportion(tableOf(table, events), { estimate: 'proportion', of: events.name, is: 1 }, level)
        .interval
    : meanInterval(values, level);
  const { low, high } = interval ?? exact(0);
  return { value: mean(values) * 100, low: Math.max(0, low) * 100, high: Math.min(1, high) * 100 };
}

/** What a check that is no mean makes of the rows at one place on a line. */
export interface Tally extends Pick<Measure, 'words' | 'plain' | 'errorWords' | 'isShare' | 'of'> {
  /** The column that it reads, and the one that titles its axis. */
  read: NumberColumn;
  value: NumberColumn;
}

/** A line follows its check's totals or proportions, unless the spec names another column or asks for a spread. */
export function planTally(input: PanelInput): Tally | undefined {
  const { spec, check } = input;
  if (!check || (spec.y ?? check.spec.of) !== check.spec.of) return undefined;
  const { estimate, of, level, interval } = check.spec;
  if (estimate === 'sum' && (spec.error ?? 'none') === 'none') {
    const read = input.numbers('y', of);
    const [words, plain] = [`total ${noun(read)}`, `total ${plainNoun(read)}`];
    const value = { ...read, label: `Total ${inSentence(read.label)}` };
    return {
      read,
      value,
      words,
      plain,
      errorWords: '',
      of: (table, rows) => exact(total(table, read, rows)),
    };
  }
  if (estimate !== 'proportion') return undefined;
  const { outcome, key, events } = eventsOf(input);
  const barred = spec.error !== 'none' && interval !== 'none';
  return {
    read: events,
    value: tallyColumn(eventName(outcome, key), '%'),
    ...eventWords('proportion', outcome, key, input),
    errorWords: barred ? intervalWords(level) : '',
    isShare: true,
    of(table, rows) {
      const share = percentage(table, { ...events, values: pick(within(table, events).values, rows) }, level);
      return barred ? share : exact(share.value);
    },
  };
}

function eventName(outcome: Column, key: string): string {
  const label = labelOf(outcome, key);
  return /^(true|yes|1)$/i.test(label) ? outcome.label : `${outcome.label}: ${label}`;
}

function eventWords(
  amount: string,
  outcome: Column,
  key: string,
  { spec }: PanelInput,
): Pick<Measure, 'words' | 'plain'> {
  const named = valueWords({ ...outcome, label: '' }, key, spec).trim();
  const label = labelOf(outcome, key);
  const whose = (name: string, value: string): string =>
    isBare(label) ? `the ${amount} with ${name} = ${value}` : `the ${amount} whose ${name} is ${value}`;
  return { words: whose(noun(outcome), named), plain: whose(plainNoun(outcome), label) };
}

/** The share or the number of the rows that have the check's outcome. */
function eventMeasure(input: PanelInput): Measure {
  const { spec, check } = input;
  const { outcome, key, events } = eventsOf(input);
  const isShare = check!.spec.estimate === 'proportion';
  const value = tallyColumn(eventName(outcome, key), isShare ? '%' : 'count');
  const groups = planGroups(input, rolesOf(input), value, { needs: [events] });
  const barred = isShare && spec.error !== 'none' && check!.spec.interval !== 'none';
  const amount = isShare ? 'proportion' : 'number';
  const { words, plain } = eventWords(amount, outcome, key, input);
  return {
    groups,
    // The sentence on the check's effect has named the outcome, wherever these are its rows.
    words: groups.rows.check
      ? `the ${amount}${groups.keys.length > 1 && groups.category ? ` for each ${noun(groups.category)}` : ''}`
      : words,
    plain,
    errorWords: barred ? intervalWords(check!.spec.level) : '',
    isMean: false,
    unitless: true,
    isShare,
    of(table, rows) {
      if (!isShare) return exact(total(table, events, rows));
      const share = percentage(
        table,
        { ...events, values: pick(within(table, events).values, rows) },
        check!.spec.level,
      );
      return barred ? share : exact(share.value);
    },
  };
}

function countMeasure(input: PanelInput): Measure {
  const { check, table } = input;
  const counted = check?.spec.estimate === 'count' ? table.columns.get(check.spec.of ?? '') : undefined;
  const groups = planGroups(input, rolesOf(input), tallyColumn('Count'), { needs: counted ? [counted] : [] });
  return {
    groups: { ...groups, counts: [{ n: groups.rows.table.rowCount }] },
    words: countedWords(groups.rows),
    plain: 'the number of observations',
    ...{ errorWords: '', isMean: false, unitless: true },
    of: (_, rows) => exact(rows.length),
  };
}

function columnMeasure(input: PanelInput, coloured: boolean): Measure {
  const { check } = input;
  const roles = rolesOf(input);
  const value = input.numbers(roles.valueKey, check?.spec.of);
  const groups = planGroups(input, roles, value, { needs: [value], coloured });
  const named = (kind: string): Pick<Measure, 'words' | 'plain'> => ({
    words: kind + noun(value),
    plain: kind + plainNoun(value),
  });
  if (check?.spec.estimate === 'sum' && check.spec.of === value.name) {
    const of: Measure['of'] = (table, rows) => exact(total(table, value, rows));
    const totalled = { ...value, label: `Total ${plainNoun(value)}` };
    return {
      groups: { ...groups, value: totalled },
      ...named('total '),
      errorWords: '',
      isMean: false,
      unitless: false,
      of,
    };
  }
  const errors = settleErrors(planErrors(input, value), groups.mostRows);
  const isMean = groups.mostRows > 1;
  return {
    groups: isMean ? groups : { ...groups, counts: [] },
    ...{ ...named(isMean ? `${errors.centre} ` : ''), errorWords: errors.words, isMean, unitless: false },
    of: (table, rows) => summarise(table, value, rows, errors),
  };
}

/** Follows the check where the spec names no column of numbers, and with neither it counts rows. */
export function planMeasure(input: PanelInput): Measure {
  const { spec, check } = input;
  const { estimate, of, is } = check?.spec ?? {};
  const named = spec[rolesOf(input).valueKey];
  const ofEvents = estimate === 'proportion' || (estimate === 'count' && is !== undefined);
  if (ofEvents && (named ?? of) === of) return eventMeasure(input);
  if (named === undefined && (of === undefined || estimate === 'count')) return countMeasure(input);
  return columnMeasure(input, input.check?.spec.by !== undefined);
}
