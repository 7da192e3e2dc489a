import { escapeMarkdown } from '../base/markdown.js';
import { listOf } from '../base/words.js';
import type { Where } from '../claims/check-spec.js';
import type { Column, Table } from '../tables/types.js';
import { amountWords, labelWords, timeStep } from './labels.js';

/** The rows that `where` picks, in Markdown. Each part is empty, or has a leading space. */
export interface Scope {
  /** The conditions that are sure to read well as a phrase: " for females at week 8". */
  phrase: string;
  /** All the others: " (sand: Dense; depth: 2 to 5 m)". */
  brackets: string;
}

/** Columns whose values are names that need no noun after them: "Gentoo", "Kenya". */
const selfNamed = /^(species|country|city|county)$/i;

const typed = (value: unknown): string => String(value).replace(/^-(?=\d)/, '−');

function phraseOf(column: Column | undefined, condition: Where[string]): string | undefined {
  if (!column) return undefined;
  if (typeof condition === 'object' && !Array.isArray(condition)) {
    const { min, max } = condition;
    if (timeStep(column) !== 'year' || !/^\d{4}$/.test(String(min ?? max))) return undefined;
    return `for ${min === undefined ? `${max} and earlier` : max === undefined ? `${min} and later` : `${min} to ${max}`}`;
  }
  const labels = [condition].flat().map((value) => column.levels.get(String(value)) ?? typed(value));
  const all = (pattern: RegExp): boolean => labels.every((label) => pattern.test(label));
  const step = timeStep(column);
  if (all(/^(fe)?male$/i)) return `for ${listOf(labels.map((label) => `${label.toLowerCase()}s`))}`;
  if (step === 'year' && all(/^\d{4}$/)) return `for ${listOf(labels)}`;
  if (step && all(/^[\d.]+$/)) return `at ${step}${labels.length > 1 ? 's' : ''} ${listOf(labels)}`;
  return selfNamed.test(column.label) && all(/^\p{Lu}\p{Ll}/u) ? `for ${listOf(labels)}` : undefined;
}

function valuesOf(column: Column | undefined, condition: Where[string]): string {
  const amount = (value: unknown): string => amountWords(typed(value), column?.unit);
  if (typeof condition === 'object' && !Array.isArray(condition)) {
    const { min, max } = condition;
    if (min !== undefined && max !== undefined) return `${typed(min)} to ${amount(max)}`;
    if (min === undefined) return `up to ${amount(max)}`;
    return `${amount(min)} or ${typeof min === 'number' ? 'more' : 'later'}`;
  }
  const values = [condition].flat();
  const named = values.map((value) => column?.levels.get(String(value)));
  const list = listOf(
    values.map((value, index) => named[index] ?? typed(value)),
    'or',
  );
  return named.some(Boolean) ? list : amountWords(list, column?.unit);
}

export function scopeOf(table: Table | undefined, where: Where = {}): Scope {
  const phrases: string[] = [];
  const others: string[] = [];
  for (const [name, condition] of Object.entries(where)) {
    const column = table?.columns.get(name);
    const phrase = phraseOf(column, condition);
    // "For Gentoo for females" would not do.
    if (phrase && !phrases.some((said) => said[0] === phrase[0])) phrases.push(phrase);
    else {
      const noun = column ? labelWords(column) : escapeMarkdown(name);
      others.push(`${noun}: ${escapeMarkdown(valuesOf(column, condition))}`);
    }
  }
  return {
    phrase: escapeMarkdown(['', ...phrases.sort().reverse()].join(' ')),
    brackets: others.length > 0 ? ` (${others.join('; ')})` : '',
  };
}
