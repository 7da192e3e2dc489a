import type { Place } from '../../base/problem.js';
import type { Outcome } from '../../engine/run.js';
import { everyNode } from '../../output/edition.js';
import type { Figure, Paper } from '../../paper/types.js';

/** Something that must not go to a journal. */
export interface Obstacle {
  place: Place;
  message: string;
}

/** The figures of the documents that were asked for. */
export function figuresAsked({ figures, project }: Paper): Figure[] {
  return figures.filter((figure) => project.asked.includes(figure.document));
}

/** An ordinary figure is pending where it holds the placeholder's words, as `figlint import` writes it. */
export function isPending(figure: Figure): boolean {
  if (figure.kind === 'directive') return figure.placeholder?.title === '[Figure pending]';
  return everyNode(figure.float.node).some(
    (node) => node.type === 'text' && node.value.includes('[Figure pending]'),
  );
}

function figureObstacles(figure: Figure): Obstacle[] {
  const { place } = figure;
  const name = figure.id ? `@${figure.id}` : 'This figure';
  const drawn = figure.kind === 'directive' ? figure : undefined;
  const messages = (drawn?.stubs ?? []).map(
    ({ claim }) => `No paragraph argues ${claim.id}, so a stub stands before ${name}.`,
  );
  if (isPending(figure)) messages.push(`${name} is pending.`);
  else if (drawn?.placeholder) messages.push(`${name} cannot be drawn.`);
  return messages.map((message) => ({ place, message }));
}

/** The errors, stubs and pending figures of a paper. Under `strict`, its warnings too. */
export function obstaclesIn({ paper, messages }: Outcome): Obstacle[] {
  const failing = messages.filter(
    ({ severity }) => severity === 'error' || (severity === 'warning' && paper.settings.strict),
  );
  const stubs = paper.project.asked.flatMap(({ paragraphs }) => paragraphs.filter(({ stub }) => stub));
  return [
    ...failing.map(({ place, message, rule }) => ({ place, message: `${message} (${rule})` })),
    ...stubs.map(({ place }) => ({ place, message: 'This paragraph is still a stub.' })),
    ...figuresAsked(paper).flatMap(figureObstacles),
  ];
}
