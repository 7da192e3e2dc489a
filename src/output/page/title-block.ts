import type { PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { listOf } from '../../base/words.js';
import type { Edition } from '../edition.js';
import { optionOf, textOf, valueAt } from '../metadata.js';
import { container, div, paragraph, text, type Resolver } from '../tree/build.js';

function nameOf(author: unknown): string {
  const name = valueAt(author, ['name']) ?? author;
  const parts = ['literal', 'given', 'family'].flatMap((key) => textOf(valueAt(name, [key])) ?? []);
  return textOf(name) ?? parts.join(' ');
}

/** The title, the authors, the date and the abstract, and the title as plain text. */
export function titleBlock(
  edition: Edition,
  resolve: Resolver['all'],
): { nodes: RootContent[]; title: string } {
  const own = (key: string): string => textOf(valueAt(edition.document.frontMatter?.value, [key])) ?? '';
  const option = (key: string): unknown => optionOf(edition.paper.project, edition.document, key);
  const words = (markdown: string): PhrasingContent[] => resolve(edition.inlines(markdown));
  const line = (className: string, markdown: string): RootContent[] =>
    markdown ? [{ ...paragraph(words(markdown)), data: { hProperties: { className: [className] } } }] : [];

  const title = own('title') ? words(own('title')) : [];
  const authors = [option('author') ?? option('authors') ?? []].flat().map(nameOf).filter(Boolean);
  const abstract = own('abstract') ? resolve(edition.parse(own('abstract')).children) : [];
  const nodes: RootContent[] = [
    ...(title.length > 0 ? [{ type: 'heading', depth: 1, children: title } as const] : []),
    ...line('figlint-subtitle', own('subtitle')),
    ...line('figlint-byline', listOf(authors)),
    // Quarto fills these in when it renders.
    ...line('figlint-byline', own('date').replace(/^(today|now|last-modified)$/, '')),
  ];
  if (abstract.length > 0) {
    const heading: RootContent = {
      type: 'heading',
      depth: 2,
      children: [text(own('abstract-title') || 'Abstract')],
    };
    nodes.push(div('figlint-abstract', [heading, ...abstract]));
  }
  return { nodes: nodes.length > 0 ? [container('div', 'header', {}, nodes)] : [], title: toString(title) };
}
