import type { PhrasingContent, RootContent, Text } from 'mdast';
import type { Work } from './bibliography.js';
import { paragraph, span, text } from '../tree/build.js';
import { authorsOf, entryOf, yearOf } from './works.js';

const keyPattern =
  /(?<![\p{L}\p{N}\\])(-?)@(?:\{([^\s{}]+)\}|([\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=\/))*))/gu;

const keysIn = (typed: string): RegExpExecArray[] => [...typed.matchAll(keyPattern)];

const idOf = ([, , braced, plain]: RegExpExecArray): string => braced ?? plain!;

/** The author-year citations of one page, and the list of the works that they cite. */
export class Citations {
  /** The years printed for each work. They get their letters once every citation is known. */
  private readonly years = new Map<string, Text[]>();

  constructor(
    private readonly works: ReadonlyMap<string, Work>,
    /** Resolves the author's words around a key. */
    private readonly words: (markdown: string) => PhrasingContent[],
  ) {}

  /** `@key` or `[see @key, p. 3; @other]`. A key that the bibliography lacks stays as typed. */
  cite(typed: string): PhrasingContent[] {
    if (!keysIn(typed).some((key) => this.works.has(idOf(key)))) return [asTyped(typed)];
    if (!typed.startsWith('[')) return this.item(typed, false);
    const items = typed.slice(1, -1).split(';');
    // As in Pandoc, brackets are a citation only where each part of them has a key.
    const grouped = items.every((item) => keysIn(item).length > 0);
    const inside = items.flatMap((item, index) => [
      text(index > 0 ? '; ' : ''),
      ...this.item(item.trim(), grouped),
    ]);
    return [text(grouped ? '(' : '['), ...inside, text(grouped ? ')' : ']')];
  }

  /** Lists the works of Pandoc's `nocite` too, where `@*` is all of them. */
  include(nocite: string): void {
    for (const id of nocite.includes('@*') ? this.works.keys() : keysIn(nocite).map(idOf)) {
      if (this.works.has(id) && !this.years.has(id)) this.years.set(id, []);
    }
  }

  /** The reference list. Works of the same authors and year become 2014a and 2014b, here and where cited. */
  list(): RootContent[] {
    const cited = [...this.years.keys()]
      .map((id) => ({ id, work: this.works.get(id)! }))
      .map(({ id, work }) => ({ id, work, label: `${authorsOf(work)}, ${yearOf(work)}` }))
      .sort((a, b) => a.label.localeCompare(b.label, 'en'));
    return cited.map(({ id, work, label }) => {
      const alike = cited.filter((other) => other.label === label).map((other) => other.id);
      const year = yearOf(work) + (alike.length > 1 ? letter(alike.indexOf(id)) : '');
      for (const printed of this.years.get(id)!) printed.value = year;
      return { ...paragraph(entryOf(work, year)), data: { hProperties: { id: `ref-${id}` } } };
    });
  }

  private item(typed: string, grouped: boolean): PhrasingContent[] {
    const nodes: PhrasingContent[] = [];
    let from = 0;
    for (const key of keysIn(typed)) {
      nodes.push(...this.between(typed.slice(from, key.index)), this.link(key, grouped && from === 0));
      from = key.index + key[0].length;
    }
    return [...nodes, ...this.between(typed.slice(from))];
  }

  private between(markdown: string): PhrasingContent[] {
    return [...(markdown.trim() ? this.words(markdown) : []), text(/\s$/.test(markdown) ? ' ' : '')];
  }

  private link(key: RegExpExecArray, grouped: boolean): PhrasingContent {
    const id = idOf(key);
    const work = this.works.get(id);
    if (!work) return asTyped(key[0]);
    const year = text(yearOf(work));
    this.years.set(id, [...(this.years.get(id) ?? []), year]);
    const authors = text(key[1] ? '' : `${authorsOf(work)} `);
    const children = grouped ? [authors, year] : [authors, text('('), year, text(')')];
    return { type: 'link', url: `#ref-${id}`, children };
  }
}

export function asTyped(citation: string): PhrasingContent {
  return span({ class: 'citation' }, [text(citation)]);
}

function letter(index: number): string {
  return (index < 26 ? '' : letter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}
