import type { Finding } from '../../base/problem.js';
import { hintsAtOutcome } from '../../language/cues.js';
import { statesFinding } from '../../language/statement.js';
import type { Paragraph } from '../../manuscript/types.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { proseOf, sentencesIn, setsTheScene } from './prose.js';

const figure = String.raw`(?:(?:fig(?:ure|\.)? ?)?\[?-?@fig-[\w:.-]*\w\]?|fig(?:ure|\.) ?\d+\w?)`;
const shows =
  '(?:show|display|present|depict|illustrate|plot|give|summari[sz]e|visuali[sz]e|compare|report|provide|represent)s?';
const shown =
  '(?:shown|displayed|presented|depicted|illustrated|plotted|given|summari[sz]ed|visuali[sz]ed|reported|represented|seen|found)';
const tour = new RegExp(
  String.raw`(?<![(\w])${figure}(?: \(?\w\)?)?(?: below| above| also)? ${shows}\b|\b(?:is|are|be) (?:\w+ )?${shown} (?:below )?(?:in|on|by) ${figure}|\bin ${figure},? we ${shows}\b`,
  'i',
);

/** A figure that explains a method has no finding to state. */
const explains =
  /\b(?:illustrat|schematic|overview|example|set-?up|workflow|pipeline|diagram|flow ?chart|architecture|screenshot|photo|location)/i;

function tourIn(paragraph: Paragraph): Finding[] {
  if (
    !tour.test(paragraph.text) ||
    hintsAtOutcome(paragraph.text) ||
    paragraph.marks.some(({ kind }) => kind === 'number')
  )
    return [];
  const sentences = sentencesIn(paragraph);
  const first = sentences.find(({ text }) => tour.test(text));
  if (
    !first ||
    setsTheScene(paragraph) ||
    explains.test(first.text) ||
    sentences.some(({ text }) => !tour.test(text) && statesFinding(text))
  )
    return [];
  return [
    {
      place: paragraph.locate(first.from, first.to),
      message:
        'This paragraph says what a figure shows, and not what was found. State the result, and cite the figure in brackets.',
    },
  ];
}

export const figureTour: Rule = {
  id: 'figure-tour',
  severity: 'info',
  summary: 'A paragraph points at a figure and states no finding.',
  details:
    'A reader who skips the figures learns nothing from “Figure 3 shows the results”. A paragraph passes once any of ' +
    'its sentences says how something came out. So does one about a diagram or an example, or in the methods.',
  wording: true,
  examples: [
    {
      title: 'A tour',
      files: manuscriptOf('@fig-mass shows body mass by species. Each point represents one bird.'),
      findings: [
        {
          line: 1,
          message:
            'This paragraph says what a figure shows, and not what was found. State the result, and cite the figure in brackets.',
        },
      ],
    },
    {
      title: 'A finding',
      files: manuscriptOf('@fig-mass shows that Gentoo penguins are the heaviest.'),
      findings: [],
    },
  ],
  check: ({ paper }) => proseOf(paper.project.documents).flatMap(tourIn),
};
