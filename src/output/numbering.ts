import type { Heading, Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { attributesOf, hasClass } from '../manuscript/nodes.js';
import type { Float, Manuscript, Project } from '../manuscript/types.js';
import { optionOf, textOf, valueAt } from './metadata.js';

/** How a numbered thing is called. */
export interface Numbered {
  /** Such as `2`, `2 (a)`, or `3.2` in a book. */
  number: string;
  /** The word before the number in a reference. */
  prefix: string;
  /** What opens its caption, such as `Figure 2` or `(a)`, and what follows that. */
  title: string;
  delimiter: string;
  document: Manuscript;
}

export interface Numbering {
  byNode: Map<Nodes, Numbered>;
  /** Where two things share a label, the first one has it. */
  byLabel: Map<string, Numbered>;
}

const theorems: Record<string, string> = {
  ...{ thm: 'Theorem', lem: 'Lemma', cor: 'Corollary', prp: 'Proposition', cnj: 'Conjecture' },
  ...{ def: 'Definition', exm: 'Example', exr: 'Exercise', sol: 'Solution', rem: 'Remark', alg: 'Algorithm' },
  ...{ nte: 'Note', tip: 'Tip', wrn: 'Warning', imp: 'Important', cau: 'Caution' },
};
const names = new Map(
  Object.entries({
    ...theorems,
    fig: 'Figure',
    tbl: 'Table',
    lst: 'Listing',
    eq: 'Equation',
    sec: 'Section',
  }),
);

/** The words for a kind, as Quarto's `crossref` options give them. */
function wordsFor(
  kind: string,
  project: Project,
  document: Manuscript,
): Omit<Numbered, 'number' | 'document'> {
  const option = (key: string): unknown => optionOf(project, document, 'crossref', key);
  const custom = [option('custom')].flat().find((entry) => valueAt(entry, ['key']) === kind);
  const name = textOf(valueAt(custom, ['reference-prefix'])) ?? names.get(kind) ?? kind;
  return {
    prefix: textOf(option(`${kind}-prefix`)) ?? name,
    title: textOf(option(`${kind}-title`) ?? valueAt(custom, ['caption-prefix'])) ?? name,
    delimiter: textOf(option('title-delim')) ?? ':',
  };
}

function isNumberedHeading(node: Nodes): node is Heading {
  return node.type === 'heading' && !hasClass(node, 'unnumbered');
}

/** Gives `1`, `1.1`, `2` to headings in turn, counting from the highest level in use. */
function sectionCounter(document: Manuscript, chapter: number | undefined): (heading: Heading) => string {
  const headings = document.tree.children.filter(isNumberedHeading);
  const top = chapter ? 1 : headings.reduce((highest, { depth }) => Math.min(highest, depth), 6);
  const hasOwnTitle = headings[0]?.depth === 1;
  let counts = chapter ? [hasOwnTitle ? chapter - 1 : chapter] : [];
  return ({ depth }) => {
    const level = Math.max(0, depth - top);
    counts = Array.from({ length: level + 1 }, (_, at) => (counts[at] ?? 0) + (at === level ? 1 : 0));
    return counts.join('.');
  };
}

function numberDocument(
  project: Project,
  document: Manuscript,
  chapter: number | undefined,
  into: Numbering,
): void {
  const counts = new Map<string, number>();
  const nextSection = sectionCounter(document, chapter);
  const directives = new Map(document.directives.map(({ node, id }) => [node, id]));
  const floats = new Map(document.floats.map((float) => [float.node, float]));

  function record(node: Nodes, id: string | undefined, numbered: Numbered): Numbered {
    if (!into.byNode.has(node)) into.byNode.set(node, numbered);
    if (id && !into.byLabel.has(id)) into.byLabel.set(id, numbered);
    return numbered;
  }
  function called(kind: string, number: string): Numbered {
    const words = wordsFor(kind, project, document);
    return { ...words, title: `${words.title}\u00a0${number}`, number, document };
  }
  function next(kind: string): Numbered {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return called(kind, `${chapter ? `${chapter}.` : ''}${counts.get(kind)}`);
  }
  function numberFloat({ node, id, kind, subfigures }: Float): void {
    const parent = record(node, id, next(kind));
    subfigures.forEach((part, index) => {
      const title = `(${index < 26 ? String.fromCharCode(97 + index) : index + 1})`;
      const numbered = { ...parent, number: `${parent.number}\u00a0${title}`, title, delimiter: '' };
      record(part.node, part.id ?? `${id}-${index + 1}`, numbered);
    });
  }

  visit(document.tree, (node) => {
    const float = floats.get(node);
    const { id = '' } = attributesOf(node);
    const kind = id.split('-')[0]!;
    if (directives.has(node)) record(node, directives.get(node), next('fig'));
    else if (float?.id && float.shown) numberFloat(float);
    else if (isNumberedHeading(node)) record(node, id, called('sec', nextSection(node)));
    else if (id.includes('-') && (kind === 'eq' || Object.hasOwn(theorems, kind)))
      record(node, id, next(kind));
  });
}

/** Numbers figures, tables, equations and sections as Quarto's HTML does. In a book they run by chapter. */
export function numberingOf(project: Project, document: Manuscript): Numbering {
  const numbering: Numbering = { byNode: new Map(), byLabel: new Map() };
  const isBook = project.kind === 'book';
  let chapters = 0;
  for (const each of isBook ? project.documents : [document]) {
    const opening = each.tree.children.find((node) => node.type === 'heading');
    const isChapter = isBook && !(opening?.depth === 1 && hasClass(opening, 'unnumbered'));
    numberDocument(project, each, isChapter ? ++chapters : undefined, numbering);
  }
  return numbering;
}

/** What stands before a caption's words, such as `Figure 2:`. */
export function captionPrefix({ title, delimiter }: Numbered): string {
  return `${title}${delimiter}`;
}
