import type { CheckResult } from '../../evidence/types.js';
import { agreement, type Agreement } from '../../language/agreement.js';
import { assertionsOf, type Assertion } from '../../language/assertions.js';
import { denies } from '../../language/denials.js';
import { termsOf } from '../../language/terms.js';
import type { PaperClaim } from '../../paper/types.js';
import { checkWords } from '../../prose/check-words.js';
import { asClause, plainText } from '../../prose/sentence.js';

/** A claim's statement as a message quotes it. */
export function statementOf(claim: PaperClaim): string {
  return plainText(asClause(claim.statement));
}

/** The direction that a check found, where its interval leaves no doubt of it. */
function foundBy(check: CheckResult): Assertion[] {
  const { spec, estimate } = check;
  const none = spec.estimate === 'ratio' ? 1 : 0;
  const { low = none, high = none } = estimate?.interval ?? {};
  if (low <= none && high >= none) return [];
  const signs: Assertion['signs'] = [low > none ? 1 : -1];
  const words = checkWords(check);
  const terms = (markdown: string): Set<string> => termsOf(plainText(markdown).replaceAll('_', ' '));
  if (estimate?.groups)
    return [{ kind: 'order', sides: [terms(words.a), terms(words.b)], quantity: terms(words.of), signs }];
  if (spec.estimate !== 'slope' && spec.estimate !== 'correlation') return [];
  return [{ kind: 'trend', sides: [terms(words.of), terms(words.against)], quantity: new Set(), signs }];
}

/** How a text stands to a claim: to its statement, or where that does not settle it, to what its checks found. */
export function standing(claim: PaperClaim, text: string): Agreement {
  if (denies(statementOf(claim), text)) return 'opposes';
  const said = assertionsOf(text);
  if (said.length === 0) return 'unrelated';
  const stated = assertionsOf(statementOf(claim));
  const byStatement = agreement(stated, said);
  const claimsNoEffect = stated.some(({ signs }) => signs.includes(0));
  if (byStatement !== 'unrelated' || claimsNoEffect) return byStatement;
  // A difference can be certain and yet too small to matter, so only an opposite direction goes against a check.
  return agreement(
    claim.checks.flatMap(foundBy),
    said.filter(({ signs }) => !signs.includes(0)),
  );
}

/** Whether a text opposes a claim, and is not just arguing another of the claims that it serves. */
export function opposes(claim: PaperClaim, text: string, served: readonly PaperClaim[]): boolean {
  return standing(claim, text) === 'opposes' && !served.some((other) => standing(other, text) === 'agrees');
}
