import type { Edit, Finding } from '../../../base/problem.js';
import type { CheckResult } from '../../../evidence/types.js';
import type { ClaimNumber, Manuscript } from '../../../manuscript/types.js';
import type { PaperClaim } from '../../../paper/types.js';
import { findField } from '../../../prose/fields.js';
import { formatField, type Field } from '../../../prose/numbers.js';
import { agrees, isHedged, retyped, scaled, type Target } from './agree.js';
import { numeralsIn, type Numeral } from './numerals.js';
import { factorsFor, targetOf } from './targets.js';
import { rateAsOwn, unitOpening, type TypedUnit } from './units.js';

const numberWords = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const intervalLevel = /^\s?\\?%\s*(?:CI|CrI|HDI|HPDI?|PI|KI|IC|confidence|credible|interval)\b/i;

/** The numbers that a span's numerals stand for, in each way that they can be read. The likeliest is first. */
function meaningsOf(check: CheckResult, field: Field | undefined, { numerals, raw }: Span): number[][] {
  const { value, interval } = check.estimate!;
  if (field === 'low' || field === 'high') return [[interval![field]]];
  if (field === 'size') return [[Math.abs(value)]];
  if (field === 'value') return [[value]];
  const numbers = (sign: number): number[] => {
    if (!interval) return [sign * value];
    if (/±|\+\/-|\\pm/.test(raw)) return [sign * value, interval.high / 2 - interval.low / 2];
    const range = [sign * interval.low, sign * interval.high].sort((a, b) => a - b);
    if (numerals.length === 2 || field === 'interval') return range;
    return numerals.length === 3 ? [sign * value, ...range] : [sign * value];
  };
  if (value >= 0 || numerals[0]!.signed) return [numbers(1)];
  // "2 h less (1 to 3 h)" gives a negative result by its size. In a claim that has failed, a fix must show the sign.
  return check.verdict === 'contradicted' ? [numbers(1), numbers(-1)] : [numbers(-1), numbers(1)];
}

interface Span {
  raw: string;
  before: string;
  after: string;
  numerals: Numeral[];
}

/** The unit that follows a span's numbers, and whether it stands inside the brackets. */
function unitOf(
  { raw, after, numerals }: Span,
  own: string | undefined,
): (TypedUnit & { inside: boolean }) | undefined {
  for (const { end } of numerals) {
    const unit = unitOpening(raw.slice(end) + after, own);
    if (unit) return { ...unit, inside: unitOpening(raw.slice(end), own) !== undefined };
  }
  return undefined;
}

/** For each way to read a span in `unit`, what each of its numerals should be. There is none in an unlike unit. */
function targetsOf(check: CheckResult, field: Field | undefined, span: Span, unit?: TypedUnit): Target[][] {
  if (field === 'n') return [[{ value: check.estimate!.n!, place: 0, exact: true }]];
  const factors = factorsFor(check, unit && rateAsOwn(unit, check.estimate!.unit));
  // A bare 0.45 is more likely a fraction than a percentage.
  if (!unit && Math.abs(span.numerals[0]!.readings[0]!.value) < 1) factors.reverse();
  return meaningsOf(check, field, span).flatMap((numbers) =>
    factors.map((factor) => numbers.map((number) => scaled(targetOf(check, number), factor))),
  );
}

function spanOf({ typed, place }: ClaimNumber, document: Manuscript, unit = ''): Span {
  const text = document.sources.find(({ path }) => path === place.file)?.text ?? '';
  const raw = text.slice(typed!.place.start, typed!.place.end);
  // The digits of a unit such as `g/100 mL` are not a number of the claim's.
  const masked = /\d/.test(unit) ? raw.replaceAll(unit, '_'.repeat(unit.length)) : raw;
  return {
    raw,
    before: text.slice(Math.max(0, place.start! - 30), place.start),
    after: text.slice(place.end, place.end! + 40),
    numerals: numeralsIn(masked, /^en\b/i.test(document.lang) ? '.' : 'either'),
  };
}

