import { bare } from '../markdown.js';
import type { Reading } from './reading.js';

/** Words about why a claim is worth making, which are not the claim. */
const aboutThePaper =
  /\b(?:paper|reviewers?|novel(?:ty)?|contribution|main result|story(?:line)?|claims?)\b|^(?:this|it|if|without|otherwise|shows?|justifies|rules?)\b|论文|贡献|审稿/i;

function readsAsClaim(text: string): boolean {
  const words = text.match(/\p{Lo}{1,3}|\p{L}{2,}/gu) ?? [];
  return words.length >= 4 && !aboutThePaper.test(bare(text));
}

/**
 * Where a table gives only `C1`, its author often states the claim in the next column, whatever that is called. It is
 * taken so only if every such row reads as a claim. Otherwise it is the title of an entry that stays open.
 */
export function stateFromNextColumn({ plan }: Reading): void {
  const unstated = plan.claims.filter(({ open, beside }) => open && beside);
  const stated = unstated.every(
    ({ beside }) => !/evidence|证据/i.test(beside![0]) && readsAsClaim(beside![1]),
  );
  for (const claim of unstated) {
    const [label, statement] = claim.beside!;
    claim.notes[claim.notes.indexOf(claim.beside!)] = ['Heading', `from the column "${label}"`];
    Object.assign(claim, { statement, open: !stated });
  }
}
