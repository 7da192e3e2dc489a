import { escapeMarkdown } from '../base/markdown.js';
import { inSentence } from '../base/words.js';
import type { Column } from '../tables/types.js';
import { withUnit } from './numbers.js';

/** Pandoc's rule: no space inside either dollar sign, and no digit after the second. */
export const dollarMath = /\\\$|\$(?!\s)((?:\\.|[^$\\])+?)(?<!\s)\$(?!\d)/g;

/** A label that a schema gave may hold TeX. One that was made from the table's heading is data. */
export function mayHoldTex({ name }: Column): boolean {
  return !name.includes('$');
}

/** An author's label in Markdown. Its TeX stays TeX. */
export function authorWords(label: string): string {
  return label
    .split(dollarMath)
    .map((piece: string | undefined, index) => {
      if (index % 2 === 0) return escapeMarkdown(piece!);
      return piece === undefined ? '\\$' : `$${piece.replace(/\s+/g, ' ')}$`;
    })
    .join('');
}

/** A column as a sentence names it, in Markdown: "body mass". */
export function labelWords(column: Column): string {
  return (mayHoldTex(column) ? authorWords : escapeMarkdown)(inSentence(column.label));
}

const timeUnit = /^(second|minute|hour|day|week|month|year)s?$/i;

/** The word by which a column counts time, as in "week 8". */
export function timeStep({ label, unit }: Column): string | undefined {
  const word = /^time$/i.test(label) ? unit : label;
  return /^(day|week|month|year)s?$/i.exec(word ?? '')?.[1]!.toLowerCase();
}

/** A number with its unit, which takes a plural where it is a word: "5 mg", "14 days". */
export function amountWords(digits: string, unit: string | undefined): string {
  const word = timeUnit.exec(unit ?? '')?.[1];
  return word ? `${digits} ${word}${digits === '1' ? '' : 's'}` : withUnit(digits, unit);
}

/** A value that means nothing alone, with its column, in Markdown: "group 1", "dose 5 mg", "week 8". */
export function bareWords(column: Column, label: string): string {
  if (!/\d/.test(label)) return `${labelWords(column)} ${escapeMarkdown(label)}`;
  const step = timeStep(column);
  return step
    ? `${step} ${escapeMarkdown(label)}`
    : `${labelWords(column)} ${escapeMarkdown(amountWords(label, column.unit))}`;
}
