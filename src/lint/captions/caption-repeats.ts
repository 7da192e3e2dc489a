import type { Finding } from '../../base/problem.js';
import { sameFinding } from '../../language/same-finding.js';
import { statesFinding } from '../../language/statement.js';
import { nodeOf } from '../../paper/figure-parts.js';
import type { Paper } from '../../paper/types.js';
import { heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { isConditional, lineOf, volumesOf } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { captionsOf, type SeenCaption } from './captions.js';

/** Versions of one figure for different formats. */
function twins(...pair: [SeenCaption, SeenCaption]): boolean {
  const [a, b] = pair.map(({ figure }) => figure.id);
  return (
    (a !== undefined && a === b) || pair.every(({ figure }) => isConditional(nodeOf(figure), figure.document))
  );
}

function repeatsAmong(captions: SeenCaption[], paper: Paper): Finding[] {
  const earlier = sameFinding(captions.map(({ lead }) => lead));
  return captions.flatMap((caption, index) => {
    const first = earlier[index]!.map((other) => captions[other]!).find((other) => !twins(caption, other));
    if (!first || (caption.written && !statesFinding(caption.lead))) return [];
    const name = first.figure.id ? `@${first.figure.id}` : 'the figure';
    const advice = caption.written
      ? 'Say what this figure adds'
      : 'Give this directive a first sentence of its own';
    return {
      place: caption.place,
      message: `This caption states the same finding as that of ${name} on ${lineOf(first.figure.place, caption.place, paper)}. ${advice}, or merge the two.`,
    };
  });
}

export const captionRepeats: Rule = {
  id: 'caption-repeats',
  severity: 'warning',
  summary: 'Two captions state the same finding.',
  details:
    'Each figure should move the argument on. Only first sentences are compared, through swapped subjects and ' +
    'antonyms. One that narrows another, to a subgroup for example, is not a repeat.',
  wording: true,
  examples: [
    {
      title: 'One finding, told twice',
      files: manuscriptOf(
        imageOf(`${heavier}.`),
        imageOf('Adélie penguins are lighter than Gentoo penguins.', '#fig-again'),
      ),
      findings: [
        {
          line: 3,
          message:
            'This caption states the same finding as that of @fig-mass on line 1. Say what this figure adds, or merge the two.',
        },
      ],
    },
    {
      title: 'A narrower finding',
      files: manuscriptOf(imageOf(`${heavier}.`), imageOf(`Among females, ${heavier}.`, '#fig-females')),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    volumesOf(paper).flatMap((documents) =>
      repeatsAmong(
        captionsOf(paper).filter(({ figure }) => documents.includes(figure.document)),
        paper,
      ),
    ),
};
