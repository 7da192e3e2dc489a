import type { Nodes } from 'mdast';
import type { Float, Manuscript } from '../../manuscript/types.js';
import type { Figure, Paper } from '../../paper/types.js';

function floatLabels(float: Float): string[] {
  return [float.id ?? [], ...float.subfigures.map(floatLabels)].flat();
}

/** The figures of these documents that Quarto numbers, in reading order. Of two with one label, the first counts. */
export function numberedFigures(paper: Paper, documents: readonly Manuscript[]): Figure[] {
  const seen = new Set<string>();
  return paper.figures.filter(
    ({ id, document }) =>
      id?.startsWith('fig-') && documents.includes(document) && !seen.has(id) && seen.add(id),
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

export function nodeOf(figure: Figure): Nodes {
  return figure.kind === 'directive' ? figure.directive.node : figure.float.node;
}
