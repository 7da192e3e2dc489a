import { escapeMarkdown } from '../base/markdown.js';
import { fieldUses } from '../claims/fields.js';
import type { CheckResult, TestedClaim } from '../evidence/types.js';
import { effectClause } from './caption.js';
import { checkWords, eventWords, quantityWords } from './check-words.js';
import { fillFields } from './fields.js';
import { scopeOf } from './scope.js';
import { asClause, asSentence } from './sentence.js';

/** A paragraph for the author to rewrite. It opens with its visible mark. */
export interface Stub {
  markdown: string;
  /** The same with `{{< claim >}}` for its numbers, so that they stay current once it is in the source. */
  live: string;
}

const mark = '**\\[Stub\\]**';

/** The dry sentence: what was measured. */
function measured(check: CheckResult): string {
  const { of, against, a, b } = checkWords(check);
  const { phrase, brackets } = scopeOf(check.table, check.spec.where);
  const scope = phrase + brackets;
  switch (check.spec.estimate) {
    case 'difference':
    case 'ratio':
    case 'percent-change':
      return `We compared ${of} between ${a} and ${b}${check.spec.paired ? ' in matched pairs' : ''}${scope}.`;
    case 'slope':
      return `We regressed ${of} on ${against}${scope}.`;
    case 'correlation':
      return `We examined how ${of} varies with ${against}${scope}.`;
    case 'rmse':
    case 'mape':
      return `We compared ${of} with ${against}${scope}.`;
    case 'proportion':
      return `We counted the ${eventWords(check)}${scope}.`;
    case 'count':
      return `We took the ${quantityWords(check)}${scope}.`;
    case 'reported':
      return `We estimated ${of}${scope}.`;
    default:
      return `We measured ${of}${scope}.`;
  }
}

function doubted({ claim, verdict }: TestedClaim, statement: string, figure: string): string {
  const quoted = `the claim “${statement}” (@${figure})`;
  if (verdict === 'contradicted') return `The data contradict ${quoted}`;
  if (claim.broken) return `A mistake in its YAML keeps the data from testing ${quoted}`;
  return verdict === 'inconclusive'
    ? `The data do not settle ${quoted}`
    : `Data still to come will test ${quoted}`;
}

/** Runs from dry to wet: what was measured, the result with its figure, and what it means. */
export function stubText(tested: TestedClaim, figure: string): Stub {
  const { claim, verdict } = tested;
  const check = tested.checks[0]?.estimate && tested.checks[0];
  const holds = verdict === 'supported' || verdict === 'untested';
  const stated = fieldUses(claim.statement).map(({ field }) => field);

  /** A statement that prints its number needs only the interval. One that prints its size has lost the sign. */
  function finding(fill: (markdown: string) => string): string {
    const statement = asClause(fill(claim.statement));
    const result = check ? `: ${effectClause(check, fill('{{result}}'))}` : '';
    if (!holds) return doubted(tested, statement, figure) + result;
    const printed = stated.some(
      (field) =>
        ['value', 'result'].includes(field) || (field === 'size' && (check?.estimate?.value ?? 0) > 0),
    );
    if (!check || !printed) return `${statement} (@${figure})${result}`;
    const lacksInterval =
      check.estimate!.interval && !stated.some((field) => ['result', 'interval'].includes(field));
    return `${statement} (${lacksInterval ? `${fill('{{interval}}')}; ` : ''}@${figure})`;
  }

  function write(fill: (markdown: string) => string): string {
    return [
      mark,
      check ? measured(check) : escapeMarkdown('[Say what was measured.]'),
      `${finding(fill)}.`,
      holds && claim.means ? asSentence(fill(claim.means)) : escapeMarkdown('[Say what this means.]'),
    ].join(' ');
  }

  const shortcode = (_: string, field: string): string =>
    `{{< claim ${claim.id}${field === 'result' ? '' : ` ${field}`} >}}`;
  return {
    markdown: write((markdown) => fillFields(markdown, tested)),
    live: write((markdown) => markdown.replace(/\{\{\s*([^{}<\s][^{}]*?)\s*\}\}/g, shortcode)),
  };
}
