import type { Finding, Place } from '../../../base/problem.js';
import type { CheckResult } from '../../../evidence/types.js';
import { sentencesOf, type Sentence } from '../../../language/tokens.js';
import type { Mark, Passage } from '../../../manuscript/types.js';
import type { Paper, PaperClaim } from '../../../paper/types.js';
import { formatField } from '../../../prose/numbers.js';
import { isHedged } from './agree.js';
import { readsAsResult, reportsOwnResult } from './cues.js';
import { isAmong, isInUnit, isKnown, type Quantity } from './known.js';
import { numeralsIn } from './numerals.js';
import { speaksOf, type Clause } from './subject.js';
import { asRate, unitAfter } from './units.js';

/** A text that speaks for a claim. */
export interface Telling extends Pick<Passage, 'text' | 'marks'> {
  kind: 'statement' | 'caption' | 'paragraph';
  /** Whether it is the caption of a figure that shows no other claim. */
  isSoleCaption?: boolean;
  locate(from: number, to: number): Place;
}

/** One sentence of a telling, with offsets from its own start. */
interface Line {
  text: string;
  marks: Mark[];
  quantities: Quantity[];
  /** Whether it is the first sentence of a caption or of the claim itself. */
  stands: boolean;
  leadsCaption: boolean;
}

interface Stale {
  field: 'value' | 'interval';
  from: number;
  to: number;
}

const endOf = ({ end, unit }: Quantity): number => end + (unit?.length ?? 0);

/** A witness's assertions have no one result that a sentence could be held to. */
const computedChecks = ({ checks, claim }: PaperClaim): CheckResult[] =>
  claim.assertions ? [] : checks.filter(({ estimate }) => estimate);

function pointsTo({ figures, claim }: PaperClaim, mark: Mark): boolean {
  return mark.kind === 'reference' && [claim.table, ...figures.map(({ id }) => id)].includes(mark.label);
}

/** A sentence as far as the reference that closes its result. What follows often turns to other work. */
function ownPart({ marks }: Telling, sentence: Sentence, claim: PaperClaim): Sentence {
  const { text, from, to } = sentence;
  const reference = marks.find((mark) => mark.from > from && mark.to < to && pointsTo(claim, mark));
  const length = reference ? reference.to - from : 0;
  const closes =
    /\d/.test(text.slice(0, (reference?.from ?? from) - from)) && /^\)[,;] /.test(text.slice(length));
  return closes ? { text: text.slice(0, length + 1), from, to: from + length + 1 } : sentence;
}

function lineOf(telling: Telling, { text, from, to }: Sentence, unit: string | undefined): Line {
  const marks = telling.marks
    .filter((mark) => mark.kind !== 'strong' && mark.from >= from && mark.from < to)
    .map((mark) => ({ ...mark, from: mark.from - from, to: mark.to - from }));
  const quantities = numeralsIn(text)
    .filter(({ from: at }) => !marks.some((mark) => mark.kind !== 'math' && mark.from <= at && at < mark.to))
    .map((numeral) => ({
      ...numeral,
      unit: asRate(
        unitAfter(text.slice(numeral.end, numeral.end + 80), unit),
        text.slice(0, numeral.from),
        unit,
      ),
      hedged: isHedged(text.slice(0, numeral.from)),
    }));
  const stands = telling.kind !== 'paragraph' && from === 0;
  return { text, marks, quantities, stands, leadsCaption: stands && telling.isSoleCaption === true };
}

/** The plain words of the part of a line, between semicolons, that holds the offset `at`. */
function clauseOf({ text, marks }: Line, at: number): Pick<Clause, 'text' | 'at'> {
  const blank = (words: string, { from, to }: Mark): string =>
    words.slice(0, from) + ' '.repeat(to - from) + words.slice(to);
  const ends = [...text.matchAll(/;(?![^()]*\))/g)].map(({ index }) => index);
  const start = (ends.findLast((end) => end < at) ?? -1) + 1;
  const end = ends.find((stop) => stop > at);
  return { text: marks.reduce(blank, text).slice(start, end), at: at - start };
}

