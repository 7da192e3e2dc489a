import type { CheckResult } from '../../../evidence/types.js';
import { shared, termsOf, within, without, type Terms } from '../../../language/terms.js';
import type { PaperClaim } from '../../../paper/types.js';
import { keysOf, labelOf } from '../../../tables/columns.js';
import type { Column } from '../../../tables/types.js';
import { printedUnit } from '../../../tables/units.js';
import { headsOf, namesMeasure, placeCompared, thingCompared } from './measure.js';

/** The words that show whether a sentence speaks of a check, or of something else. */
interface Subject {
  statement: Terms;
  /** What the column that it measures is called for short. */
  heads: Terms;
  /** The same for the other column of a correlation, which has no unit to tell it by. */
  partner?: Terms;
  /** The groups that it compares, or the value that it counts. */
  groups: Terms[];
  /** Those of the table's other columns and groups. */
  foreign: Terms;
  /** Those that may lead up to its result: its own, its section's, and those of any result. */
  familiar: Terms;
}

/** A clause, and where in it the number stands. */
export interface Clause {
  text: string;
  at: number;
  /** Whether it points to the claim's figure, or stands for the claim itself. */
  cites: boolean;
  /** Whether it opens the caption of a figure that shows this claim alone, and so states the claim's finding. */
  leadsCaption: boolean;
}

const wordsOf = (text: string): Terms =>
  new Set([...termsOf(text.replace(/[_/]/g, ' '))].filter((term) => !/^\d{1,3}(?!\d)/.test(term)));

const ofAnyResult = `differ difference gap effect advantage increase decrease rise rose fall fell drop gain reduction reduce
  raise lower change exceed outweigh outperform ratio slope correlation r coefficient estimate estimated error total
  proportion share fraction percentage rate add extra additional make made up account reach amount only fully some two
  around n individual animal adult subject participant patient group sample higher greater larger smaller more less
  improve improvement boost decline most`;

/** The names of a column's values, where they are few enough to be groups. */
function levelsOf(column: Column): string[] {
  if (new Set(column.values.slice(0, 2000) as unknown[]).size > 30) return [];
  return keysOf(column).flatMap((key) => [key, labelOf(column, key)]);
}

function subjectOf({ claim, section }: PaperClaim, { spec, table, estimate }: CheckResult): Subject {
  const { of, against, by, per, paired, is, where = {} } = spec;
  const named = [of, against, by, spec.within, per, paired, ...Object.keys(where)].flatMap(
    (name) => table!.columns.get(name ?? '') ?? [],
  );
  const values = [is ?? [], Object.values(where)]
    .flat(2)
    .flatMap((value) => (typeof value === 'object' ? Object.values(value) : value));
  const groups =
    estimate!.groups ?? (is === undefined ? [] : [{ key: '', label: labelOf(named[0]!, String(is)) }]);
  const statement = claim.statement.replace(/\{\{.*?\}\}/g, '');
  const own = [
    statement,
    estimate!.unit,
    ...named.flatMap((column) => [
      column.name,
      column.label,
      ...values.map((value) => labelOf(column, String(value))),
    ]),
    ...groups.flatMap(({ key, label }) => [key, label]),
  ].join(' ');
  const others = [...table!.columns.values()].flatMap((column) => [column.label, ...levelsOf(column)]);
  const argument = [
    section.thesis?.text,
    claim.notes,
    claim.means,
    ...section.claims.map((one) => one.statement),
  ];
  return {
    statement: wordsOf(statement),
    heads: headsOf(table!.columns.get(of ?? '')?.label ?? ''),
    partner: spec.estimate === 'correlation' ? headsOf(table!.columns.get(against!)?.label ?? '') : undefined,
    groups: groups.map(({ label }) => wordsOf(label)),
    foreign: without(wordsOf([...table!.columnNames, ...others].join(' ')), wordsOf(own)),
    familiar: wordsOf([own, ofAnyResult, table!.name, ...argument].join(' ')),
  };
}

const subjects = new WeakMap<CheckResult, Subject>();

const pointsBack =
  /^(?:[^,]{1,40}, )?(?:(?:the|this|that) (?:[\p{L}-]+ )?(?:difference|gap|effect|increase|decrease|reduction|gain|ratio|slope|correlation|estimate|mean|average|median|error)s?(?: (?:is|was|were|are|amounts?|amounted|comes?|came)\b|, [-−+]?\d)|(?:they|the two(?: \p{L}+)?) differ)/iu;

