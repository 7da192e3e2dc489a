import { escapeMarkdown } from '../base/markdown.js';
import type { CheckResult, TestedClaim } from '../evidence/types.js';
import { effectClause } from './caption.js';
import { checkWords, eventWords, quantityWords, whereWords } from './check-words.js';
import { fillFields } from './fields.js';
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
  const where = whereWords(check);
  const scope = where && `, taking only observations where ${where}`;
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
      return `We estimated ${of}${where && ` where ${where}`}.`;
    default:
      return `We measured ${of}${scope}.`;
  }
}

function finding(tested: TestedClaim, statement: string, figure: string): string {
  const quoted = `the claim “${statement}” (@${figure})`;
  if (tested.verdict === 'contradicted') return `The data contradict ${quoted}`;
  if (tested.verdict === 'inconclusive') return `The data do not settle ${quoted}`;
  return tested.verdict === 'pending'
    ? `Data still to come will test ${quoted}`
    : `${statement} (@${figure})`;
}

/** Runs from dry to wet: what was measured, the result with its figure, and what it means. */
export function stubText(tested: TestedClaim, figure: string): Stub {
  const { claim, verdict } = tested;
  const check = tested.checks[0]?.estimate && tested.checks[0];
  const holds = verdict === 'supported' || verdict === 'untested';

  function write(fill: (markdown: string) => string, result?: string): string {
    return [
      mark,
      check ? measured(check) : escapeMarkdown('[Say what was measured.]'),
      `${finding(tested, asClause(fill(claim.statement)), figure)}${check ? `: ${effectClause(check, result)}` : ''}.`,
      holds && claim.means ? asSentence(fill(claim.means)) : escapeMarkdown('[Say what this means.]'),
    ].join(' ');
  }

  return {
    markdown: write((markdown) => fillFields(markdown, tested)),
    live: write(
      (markdown) => markdown.replace(/\{\{\s*([^{}<\s][^{}]*?)\s*\}\}/g, `{{< claim ${claim.id} $1 >}}`),
      `{{< claim ${claim.id} >}}`,
    ),
  };
}
