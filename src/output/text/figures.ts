import { escapeMarkdown } from '../../base/markdown.js';
import type { ClaimFigure } from '../../paper/types.js';
import { linkTo, pictureOf, placeholderOf, type Edition } from '../edition.js';

/** What a reference to `id` leads to, in any renderer that allows HTML. */
export function anchor(id: string | undefined): string {
  return id ? `<a id="${id.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"></a>` : '';
}

/** A directive's stubs, and its picture or placeholder, as blocks. Links start from the file `from`. */
export function drawnBlocks(figure: ClaimFigure, edition: Edition, from: string): string[] {
  const picture = pictureOf(edition.outcome, figure);
  const { title, text } = placeholderOf(edition.outcome, figure);
  return [
    ...figure.stubs.map(({ markdown }) => `> ${markdown}`),
    anchor(figure.id),
    picture
      ? `![${escapeMarkdown(figure.alt)}](${linkTo(picture.file, from)})`
      : `> **${escapeMarkdown(title)}** ${text}`,
  ];
}
