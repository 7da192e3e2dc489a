import { capitalise } from '../../base/words.js';
import type { CheckResult } from '../../evidence/types.js';
import type { PaperClaim } from '../../paper/types.js';
import { quantityWords, whereWords } from '../../prose/check-words.js';
import { formatField } from '../../prose/numbers.js';
import { toCsv, type Cell } from './csv.js';
import type { Exhibit, Submission } from './types.js';
import { plainOf } from './words.js';

export function exhibitsOf(claim: PaperClaim, { exhibits }: Submission): Exhibit[] {
  return exhibits.filter(({ figure }) => figure.claims.includes(claim));
}

/** What a check estimates, as plain text. */
export function quantityOf(check: CheckResult, { wordsOf }: Submission): string {
  const where = whereWords(check);
  const words = quantityWords(check).replace(/,$/, '') + (where && `, where ${where}`);
  return capitalise(plainOf(wordsOf(words).nodes));
}

const claimColumns = ['claim', 'statement', 'verdict', 'figures'];
const checkColumns = 'check quantity estimate low high interval unit n expected check_verdict printed';

function checkCells(check: CheckResult, submission: Submission): Cell[] {
  const { name, estimate, expected, verdict, spec } = check;
  const { value, interval, intervalName, n } = estimate ?? {};
  // A proportion is printed in percent, and its estimate is a fraction.
  const unit = spec.estimate === 'proportion' ? undefined : estimate?.unit;
  return [
    ...[name, quantityOf(check, submission), value, interval?.low, interval?.high, interval && intervalName],
    ...[unit, n, expected, verdict, formatField(check, 'result')],
  ];
}

/** One row for each check, unrounded. A claim with no check has one row too. */
export function claimsCsv(submission: Submission): string {
  const header = [...claimColumns, ...checkColumns.split(' ')];
  const rows = submission.paper.claims.flatMap((claim) => {
    const statement = plainOf(submission.wordsOf(claim.statement).nodes);
    const figures = exhibitsOf(claim, submission).map(({ title }) => title);
    const checks =
      claim.checks.length > 0 ? claim.checks.map((check) => checkCells(check, submission)) : [[]];
    return checks.map((cells) => [claim.id, statement, claim.verdict, figures.join(', '), ...cells]);
  });
  return toCsv([header, ...rows.map((row) => header.map((_, column) => row[column]))]);
}
