import type { Finding } from '../../base/problem.js';
import { assertionsOf } from '../../language/assertions.js';
import { mostlyWithin, termsOf } from '../../language/terms.js';
import type { Manuscript, Paragraph } from '../../manuscript/types.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { reportsResults, sentencesIn, termsInPassage } from './prose.js';

/** Evidence or sources named by hand, statistics given in place, and numbers that code computes. */
const typedBacking =
  /\b(?:fig(?:ure)?s?|tab(?:le)?s?|appendix|supplement\w*|panel|plot|ESM|SI)\b|\bet al\b|\b(?:19|20)\d\d[a-z]?\)|\\(?:ref|cite)|\b[pP]\W{0,3}[<=>]|\bCI\b/i;

const isBacked = ({ marks, scope, text }: Paragraph): boolean =>
  scope.length > 0 ||
  marks.some(({ kind }) => kind !== 'strong') ||
  typedBacking.test(text) ||
  (text.match(/(?<![\p{L}\d.])\d[\d.,]*/gu)?.length ?? 0) > 3;

const carriesOn =
  /^(?:this|these|that|those|such|it|they|however|similarly|likewise|conversely|in (?:contrast|addition)|by contrast|together|thus|therefore|also|moreover|furthermore|finally|based on)\b/i;
const sumsUp =
  /^(?:to (?:sum up|summari[sz]e|conclude)|in (?:summary|sum|short|conclusion)|taken together|overall)\b/i;
const comparing =
  /\b(?:than|significantly|compared (?:to|with)|out(?:perform|weigh|number)\w*|(?:positive|negative)ly|(?:in|de)crease[sd]|r[io]ses?|f[ae]lls?|decline[sd]|reduce[sd]|improve[sd]|differ(?:s|ed)|(?:correlated|associated) with|(?:is|are|was|were) (?:the )?(?:high|low|larg|small|great)est)\b/i;
const multiple = /\b(?:twice|half|times) as \w+/i;
const notAResult =
  /\b(?:we (?!found|find|observe|saw|see)|due to|may|might|could|can|should|will|because|likely|to (?:test|assess|examine)|if)\b/i;

/** Whether a result only goes on about what a backed paragraph close by, under the same heading, has said. */
function restatesBacked(result: string, index: number, { paragraphs }: Manuscript): boolean {
  const heading = paragraphs[index]!.headings.join();
  const near = paragraphs
    .slice(Math.max(0, index - 4), index + 3)
    .filter((other) => other.headings.join() === heading && isBacked(other));
  const terms = termsOf(result);
  return mostlyWithin(terms, new Set(near.flatMap((other) => [...termsInPassage(other)])), 0.3 * terms.size);
}

function unbackedIn(document: Manuscript): Finding[] {
  return document.paragraphs.flatMap((paragraph, index) => {
    if (
      paragraph.stub ||
      sumsUp.test(paragraph.text) ||
      !(comparing.test(paragraph.text) || multiple.test(paragraph.text)) ||
      isBacked(paragraph) ||
      !reportsResults(paragraph, document)
    )
      return [];
    const previous = document.paragraphs[index - 1];
    if (previous && isBacked(previous) && carriesOn.test(paragraph.text)) return [];
    const result = sentencesIn(paragraph).find(
      ({ text }) =>
        !notAResult.test(text) &&
        (multiple.test(text) || (comparing.test(text) && assertionsOf(text).length > 0)),
    );
    if (!result || restatesBacked(result.text, index, document)) return [];
    return {
      place: paragraph.locate(result.from, result.to),
      message: 'This result rests on no figure, table, claim or citation. Point to its evidence.',
    };
  });
}

export const unbackedClaim: Rule = {
  id: 'unbacked-claim',
  severity: 'info',
  summary: 'A result rests on no figure, table, claim or citation.',
  details:
    'It reports a comparison or a trend under a Results heading, in a paragraph that points to no evidence and gives ' +
    'no statistic. A paragraph passes if it carries on from a backed one (“This…”, “However…”), or speaks only of what its backed neighbours do.',
  wording: true,
  examples: [
    {
      title: 'A result with no evidence',
      files: manuscriptOf('# Results', 'Gentoo penguins dive deeper than Adélie penguins.'),
      findings: [
        {
          line: 3,
          message: 'This result rests on no figure, table, claim or citation. Point to its evidence.',
        },
      ],
    },
    {
      title: 'A result with its table',
      files: manuscriptOf('# Results', 'Gentoo penguins dive deeper than Adélie penguins (@tbl-dives).'),
      findings: [],
    },
  ],
  check: ({ paper }) => paper.project.documents.flatMap(unbackedIn),
};
