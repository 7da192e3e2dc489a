import type { CheckResult } from '../../../evidence/types.js';
import { shared, termsOf, without, type Terms } from '../../../language/terms.js';
import type { PaperClaim } from '../../../paper/types.js';
import { keysOf, labelOf } from '../../../tables/columns.js';
import type { Column } from '../../../tables/types.js';

/** The words that show whether a sentence speaks of a check, or of something else in its table. */
interface Subject {
  statement: Terms;
  /** Those of the statement, and of the columns, groups and rows that the check names. */
  own: Terms;
  groups: Terms[];
  /** Those of the table's other columns and groups. */
  foreign: Terms;
}

const wordsOf = (text: string): Terms =>
  new Set([...termsOf(text.replace(/[_/]/g, ' '))].filter((term) => !/^\d{1,3}(?!\d)/.test(term)));

/** The names of a column's values, where they are few enough to be groups. */
function levelsOf(column: Column): string[] {
  if (new Set(column.values.slice(0, 2000) as unknown[]).size > 30) return [];
  return keysOf(column).flatMap((key) => [key, labelOf(column, key)]);
}

const subjects = new WeakMap<CheckResult, Subject>();

function subjectOf(claim: PaperClaim, { spec, table, estimate }: CheckResult): Subject {
  const { of, against, by, within, per, paired, is, where = {} } = spec;
  const named = [of, against, by, within, per, paired, ...Object.keys(where)].flatMap(
    (name) => table!.columns.get(name ?? '') ?? [],
  );
  const values = [is ?? [], Object.values(where)]
    .flat(2)
    .flatMap((value) => (typeof value === 'object' ? Object.values(value) : value));
  const groups = (estimate!.groups ?? []).map(({ key, label }) => `${key} ${label}`);
  const shown = named.flatMap((column) => values.map((value) => labelOf(column, String(value))));
  const statement = wordsOf(claim.claim.statement.replace(/\{\{.*?\}\}/g, ''));
  const words = [...named.flatMap(({ name, label }) => [name, label]), ...groups, ...shown, estimate!.unit];
  const own = new Set([...statement, ...wordsOf(words.join(' '))]);
  const others = [...table!.columns.values()].flatMap((column) => [column.label, ...levelsOf(column)]);
  return {
    statement,
    own,
    groups: (estimate!.groups ?? []).map(({ label }) => wordsOf(label)),
    foreign: without(wordsOf([...table!.columnNames, ...others].join(' ')), own),
  };
}

const pointsBack =
  /^(?:(?:overall|on average|here),? )?(?:(?:the|this|that) (?:\p{L}+ )?(?:difference|gap|effect|increase|decrease|reduction|ratio|slope|correlation|estimate|mean|average|median|error)s? (?:is|was|were|are|amounts?|amounted|comes?|came)\b|(?:they|the two(?: \p{L}+)?) differ)/iu;

/** Comparatives that fit any quantity. Any other, such as "longer", says what was measured. */
const general = /^(?:higher|lower|greater|larger|smaller|bigger|fewer|lesser|rather|other)$/;

function comparativesIn(text: string): string[] {
  return (text.toLowerCase().match(/\p{L}{3,}er(?= than\b)/gu) ?? []).filter((word) => !general.test(word));
}

/** Whether a sentence speaks of the check. `cites` says that it points to the claim's figure or stands for the claim. */
export function speaksOf(claim: PaperClaim, check: CheckResult, sentence: string, cites: boolean): boolean {
  if (!subjects.has(check)) subjects.set(check, subjectOf(claim, check));
  const subject = subjects.get(check)!;
  const terms = wordsOf(sentence);
  const foreign = shared(terms, subject.foreign);
  // One year narrows a result to that year, and two give the span of the study.
  if (foreign.length === 1 || foreign.some((term) => !/^\d+$/.test(term))) return false;
  const [stated, used] = [comparativesIn(claim.statement), comparativesIn(sentence)];
  if (stated.length > 0 && used.length > 0 && !used.some((word) => stated.includes(word))) return false;
  const strange = without(terms, subject.own).size;
  if (pointsBack.test(sentence)) return true;
  const { groups, statement } = subject;
  const namesGroups =
    groups.length > 0 && groups.every((group) => shared(terms, group).length === group.size);
  const echoed = shared(terms, statement).length / Math.max(1, statement.size);
  if (cites) return echoed > 0 || namesGroups || strange < terms.size;
  return echoed >= 0.7 || (namesGroups && strange <= 3);
}
