import type { Nodes } from 'mdast';
import type { Float } from '../manuscript/types.js';
import type { ClaimFigure, Figure, Paper } from './types.js';

export function nodeOf(figure: Figure): Nodes {
  return figure.kind === 'directive' ? figure.directive.node : figure.float.node;
}

/** The caption that the author wrote, as against the one that figlint generates. */
export function writtenCaption(figure: Figure): Float['caption'] {
  return figure.kind === 'directive' ? figure.directive.caption : figure.float.caption;
}

/** The figures that have a chart, in the documents that were asked for. */
export function drawableFigures({ figures, project }: Paper): ClaimFigure[] {
  return figures.filter(
    (figure): figure is ClaimFigure =>
      figure.kind === 'directive' && figure.chart !== undefined && project.asked.includes(figure.document),
  );
}
