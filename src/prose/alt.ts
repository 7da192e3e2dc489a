import type { TestedClaim } from '../evidence/types.js';
import { verdictWarning, type PanelFacts } from './caption.js';
import { asSentence, plainText } from './sentence.js';

/** What a figure looks like and what it is there to show, for a reader who cannot see it. Plain text. */
export function altText(
  panels: readonly PanelFacts[],
  statements: string,
  claims: readonly TestedClaim[],
  placeholder?: string,
): string {
  const looks = panels.map(({ letter, alt }) => `${letter ? `Panel ${letter}: ` : ''}${asSentence(alt)}`);
  // A claim that the data do not bear out is not what the figure shows.
  const finding = verdictWarning(claims) && !placeholder ? '' : plainText(statements);
  return [placeholder, ...looks, finding].filter(Boolean).join(' ');
}
