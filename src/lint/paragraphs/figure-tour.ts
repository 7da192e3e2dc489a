import type { Finding } from '../../base/problem.js';
import { methodRoles } from '../../claims/types.js';
import { hintsAtOutcome } from '../../language/cues.js';
import { statesFinding } from '../../language/statement.js';
import type { Manuscript, Paragraph } from '../../manuscript/types.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { proseOf, reportsResults, sentencesIn, setsTheScene } from './prose.js';

const figure = String.raw`(?:(?:fig(?:ure|\.)? ?)?\[?-?@fig-[\w:.-]*\w\]?|fig(?:ure|\.) ?\d+\w?)`;
const shows =
  '(?:show|display|present|depict|illustrate|plot|give|summari[sz]e|visuali[sz]e|compare|report|provide|represent)s?';
const shown =
  '(?:shown|displayed|presented|depicted|illustrated|plotted|given|summari[sz]ed|visuali[sz]ed|reported|represented|seen|found)';
const drawing = String.raw`(?:[\w-]+ ){0,2}\w*(?:plot|chart|graph|map|histogram|summary|comparison)`;
const tour = new RegExp(
  [
    String.raw`(?<![(\w]|\bas )${figure}(?: \(?\w\)?)?(?: below| above| also)? (?:${shows}|is an? ${drawing})\b`,
    String.raw`\b(?:is|are|be) (?:\w+ )?${shown} (?:below )?(?:in|on|by) ${figure}`,
    String.raw`\bin ${figure},? we ${shows}\b`,
    String.raw`\bwe ${shows} (?!that)[^.;]{1,100} in ${figure}`,
    String.raw`(?:^|\. )see ${figure} for\b`,
  ].join('|'),
  'i',
);

/** A figure that explains a method has no finding to state. */
const explains =
  /\b(?:illustrat|schematic|overview|example|set-?up|workflow|pipeline|diagram|flow ?chart|architecture|screenshot|photo|location|visually)/i;

/** Words that sound like an outcome, where they only name a part of the drawing or the question that it answers. */
const aboutDrawing =
  /\b(?:lower|larger|smaller|darker|lighter) (?:panels?|rows?|plots?|points?|circles?|colou?rs?)|\d\d ?\\?% (?=CI|conf|cred|pred|interval)|\bhow (?:[\w-]+ ){1,5}(?:var|differ|chang)\w+|\bbest[ -]fit|\bleast[ -]squares|\bas well as/gi;

/** Whether a sentence states a finding, in what it says beside pointing at the figure. */
function tellsResult(sentence: string): boolean {
  const clauses = tour.test(sentence) ? sentence.split(/[;:] |, (?:and|where|in which) /) : [sentence];
  return clauses.some((clause) => !tour.test(clause) && !/\bax[ie]s\b/.test(clause) && statesFinding(clause));
}

function tourIn(paragraph: Paragraph, document: Manuscript, arguing: Set<Paragraph>): Finding[] {
  const { text, marks } = paragraph;
  if (!/fig/i.test(text) || marks.some(({ kind }) => kind === 'number') || !tour.test(text)) return [];
  const sentences = sentencesIn(paragraph);
  const first = sentences.find((sentence) => tour.test(sentence.text));
  if (!first || hintsAtOutcome(text.replace(aboutDrawing, ''))) return [];
  const isMethod = setsTheScene(paragraph) || (explains.test(text) && !reportsResults(paragraph, document));
  if ((isMethod && !arguing.has(paragraph)) || sentences.some((sentence) => tellsResult(sentence.text)))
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
  check({ paper }) {
    const results = paper.claims.filter(
      ({ claim }) => !(methodRoles as readonly string[]).includes(claim.role ?? ''),
    );
    const arguing = new Set(results.flatMap(({ paragraphs }) => paragraphs));
    return paper.project.documents.flatMap((document) =>
      proseOf([document]).flatMap((paragraph) => tourIn(paragraph, document, arguing)),
    );
  },
};
