import { escapeMarkdown } from '../../base/markdown.js';
import { capitalise, listOf } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { labelOf } from '../../tables/columns.js';
import type { Column } from '../../tables/types.js';
import { noun, plainNoun } from './nouns.js';
import { authorText, mapText } from './text.js';

/** An author's label in Markdown. Its TeX stays TeX. */
export function authorWords(label: string): string {
  return mapText(authorText(label), escapeMarkdown, (tex) => `$${tex}$`);
}

/** The author's label for an axis, a column or a value. */
export function givenLabel({ labels }: PanelSpec, name: string): string | undefined {
  return labels && Object.hasOwn(labels, name) ? labels[name] : undefined;
}

/** Whether a value such as `2` or `true` means nothing without its column's name. */
export function isBare(label: string): boolean {
  return /^([-−+]?[\d.]+|\p{L}|true|false|yes|no)$/iu.test(label);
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
  return given === undefined
    ? `${isBare(label) ? `${noun(column)} ` : ''}${escapeMarkdown(label)}`
    : authorWords(given);
}

/** "Points, observations; line, the fit." Clauses that are not there are skipped. */
export function keySentence(...clauses: (string | false | undefined)[]): string {
  const said = clauses.filter(Boolean).join('; ');
  return said && `${capitalise(said)}.`;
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
