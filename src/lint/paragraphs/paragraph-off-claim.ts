import type { Finding } from '../../base/problem.js';
import type { Sentence } from '../../language/tokens.js';
import type { Paragraph } from '../../manuscript/types.js';
import type { Paper, PaperClaim } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { opposes, standing, statementOf } from './claim-direction.js';
import { claimsOf, heavier, manuscriptOf } from './example-papers.js';
import { isEvidence, marksIn, quoted, sentencesIn } from './prose.js';

/** In "Mass was measured. It was higher", the second sentence takes the subject of the first. */
function withSubjects(sentences: Sentence[]): Sentence[] {
  return sentences.map((sentence, index) => {
    const subject = /^(?!We |It |They |Th[ei]s)((?:[^\s,]+ ){1,4}?)(?=(?:was|were|is|are) )/.exec(
      sentences[index - 1]?.text ?? '',
    );
    return subject
      ? { ...sentence, text: sentence.text.replace(/^(?:It|They) /, () => subject[1]!) }
      : sentence;
  });
}

function* offClaim(paragraph: Paragraph, claim: PaperClaim, paper: Paper): Iterable<Finding> {
  // A sentence that cites other work reports that work, unless it has first pointed to this paper's evidence.
  const own = withSubjects(sentencesIn(paragraph)).filter(
    (sentence) =>
      marksIn(paragraph, sentence).find((mark) => mark.kind === 'citation' || isEvidence(mark))?.kind !==
      'citation',
  );
  const served = paper.claims.filter((other) => other.paragraphs.includes(paragraph));
  const against = own.find(({ text }) => opposes(claim, text, served));
  if (!against || own.some(({ text }) => standing(claim, text) === 'agrees')) return;
  yield {
    place: paragraph.locate(against.from, against.to),
    message: `This sentence points the other way from ${claim.id}, ${quoted(statementOf(claim))}. Correct the sentence or the claim.`,
  };
}

export const paragraphOffClaim: Rule = {
  id: 'paragraph-off-claim',
  severity: 'warning',
  summary: 'A paragraph states the opposite of the claim that it argues.',
  details:
    'The direction of each sentence is held against the statement of the claim, and against the sign that its checks ' +
    'found. Swapped subjects, antonyms and negation are followed. A sentence passes if it is about another quantity ' +
    'or other groups, only supposes, or cites other work; so does an exception in a paragraph that also states the claim.',
  needsClaims: true,
  wording: true,
  examples: [
    {
      title: 'The opposite direction',
      files: {
        ...claimsOf(heavier),
        ...manuscriptOf(
          'We weighed them.\nAdélie penguins outweigh Gentoo penguins (@fig-c1).',
          ':::figure<claim=C1>\n:::',
        ),
      },
      findings: [
        {
          line: 2,
          message: `This sentence points the other way from C1, “${heavier}”. Correct the sentence or the claim.`,
        },
      ],
    },
    {
      title: 'The same direction in other words',
      files: {
        ...claimsOf(heavier),
        ...manuscriptOf(
          'Adélie penguins are lighter than Gentoo penguins (@fig-c1).',
          ':::figure<claim=C1>\n:::',
        ),
      },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.claims.flatMap((claim) =>
      claim.paragraphs.flatMap((paragraph) => [...offClaim(paragraph, claim, paper)]),
    ),
};
