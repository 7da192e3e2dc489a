import path from 'node:path';
import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Place } from '../../base/problem.js';
import { hasClass } from '../../manuscript/nodes.js';
import type { Float, Manuscript } from '../../manuscript/types.js';
import type { Figure, Paper } from '../../paper/types.js';

function floatLabels(float: Float): string[] {
  return [float.id ?? [], ...float.subfigures.map(floatLabels)].flat();
}

export const isSupplement = ({ source }: Manuscript): boolean =>
  /(?:^|[-_ .])(?:supp|suppl|supplement\w*|supporting|appendix|appendices|si|esm)(?:[-_ .\d]|$)/i.test(
    path.basename(source.path),
  );

/**
 * The figures that these documents number and must cite, in reading order. Of two with one label, the first counts.
 * A supplement that stands alone has none: its figures are cited from the paper, by hand.
 */
export function numberedFigures(paper: Paper, documents: readonly Manuscript[]): Figure[] {
  if (documents.length === 1 && isSupplement(documents[0]!)) return [];
  const seen = new Set<string>();
  return paper.figures.filter(
    ({ id, document }) =>
      /^fig-[^/\\\s]+$/.test(id ?? '') && documents.includes(document) && !seen.has(id!) && seen.add(id!),
  );
}

/** Finds the figure that a label belongs to. A subfigure's label leads to its parent, and so does a cell's `fig-x-2`. */
export function figureFinder(figures: readonly Figure[]): (label: string) => Figure | undefined {
  const labelsOf = (figure: Figure): string[] =>
    figure.kind === 'directive' ? [figure.id] : floatLabels(figure.float);
  const byLabel = new Map(
    figures.flatMap((figure) => labelsOf(figure).map((label) => [label, figure] as const)),
  );
  return (label) => {
    const parent = byLabel.get(label.replace(/-\d+$/, ''));
    return (
      byLabel.get(label) ??
      (parent?.kind === 'ordinary' && parent.float.form !== 'image' ? parent : undefined)
    );
  };
}

/** The blocks from a document's first appendix on. */
export function appendixOf(document: Manuscript): Set<Nodes> {
  const blocks = new Set<Nodes>();
  const opens = (node: Nodes): boolean =>
    node.type === 'heading' &&
    (hasClass(node, 'appendix') ||
      /^\W*(?:appendi|supplement|supporting information|extended data)/i.test(toString(node)));
  const walk = (node: Nodes): void => {
    if (blocks.size > 0 || opens(node)) blocks.add(node);
    if ('children' in node) node.children.forEach(walk);
  };
  walk(document.tree);
  return blocks;
}

/** Where a figure's label is written. In a cell, that is not its first line. */
export function labelPlace({ id, document, place }: Figure): Place {
  const label = document.labels.find((candidate) => candidate.id === id)?.place;
  return label && label.file === place.file && label.line > place.line ? label : place;
}
