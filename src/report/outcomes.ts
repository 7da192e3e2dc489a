import type { Outcome } from '../engine/run.js';
import type { Message } from '../lint/rule.js';
import { inOrder } from '../lint/run.js';
import type { PaperClaim } from '../paper/types.js';

/** The messages of several papers. One about a claim map that they share is given once. */
export function messagesOf(outcomes: readonly Outcome[]): Message[] {
  return inOrder(outcomes.flatMap((outcome) => outcome.messages));
}

/** The claims of several papers, each once. */
export function claimsOf(outcomes: readonly Outcome[]): PaperClaim[] {
  const claims = outcomes.flatMap((outcome) => outcome.paper.claims);
  const key = ({ id, claim: { place } }: PaperClaim): string => `${id}:${place.file}:${place.line}`;
  return [...new Map(claims.map((claim) => [key(claim), claim])).values()];
}
