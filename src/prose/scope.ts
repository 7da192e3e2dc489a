import { escapeMarkdown } from '../base/markdown.js';
import { inSentence, listOf } from '../base/words.js';
import type { Where } from '../claims/check-spec.js';
import type { Column, Table } from '../tables/types.js';
import { isBare } from './check-words.js';
import { withUnit } from './numbers.js';

/** Columns whose values are names that need no noun after them: "Gentoo", "Kenya". */
const selfNamed = /\b(species|country|city|state|county|island|name|gene)$/i;

const typed = (value: unknown): string => String(value).replace(/^-(?=\d)/, '−');

function rangeScope(noun: string, unit: string | undefined, min: unknown, max: unknown): string {
  const amount = (value: unknown): string => withUnit(typed(value), unit);
  if (min !== undefined && max !== undefined) return `${noun} from ${typed(min)} to ${amount(max)}`;
  return min === undefined
    ? `${noun} up to ${amount(max)}`
    : `${noun} of ${amount(min)} or ${typeof min === 'number' ? 'more' : 'later'}`;
}

function conditionScope(name: string, column: Column | undefined, condition: Where[string]): string {
  const noun = inSentence(column?.label ?? name);
  const unit = column?.unit;
  if (typeof condition === 'object' && !Array.isArray(condition)) {
    return rangeScope(noun, unit, condition.min, condition.max);
  }
  const labels = [condition].flat().map((value) => column?.levels.get(String(value)) ?? typed(value));
  const list = listOf(labels, 'or');
  const all = (pattern: RegExp): boolean => labels.every((label) => pattern.test(label));
  if (all(/^(fe)?male$/i)) return listOf(labels.map((label) => `${label.toLowerCase()}s`));
  if (all(/^(true|false|yes|no)$/i)) return `${noun} = ${list}`;
  if (unit && labels.every(isBare)) return `${noun} of ${withUnit(list, unit)}`;
  if (column?.kind === 'date' || labels.some(isBare)) return `${noun} ${list}`;
  const named = selfNamed.test(noun) || list.toLowerCase().includes(noun.toLowerCase());
  return named ? list : `the ${list} ${noun}`;
}

/** The rows that `where` picks, in Markdown, to follow "for": "females", "the high dose arm and week 8". */
export function scopeWords(table: Table | undefined, where: Where = {}): string {
  const scopes = Object.entries(where).map(([name, test]) =>
    conditionScope(name, table?.columns.get(name), test),
  );
  return escapeMarkdown(listOf(scopes));
}
