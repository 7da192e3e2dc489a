import { escapeMarkdown } from '../../base/markdown.js';
import { inSentence } from '../../base/words.js';
import type { Column } from '../../tables/types.js';

/** A column as alt text names it: "body mass". */
export function plainNoun(column: Column): string {
  return inSentence(column.label);
}

/** A column as a caption names it, in Markdown. */
export function noun(column: Column): string {
  return escapeMarkdown(plainNoun(column));
}
