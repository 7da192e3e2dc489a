import type { Finding } from '../../base/problem.js';
import { shared, termsOf } from '../../language/terms.js';
import type { Manuscript, Paragraph } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import { plainText } from '../../prose/sentence.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { isEvidence, marksIn, reportsResults, sentencesIn } from './prose.js';

const interprets =
  /\b(?:suggest(?:s|ing)?|impl(?:y|ies|ying)|(?:this|which|that) (?:means|indicates|shows|demonstrates|proves)|(?:results?|findings?|data) (?:indicates?|means?|demonstrates?|points? to|supports? the (?:idea|view|hypothesis))|we (?:conclude|interpret|infer|believe|argue)|(?:is|are|can|must|may) (?:therefore|thus)|(?:may|might|probably|likely) (?:reflects?|explains?|be due))\b|^(?:therefore|thus|hence|in conclusion)\b(?!,? we)/i;

/** A reason for doing the work comes first by right. */
const motivates =
  /\b(?:(?:so|therefore|thus|hence),? we|we (?:therefore |then |next |first )?(?:test|ask|examin|check|repeat|hypothesi|predict|expect)\w*|to (?:test|see|check|examine|assess)|whether|theory|(?:previous|earlier|prior) (?:work|stud\w+))\b/i;

/** Whether a sentence is what the claim map says that one of the paragraph's claims means. */
function isMeaning(text: string, paragraph: Paragraph, paper: Paper): boolean {
  return paper.claims.some(({ means, paragraphs }) => {
    const terms = means && paragraphs.includes(paragraph) && termsOf(plainText(means));
    return terms && terms.size > 2 && shared(terms, termsOf(text)).length >= 0.8 * terms.size;
  });
}

function meaningFirstIn(document: Manuscript, paper: Paper): Finding[] {
  return document.paragraphs.flatMap((paragraph) => {
    const argues = paper.claims.some(({ paragraphs }) => paragraphs.includes(paragraph));
    if (
      paragraph.stub ||
      !paragraph.marks.some(isEvidence) ||
      !(argues || reportsResults(paragraph, document))
    )
      return [];
    const first = sentencesIn(paragraph)[0]!;
    if (marksIn(paragraph, first).some(({ kind }) => kind !== 'strong') || /\d/.test(first.text)) return [];
    if (motivates.test(first.text)) return [];
    if (!interprets.test(first.text) && !isMeaning(first.text, paragraph, paper)) return [];
    return {
      place: paragraph.locate(first.from, first.to),
      message:
        'This paragraph interprets its result before giving it. Say what was measured, then the result, then what it means.',
    };
  });
}

export const meaningFirst: Rule = {
  id: 'meaning-first',
  severity: 'info',
  summary: 'A paragraph gives the meaning before the measurement.',
  details:
    'A results paragraph runs from dry to wet, so that a reader can judge the evidence before being told what to make ' +
    "of it. This reports one that opens with an inference, or with its claim's `means`, and reaches its figure or its " +
    'number only later. To open with the result itself is fine.',
  wording: true,
  examples: [
    {
      title: 'The inference comes first',
      files: manuscriptOf(
        '# Results',
        'Our data suggest that diet limits size. Gentoo penguins are heavier (@fig-mass).',
      ),
      findings: [
        {
          line: 3,
          message:
            'This paragraph interprets its result before giving it. Say what was measured, then the result, then what it means.',
        },
      ],
    },
    {
      title: 'From dry to wet',
      files: manuscriptOf(
        '# Results',
        'We weighed the birds. Gentoo penguins are heavier (@fig-mass). This suggests that diet limits size.',
      ),
      findings: [],
    },
  ],
  check: ({ paper }) => paper.project.documents.flatMap((document) => meaningFirstIn(document, paper)),
};
