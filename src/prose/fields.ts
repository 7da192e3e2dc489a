import { escapeMarkdown } from '../base/markdown.js';
import { fieldUses, resolveField, type Field } from '../claims/fields.js';
import type { CheckResult, TestedClaim } from '../evidence/types.js';
import { formatField } from './numbers.js';

/** `pending` means that the number cannot be had yet, for a cause that is reported where it lies. */
export type FieldResult<Found> = Found | { error: string } | { pending: true };

/** The check and the field that `value` or `name.value` stands for. */
export function findField(
  { claim, checks, verdict }: TestedClaim,
  typed: string,
): FieldResult<{ check: CheckResult; field: Field }> {
  if (checks.length === 0 && (claim.broken || verdict === 'pending')) return { pending: true };
  const names = checks.map(({ name }) => name);
  const found = resolveField(typed, claim.id, names);
  if ('error' in found) return found;
  const check = checks[found.check]!;
  if (!check.estimate) return { pending: true };
  if (formatField(check, found.field)) return { check, field: found.field };
  return {
    error:
      found.field === 'n'
        ? `${claim.id} has no n to print. Name the column that holds it with \`n:\` in its check.`
        : `${claim.id} has no interval, so it has no \`${typed}\` to print. Use \`value\`.`,
  };
}

/** One field of a claim, as plain text. */
export function claimField(claim: TestedClaim, field = 'result'): FieldResult<{ text: string }> {
  const found = findField(claim, field);
  return 'check' in found ? { text: formatField(found.check, found.field) } : found;
}

/** Markdown with each `{{value}}` filled in, or replaced by a visible gap where there is no number. */
export function fillFields(markdown: string, claim: TestedClaim): string {
  return fieldUses(markdown).reduceRight((filled, { field, from, to }) => {
    const found = claimField(claim, field);
    const gap = claim.verdict === 'pending' && 'pending' in found ? '[pending]' : '[no value]';
    return filled.slice(0, from) + escapeMarkdown('text' in found ? found.text : gap) + filled.slice(to);
  }, markdown);
}
