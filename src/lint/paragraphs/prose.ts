import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { relativePath } from '../../base/files.js';
import type { Place } from '../../base/problem.js';
import { termsOf, type Terms } from '../../language/terms.js';
import { sentencesOf, type Sentence } from '../../language/tokens.js';
import { marksNear } from '../../manuscript/marks.js';
import { hasClass } from '../../manuscript/nodes.js';
import type { Manuscript, Mark, Paragraph, Passage } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';

/** The runs of documents that are one text, with one set of labels: a whole book, or else each by itself. */
export function volumesOf({ project }: Paper): Manuscript[][] {
  return project.kind === 'book' ? [project.documents] : project.documents.map((document) => [document]);
}

/** What the author wrote: every paragraph but the stubs. */
export function proseOf(documents: readonly Manuscript[]): Paragraph[] {
  return documents.flatMap((document) => document.paragraphs.filter((paragraph) => !paragraph.stub));
}

const split = new WeakMap<Passage, Sentence[]>();

export function sentencesIn(passage: Passage): Sentence[] {
  if (!split.has(passage)) split.set(passage, sentencesOf(passage.text));
  return split.get(passage)!;
}

const vocabularies = new WeakMap<Passage, Terms>();

export function termsInPassage(passage: Passage): Terms {
  if (!vocabularies.has(passage)) vocabularies.set(passage, termsOf(passage.text));
  return vocabularies.get(passage)!;
}

export function marksIn(passage: Passage, { from, to }: Sentence): Mark[] {
  return marksNear(passage.marks, from, to - 1).filter((mark) => mark.from >= from);
}

/** Whether a mark points to a figure, a table or a claim's number. */
export function isEvidence(mark: Mark): boolean {
  return (
    mark.kind === 'number' ||
    (mark.kind === 'reference' && !/^(?:sec|eq|thm|lem|def|prp|cor|alg|lst)-/.test(mark.label))
  );
}

const otherSections =
  /\b(?:abstract|summary|introduction|background|discussion|conclusions?|methods?|methodology|preliminaries|materials|limitations|related work|acknowledge?ments?|set-?up|design|procedure)\b/i;

/** Whether a paragraph stands in a part of the paper that is not there to report results. */
export function setsTheScene({ headings }: Paragraph): boolean {
  return headings.some(
    (heading) => otherSections.test(heading) && !/\b(?:results?|findings)\b/i.test(heading),
  );
}

/** Whether a paragraph reports results. In a document with no headings, any may. */
export function reportsResults({ headings }: Paragraph, document: Manuscript): boolean {
  const at = headings.findIndex((heading) => /\b(?:results?|findings)\b/i.test(heading));
  if (at >= 0) return !headings.slice(at + 1).some((heading) => otherSections.test(heading));
  return document.paragraphs.at(-1)!.headings.length === 0;
}

const parents = new WeakMap<Manuscript, Map<Nodes, Nodes>>();

/** The nodes around a node, innermost first. */
export function ancestorsOf(node: Nodes, document: Manuscript): Nodes[] {
  if (!parents.has(document)) {
    const found = new Map<Nodes, Nodes>();
    visit(document.tree, (child, _, parent) => void (parent && found.set(child, parent)));
    parents.set(document, found);
  }
  const parent = parents.get(document)!.get(node);
  return parent ? [parent, ...ancestorsOf(parent, document)] : [];
}

/** Whether a block is shown only in some formats or profiles, so that its twin for the others is no repeat. */
export function isConditional(node: Nodes, document: Manuscript): boolean {
  return [node, ...ancestorsOf(node, document)].some(
    (block) => hasClass(block, 'content-visible') || hasClass(block, 'content-hidden'),
  );
}

/** The author's words in quotation marks, cut short where they run long. */
export function quoted(text: string): string {
  const words = text.replace(/[.\s]+$/, '');
  return `“${words.length > 90 ? `${words.slice(0, 80).replace(/\s+\S*$/, '')}…` : words}”`;
}

/** "line 12", with the file where that is not the one being read. */
export function lineOf(place: Place, from: Place, paper: Paper): string {
  return `line ${place.line}${place.file === from.file ? '' : ` of ${relativePath(paper.folder, place.file)}`}`;
}

/** Whether a place starts inside a span. */
export function covers({ file, line, start = 0, end = 0 }: Place, place: Place): boolean {
  return (
    file === place.file &&
    (place.start === undefined
      ? line === place.line
      : place.start >= start && place.start <= Math.max(start, end - 1))
  );
}