/** Whether a gap of a hundredfold may be due to a unit that the text has and the claim lacks. */
function mayBeUnit(
  check: CheckResult,
  { numerals }: Span,
  unit: TypedUnit | undefined,
  [target]: Target[],
): boolean {
  const gap = Math.abs(Math.log10(Math.abs(target!.value / numerals[0]!.readings[0]!.value)));
  return unit !== undefined && !check.estimate!.unit && gap >= 2;
}

/** What is wrong with `[37%]{claim=C1}`, if anything. A claim or a field that does not exist is another rule's. */
export function judgeSpan(use: ClaimNumber, claim: PaperClaim, document: Manuscript): Finding | undefined {
  const found = findField(claim, use.field ?? 'result');
  if (!('check' in found)) return undefined;
  const { check } = found;
  const field = use.field?.endsWith(found.field) && use.field !== check.name ? found.field : undefined;
  const { text, place } = use.typed!;
  const printed = (field ? [field] : (['value', 'size', 'result'] as const)).map((one) =>
    formatField(check, one),
  );
  const span = spanOf(use, document, check.estimate!.unit);
  if (printed.includes(text.trim()) || /\{\{<|`\{?(?:r|python|julia)\}? /.test(span.raw)) return undefined;

  const levels = span.numerals.filter(({ end }) => intervalLevel.test(span.raw.slice(end)));
  span.numerals = span.numerals.filter((numeral) => !levels.includes(numeral));
  const current = formatField(check, field ?? (span.numerals.length > 1 ? 'result' : 'value'));
  const subject = `${use.field ? `\`${use.field}\` of ` : ''}${claim.id}`;
  const opening = `The text says ${text.trim()}, but ${subject} is now ${current}.`;
  if (span.numerals.length === 0) {
    const spelled = numberWords.indexOf(text.trim().toLowerCase());
    const value = field === 'n' ? check.estimate!.n! : Math.abs(targetOf(check, check.estimate!.value).value);
    if (spelled >= 0)
      return Math.round(value) === spelled ? undefined : { place, message: `${opening} Update it.` };
    const message = `This span holds no number, so it cannot be held to ${subject}, which is ${current}. Put the brackets round the number.`;
    return { place: use.place, severity: 'warning', message };
  }

  const hedged = isHedged(span.before + span.raw.slice(0, span.numerals[0]!.from));
  const unit = unitOf(span, check.estimate!.unit);
  const [converted, bare] = [targetsOf(check, field, span, unit), targetsOf(check, field, span)];
  // Words after the brackets that are no unit of the claim's may be about anything.
  const readings = converted.length === 0 && !unit?.inside ? bare : converted;
  const fits = (targets: Target[]): boolean =>
    targets.length === span.numerals.length &&
    targets.every((target, index) => agrees(span.numerals[index]!, target, hedged));
  const level = { value: Number.parseFloat(check.estimate!.intervalName ?? ''), place: 0, exact: true };
  const wrongLevels = levels.filter((numeral) => !Number.isNaN(level.value) && !agrees(numeral, level));
  if (readings.some(fits) && wrongLevels.length === 0) return undefined;

  if (!readings.some(fits) && bare.some(fits)) {
    const message = `The digits are those of ${subject}, which is ${current}, but the text gives them in ${unit!.terms.join('/')}. Give them in the claim's unit.`;
    return { place, message, severity: unit!.inside && converted.length > 0 ? undefined : 'warning' };
  }
  const [targets] = readings;
  if (!targets) return { place, message: `${opening} Give it in the claim's unit.` };
  if (targets.length !== span.numerals.length)
    return { place, message: `${opening} Put the brackets round one number.` };
  if (mayBeUnit(check, span, unit, targets)) {
    return { place, message: `${opening} Update it, or give the column's \`unit\` in its schema.` };
  }
  const edit = ({ from, to }: Numeral, replacement: string): Edit => ({
    file: place.file,
    start: place.start! + from,
    end: place.start! + to,
    text: replacement,
  });
  const fix = [
    ...wrongLevels.map((numeral) => edit(numeral, String(level.value))),
    ...span.numerals.flatMap((numeral, index) =>
      agrees(numeral, targets[index]!, hedged) ? [] : edit(numeral, retyped(numeral, targets[index]!)),
    ),
  ];
  return { place, message: `${opening} \`--fix\` updates it.`, fix };
}
