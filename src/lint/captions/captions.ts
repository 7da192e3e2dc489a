import type { Place } from '../../base/problem.js';
import { sentencesOf } from '../../language/tokens.js';
import type { Passage } from '../../manuscript/types.js';
import { writtenCaption } from '../../paper/figure-parts.js';
import type { Figure, Paper } from '../../paper/types.js';
import { plainText } from '../../prose/sentence.js';

/** A caption, as the caption pass sees it. */
export interface SeenCaption {
  figure: Figure;
  /** The part that the author wrote in the manuscript. A generated caption has none. */
  written?: Passage;
  /** All of it, as plain text. */
  text: string;
  /** Its first sentence, without a typed "Figure 2." or a panel's letter. */
  lead: string;
  /** Where that stands, or else the figure. */
  place: Place;
}

/** "Figure 2." or "Fig. S1:", and not the subject of "Figure 2 shows". */
export const typedPrefix =
  /^\**(?:Supplementary |Supplemental |Extended Data )?(?:[Ff]ig(?:ure|\.)?|FIG(?:URE|\.)?)\s?(?:[A-Z]?\d+(?:\.\d+)*[a-z]?(?:\s?[.:|–—]|\s-|(?=\s\p{Lu})|$)|:)(?!\d)[\s*]*/u;

function leadOf(written: Passage): [from: number, to: number] {
  const { text, marks } = written;
  const skipped = typedPrefix.exec(text)?.[0].length ?? 0;
  const from =
    skipped +
    (/^(?:\(?[a-zA-Z]\)[.:]?|[aA][.:,](?=\s+\p{Lu}))\s+/u.exec(text.slice(skipped))?.[0].length ?? 0);
  const to = from + (sentencesOf(text.slice(from))[0]?.to ?? 0);
  // A bold title may end with no stop.
  const title = marks.find(
    (mark) => mark.kind === 'strong' && mark.from <= from && mark.to > from + 12 && mark.to < to,
  );
  return [from, title && /^\s+[\p{Lu}(]/u.test(text.slice(title.to)) ? title.to : to];
}

function seen(figure: Figure): SeenCaption[] {
  if (figure.kind === 'directive' && figure.placeholder) return [];
  const written = writtenCaption(figure);
  const generated = figure.kind === 'directive' ? figure.caption : undefined;
  if (typeof written === 'object' && written.text.trim() !== '') {
    const [from, to] = leadOf(written);
    const text = [written.text, plainText(generated?.body ?? '')].join(' ').trim();
    return [{ figure, written, text, lead: written.text.slice(from, to), place: written.locate(from, to) }];
  }
  return generated
    ? [{ figure, text: plainText(generated.markdown), lead: plainText(generated.lead), place: figure.place }]
    : [];
}

const known = new WeakMap<Paper, SeenCaption[]>();

/** The captions that can be judged, in reading order. Placeholders, and captions that code makes, are left out. */
export function captionsOf(paper: Paper): SeenCaption[] {
  if (!known.has(paper)) known.set(paper, paper.figures.flatMap(seen));
  return known.get(paper)!;
}

export type WrittenCaption = SeenCaption & { written: Passage };

/** Those that the author wrote. What figlint generates from a claim is not the author's to correct. */
export function writtenCaptions(paper: Paper): WrittenCaption[] {
  return captionsOf(paper).filter((caption): caption is WrittenCaption => caption.written !== undefined);
}

/** A figure as a message names it. */
export function nameOf({ id }: Figure): string {
  return id ? `@${id}` : 'this figure';
}
