import type { PhrasingContent } from 'mdast';
import { listOf } from '../../base/words.js';
import { textOf, valueAt } from '../metadata.js';
import { text } from '../tree/build.js';
import type { Work } from './bibliography.js';

const tags = /<\/?(?:i|b|sub|sup|span|sc)\b[^<>]*>/g;

function field(holder: unknown, ...keys: string[]): string {
  return keys.flatMap((key) => textOf(valueAt(holder, [key])) ?? []).join(' ');
}

function familyOf(person: unknown): string {
  return (textOf(person) ?? field(person, 'literal', 'non-dropping-particle', 'family')).replace(tags, '');
}

function fullName(person: unknown, index: number): string {
  const given = field(person, 'given', 'dropping-particle');
  const parts = index === 0 ? [familyOf(person), given] : [`${given} ${familyOf(person)}`.trim()];
  return [...parts, field(person, 'suffix')].filter(Boolean).join(', ');
}

/** BibTeX's `and others` arrives as a person of that name. */
function peopleOf(work: Work): { people: unknown[]; more: boolean } {
  const all = [work.author ?? work.editor ?? []].flat();
  const people = all.filter((person) => familyOf(person) !== 'others');
  return { people, more: people.length < all.length };
}

/** Who a citation names: "Gorman", "Gorman and Fraser" or "Gorman et al.", and else the title. */
export function authorsOf(work: Work): string {
  const { people, more } = peopleOf(work);
  const names = people.map(familyOf);
  if (names.length === 0) return field(work, 'title').replace(tags, '') || field(work, 'id');
  return more || names.length > 2 ? `${names[0]} et al.` : names.join(' and ');
}

export function yearOf({ issued }: Work): string {
  const [first] = [valueAt(issued, ['date-parts']) ?? issued].flat(2);
  const date = textOf(first) ?? field(first, 'year', 'literal', 'raw');
  return /\d{4}/.exec(date)?.[0] ?? (date || 'n.d.');
}

/** CSL's own tags are kept, and any other `<` is text. */
function marked(value: string): PhrasingContent[] {
  const kept = value.match(tags) ?? [];
  return value
    .split(tags)
    .flatMap((words, index): PhrasingContent[] => [text(words), { type: 'html', value: kept[index] ?? '' }]);
}

const sentence = (words: string): string => words && `${words.replace(/([^.?!])$/, '$1.')} `;

/** A work as the reference list shows it. `year` may carry a letter. */
export function entryOf(work: Work, year: string): PhrasingContent[] {
  const { people, more } = peopleOf(work);
  const names = people.map(fullName);
  const [title, container] = [field(work, 'title'), field(work, 'container-title')];
  const italic = (words: string): string => words && `<i>${words}</i>`;
  const issue = field(work, 'issue');
  const volume = [italic(container), field(work, 'volume'), issue && `(${issue})`].filter(Boolean).join(' ');
  const parts = [
    more ? `${names.join(', ')} et al.` : listOf(names),
    year,
    container ? title : italic(title),
    [volume, field(work, 'page').replace(/-+/g, '–')].filter(Boolean).join(': '),
    work.type === 'article-journal' ? '' : field(work, 'publisher'),
  ];
  const doi = field(work, 'DOI').replace(/^https?:\/\/(dx\.)?doi\.org\//, '');
  const url = doi ? `https://doi.org/${doi}` : field(work, 'URL');
  const link: PhrasingContent[] = url ? [{ type: 'link', url, children: [text(url)] }] : [];
  return [...marked(parts.map(sentence).join('')), ...link];
}