/** Comparatives that fit any quantity. Any other, such as "longer", says what was measured. */
const general = /^(?:higher|lower|greater|larger|smaller|bigger|fewer|lesser|rather|other)$/;

function comparativesIn(text: string): string[] {
  return (text.toLowerCase().match(/\p{L}{3,}er(?= than\b)/gu) ?? []).filter((word) => !general.test(word));
}

function comparesOtherwise(statement: string, text: string): boolean {
  const [stated, used] = [comparativesIn(statement), comparativesIn(text)];
  return stated.length > 0 && used.length > 0 && !used.some((word) => stated.includes(word));
}

/** The words between the last comma and the number, where its subject stands, but for units. `verb` is the last of them. */
function leadOf({ text, at }: Clause): { lead: Terms; verb: Terms } {
  const phrases = text
    .slice(0, at)
    .replace(/\([^()]*\)/g, '')
    .split(/[,:] /);
  const lead = phrases.at(-1)!.replace(/^.*\b(?:show|f[io]u?nd|confirm)\w* that\b/i, '');
  const plain = lead.replace(/\p{L}+/gu, (word) => (printedUnit(word) === word ? word : ''));
  return { lead: wordsOf(plain), verb: wordsOf(/(\p{L}+)\P{L}*$/u.exec(lead.slice(-40))?.[1] ?? '') };
}

const phraseEnd = /, (?!\d)| (?:and|but|while|whereas) /;
const clauseEnd = /,? (?:before|after|when|until|while|whereas|because|although) /;

/** The words that go with a number, as far as the nearest `divider` on either side. */
function around({ text, at }: Clause, divider: RegExp): string {
  return text.slice(0, at).split(divider).at(-1)! + text.slice(at).split(divider)[0]!;
}

/** Whether a clause names another column, group or quantity than the check's. */
function strays({ claim }: PaperClaim, { foreign, familiar }: Subject, { text, at, cites }: Clause): boolean {
  const strangers = shared(wordsOf(text), foreign);
  // One year may narrow a result to that year, and two give the span of the study.
  if (strangers.some((term) => !/^\d+$/.test(term)) || (strangers.length === 1 && !cites)) return true;
  const after = text.slice(at);
  const isElsewhere = [thingCompared(after), placeCompared(after)].some((terms) => !within(terms, familiar));
  return isElsewhere || comparesOtherwise(claim.statement, text);
}

/** Whether a clause names what was measured, and something that it was compared with. */
function namesCheck({ heads, groups, partner, familiar }: Subject, clause: Clause): boolean {
  const terms = wordsOf(clause.text);
  if (groups.length > 1 && !groups.some((group) => within(group, terms))) return false;
  if (partner && shared(partner, terms).length === 0) return false;
  const compared = thingCompared(clause.text.slice(clause.at));
  return compared.size > 0 || namesMeasure(around(clause, clauseEnd), heads, familiar);
}

/** Whether a clause speaks of the check. In doubt, it does not. */
export function speaksOf(claim: PaperClaim, check: CheckResult, clause: Clause): boolean {
  if (!subjects.has(check)) subjects.set(check, subjectOf(claim, check));
  const subject = subjects.get(check)!;
  const { statement, heads, groups, familiar } = subject;
  const { text, cites, leadsCaption } = clause;
  if (strays(claim, subject, clause)) return false;
  if (pointsBack.test(text.trim())) return true;

  const terms = wordsOf(text);
  const echoes = shared(terms, statement).length >= 0.7 * Math.max(1, statement.size);
  if (check.spec.estimate === 'proportion' && !echoes) {
    // Any share is in percent, so only the words beside it can say which share this is.
    const beside = wordsOf(around(clause, phraseEnd));
    if (![heads, ...groups].some((names) => shared(names, beside).length > 0)) return false;
  }
  // Beside the claim's own figure, the rest may be said in any words.
  if (leadsCaption || (cites && namesCheck(subject, clause))) return true;

  const namesGroups = groups.length > 0 && groups.every((group) => within(group, terms));
  const { lead, verb } = leadOf(clause);
  const unfamiliar = [...without(lead, familiar)].filter((term) => !/^\d/.test(term));
  if (unfamiliar.length > 0) return (namesGroups || echoes) && unfamiliar.every((term) => verb.has(term));
  return namesGroups || echoes || (cites && shared(terms, familiar).length > 0);
}
