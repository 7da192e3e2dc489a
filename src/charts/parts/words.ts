import { escapeMarkdown } from '../../base/markdown.js';
import { capitalise, countOf, inSentence, listOf } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { authorWords, bareWords, dollarMath, labelWords, mayHoldTex } from '../../prose/labels.js';
import { formatAt } from '../../prose/numbers.js';
import { openWithWord } from '../../prose/sentence.js';
import { labelOf } from '../../tables/columns.js';
import type { Column } from '../../tables/types.js';
import { isBare } from '../../prose/check-words.js';
import type { Rows } from '../chart-type.js';

/** A column as alt text names it: "body mass". */
export function plainNoun(column: Column): string {
  const label = inSentence(column.label);
  return mayHoldTex(column)
    ? label.replace(dollarMath, (_, tex?: string) => tex?.replace(/[\\{}]/g, '') ?? '$')
    : label;
}

/** A column as a caption names it, in Markdown. */
export function noun(column: Column): string {
  return labelWords(column);
}

/** The author's label for an axis, a column or a value. */
export function givenLabel({ labels }: PanelSpec, name: string): string | undefined {
  return typeof labels === 'object' && Object.hasOwn(labels, name) ? labels[name] : undefined;
}

/** `labels: {x: …}` names an axis, though a column may hold the value `x`. */
export function givenValueLabel(column: Column, key: string, spec: PanelSpec): string | undefined {
  if (['x', 'y', 'color', 'size'].includes(key)) return undefined;
  return givenLabel(spec, key) ?? givenLabel(spec, labelOf(column, key));
}

/** The name of a value in Markdown. */
export function valueWords(column: Column, key: string, spec: PanelSpec): string {
  const given = givenValueLabel(column, key, spec);
  const label = labelOf(column, key);
  if (given !== undefined) return authorWords(given);
  return isBare(label) ? bareWords(column, label) : escapeMarkdown(label);
}

/** "Points, observations; line, the fit." Clauses that are not there are skipped. */
export function keySentence(...clauses: (string | false | undefined)[]): string {
  const said = clauses.filter(Boolean).join('; ');
  return said && `${capitalise(said)}.`;
}

/** A sentence to append, with its leading space, on a count of things. It is empty where there are none. */
export function countSentence(count: number, one: string, several: string): string {
  return count > 0 ? ` ${openWithWord(countOf(count, one, several))}.` : '';
}

/** "6", or "18 to 52". */
export function rangeWords(least: number, most: number): string {
  return [...new Set([least, most])].map((count) => formatAt(count, 0)).join(' to ');
}

/** What each point of a cloud is. */
export function pointWords({ table, per }: Rows): string {
  const unit = table.columns.get(per ?? '');
  return unit ? `the mean of each ${noun(unit)}` : 'observations';
}

/** The clause on error bars or bands, in the singular or the plural: "error bars, 95% confidence intervals". */
export function errorClause(mark: string, words: string, several: boolean): string {
  if (!words) return '';
  return several ? `${mark}s, ${words.replace(/\b(interval|CI)$/, '$1s')}` : `${mark}, ${words}`;
}

export function intervalWords(level = 0.95): string {
  return `${Number((level * 100).toPrecision(12))}% confidence interval`;
}

/** For alt text: " for Adélie, Chinstrap and Gentoo", or how many there are where they are many. */
export function levelWords(column: Column | undefined, keys: readonly string[], spec: PanelSpec): string {
  if (!column) return '';
  if (keys.length > 6) return ` for ${keys.length} values of ${plainNoun(column)}`;
  const names = keys.map((key) => givenValueLabel(column, key, spec) ?? labelOf(column, key));
  return ` for ${names.some(isBare) ? `${plainNoun(column)} ` : ''}${listOf(names)}`;
}