const opensInterval = /\d\s?%\s?(?:CI|confidence interval)[\s:,=]*(?:of |from )?\[?$/i;
const joinsBounds = /^\D{0,12}?(?:to|--?|[–,;])\s*$/;

/** The interval that follows a result, where it is at the check's level and has other bounds. */
function staleInterval({ text, quantities }: Line, resultEnd: number, check: CheckResult): Stale | undefined {
  const { interval, intervalName = '' } = check.estimate!;
  const [level, low, high] = quantities.filter(({ from }) => from >= resultEnd);
  if (!interval || !level || !low || !high) return undefined;
  const isOwn =
    level.readings[0]!.value === Number.parseFloat(intervalName) &&
    opensInterval.test(text.slice(level.from, low.from)) &&
    joinsBounds.test(text.slice(low.end, high.from));
  const fits = (bound: Quantity): boolean =>
    isAmong({ ...bound, unit: high.unit }, check, [interval.low, interval.high]);
  return isOwn && !(fits(low) && fits(high))
    ? { field: 'interval', from: low.from, to: endOf(high) }
    : undefined;
}

function* staleIn(line: Line, paper: Paper, claim: PaperClaim, check: CheckResult): Generator<Stale> {
  const { text, marks, quantities, stands, leadsCaption } = line;
  const tagged = marks
    .filter((mark) => mark.kind === 'number')
    .filter(({ use }) => paper.findClaim(use.claim) === claim);
  if (tagged.length > 0) {
    // A sentence gives its result once, so its other numbers are about something else.
    const isOnly = claim.checks.length === 1 && marks.filter(({ kind }) => kind === 'number').length === 1;
    const interval = isOnly && tagged[0]!.use.field !== 'n' && staleInterval(line, tagged[0]!.to, check);
    if (interval) yield interval;
    return;
  }
  const results = quantities.filter((quantity) => {
    const setting = { before: text.slice(0, quantity.from), after: text.slice(endOf(quantity)) };
    const unit = quantity.unit && text.slice(quantity.end, endOf(quantity));
    return isInUnit(quantity, check) && readsAsResult(check.spec.estimate, setting, unit);
  });
  if (results.length === 0 || /\{\{(?!<)/.test(text)) return;
  const cites = stands || marks.some((mark) => pointsTo(claim, mark));
  if (!speaksOf(claim, check, { ...clauseOf(line, results[0]!.from), cites, leadsCaption })) return;

  const right = results.find((quantity) => isAmong(quantity, check, [check.estimate!.value]));
  const result = right ?? results[0]!;
  if (!right && isKnown(result, check, paper.claims.flatMap(computedChecks))) return;
  if (!right) yield { field: 'value', from: result.from, to: endOf(result) };
  const interval = staleInterval(line, result.end, check);
  if (interval) yield interval;
}

/** The numbers of a text that read as a claim's result, and match none of its numbers. */
export function* staleNumbers(telling: Telling, claim: PaperClaim, paper: Paper): Generator<Finding> {
  for (const whole of sentencesOf(telling.text)) {
    const sentence = ownPart(telling, whole, claim);
    if (!/\d/.test(sentence.text) || !reportsOwnResult(sentence.text, claim.statement)) continue;
    for (const check of computedChecks(claim)) {
      const line = lineOf(telling, sentence, check.estimate!.unit);
      if (line.marks.some(({ kind }) => kind === 'citation')) break;
      for (const { field, from, to } of staleIn(line, paper, claim, check)) {
        const name = check === claim.checks[0] ? field : `${check.name}.${field}`;
        const live = telling.kind === 'statement' ? `{{${name}}}` : `{{< claim ${claim.id} ${name} >}}`;
        yield {
          place: telling.locate(sentence.from + from, sentence.from + to),
          severity: 'warning',
          message: `${line.text.slice(from, to)} reads as the ${field === 'value' ? 'result' : field} of ${claim.id}, which is now ${formatField(check, field)}. Update it, or write \`${live}\` to keep it current.`,
        };
      }
    }
  }
}
