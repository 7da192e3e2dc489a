import { escapeMarkdown } from '../../base/markdown.js';
import type { ClaimFigure } from '../../paper/types.js';
import { linkTo, pictureOf, placeholderOf, type Edition } from '../edition.js';

/** What a reference to `id` leads to, in any renderer that allows HTML. */
export function anchor(id: string | undefined): string {
  return id ? `<a id="${id.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"></a>` : '';
}

/** A directive's stubs, and its picture or placeholder, as blocks. Links start from the document, as the author's do. */
export function drawnBlocks(figure: ClaimFigure, edition: Edition): string[] {
  const picture = pictureOf(edition.outcome, figure);
  const { title, text } = placeholderOf(edition.outcome, figure);
  return [
    ...figure.stubs.map(({ markdown }) => `> ${markdown}`),
    anchor(figure.id),
    picture
      ? `![${escapeMarkdown(figure.alt)}](${linkTo(picture.file, edition.document.source.path)})`
      : `> **${escapeMarkdown(title)}** ${text}`,
  ];
}
