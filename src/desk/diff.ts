import { countOf, listOf } from '../base/words.js';
import type { CheckResult } from '../evidence/types.js';
import type { PaperClaim } from '../paper/types.js';
import { formatField } from '../prose/numbers.js';
import { plainText } from '../prose/sentence.js';
import { printable, verdictTones, type Paint } from '../report/paint.js';
import type { Revision } from './revision.js';

type Pair<Item> = [before: Item | undefined, after: Item | undefined];

function paired<Item>(before: Item[], after: Item[], key: (item: Item) => string): Pair<Item>[] {
  const [old, now] = [before, after].map((items) => new Map(items.map((item) => [key(item), item])));
  return [...new Set([...now!.keys(), ...old!.keys()])].map((name) => [old!.get(name), now!.get(name)]);
}

function resultText(check: CheckResult | undefined): string {
  if (!check?.estimate) return check ? 'no result' : 'no check';
  const { n } = check.estimate;
  return `${formatField(check, 'result')}${n === undefined ? '' : `, n = ${n.toLocaleString('en-US')}`}`;
}

/** Twelve digits, so that rows in another order do not count as a change. */
function unrounded(check: CheckResult | undefined): string {
  const { value, interval } = check?.estimate ?? {};
  const digits = (number: number): string => String(Number(number.toPrecision(12)));
  if (value === undefined) return '';
  return interval ? `${digits(value)} (${digits(interval.low)} to ${digits(interval.high)})` : digits(value);
}

function moved(subject: string, before = 'none', after = 'none'): string[] {
  return before === after ? [] : [`${subject}: ${before} → ${after}`];
}

function checkChanges([before, after]: Pair<CheckResult>): string[] {
  const { name } = (after ?? before)!;
  const printed = moved(name, resultText(before), resultText(after));
  return [
    ...(printed.length > 0
      ? printed
      : moved(`${name}, printed the same`, unrounded(before), unrounded(after))),
    ...(before && after ? moved(`${name}, expected`, before.spec.expect, after.spec.expect) : []),
  ];
}

function claimLines([before, after]: Pair<PaperClaim>, paint: Paint): string[] {
  const verdict = (claim: PaperClaim): string => paint(verdictTones[claim.verdict], claim.verdict);
  const claim = (after ?? before)!;
  const name = paint('bold', printable(claim.id));
  const statement = `  ${printable(plainText(claim.statement))}`;
  if (!before || !after) return [`${name}  ${after ? 'added' : 'removed'}, ${verdict(claim)}`, statement];

  const changes = [
    ...(before.claim.statement === after.claim.statement
      ? []
      : [`was worded: ${plainText(before.statement)}`]),
    ...paired(before.checks, after.checks, (check) => check.name).flatMap(checkChanges),
  ];
  const same = before.verdict === after.verdict;
  if (same && changes.length === 0) return [];
  const heading = same ? `still ${verdict(after)}` : `${verdict(before)} → ${verdict(after)}`;
  return [`${name}  ${heading}`, statement, ...changes.map((change) => `  ${printable(change)}`)];
}

/** The numbers and verdicts that moved. */
export function diffText(then: Revision, now: PaperClaim[], paint: Paint): string {
  const pairs = paired(then.claims, now, ({ id }) => id.toLowerCase());
  const blocks = pairs.map((pair) => claimLines(pair, paint).join('\n')).filter(Boolean);
  const since = `since ${then.commit.slice(0, 7)}`;
  const tally = `${blocks.length} of ${countOf(pairs.length, 'claim')} moved ${since}.`;
  const unknown =
    then.untracked.length > 0 && printable(`git held no copy of ${listOf(then.untracked)} then.`);
  const last = [blocks.length > 0 ? tally : `No number or verdict has moved ${since}.`, unknown];
  return `${[...blocks, last.filter(Boolean).join(' ')].join('\n\n')}\n`;
}
