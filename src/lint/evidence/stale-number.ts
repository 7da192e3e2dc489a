import type { Finding, Place } from '../../base/problem.js';
import { placeAt } from '../../base/source.js';
import { writtenCaption } from '../../paper/figure-parts.js';
import type { Figure, Paper, PaperClaim } from '../../paper/types.js';
import { birds, claimOf, claimsFile, comparison, mapOf } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { judgeSpan } from './numbers/spans.js';
import { staleNumbers, type Telling } from './numbers/untagged.js';

/** A sentence of the claim map. A number's place in it is exact where the file holds the sentence as it is read. */
function statementOf(paper: Paper, text: string, place: Place): Telling {
  const source = paper.workspace.alreadyRead(place.file);
  const start = source?.text.indexOf(text, place.start) ?? -1;
  const isExact = source && start >= 0 && start < (place.end ?? 0);
  return {
    kind: 'statement',
    text: text.replace(/[*_]/g, ' '),
    marks: [],
    locate: (from, to) => (isExact ? placeAt(source, start + from, start + to) : place),
  };
}

function captionOf(figure: Figure): Telling[] {
  const caption = writtenCaption(figure);
  return typeof caption === 'object'
    ? [{ ...caption, kind: 'caption', isSoleCaption: figure.claims.length === 1 }]
    : [];
}

function tellingsOf(paper: Paper, { claim, figures, paragraphs }: PaperClaim): Telling[] {
  return [
    statementOf(paper, claim.statement, claim.statementPlace),
    statementOf(paper, claim.means ?? '', claim.locate(['means'])),
    ...figures.flatMap(captionOf),
    ...paragraphs.map((paragraph): Telling => ({ ...paragraph, kind: 'paragraph' })),
  ];
}

function paperWith(
  paragraph: string,
  statement = 'Gentoo penguins are heavier than Adelie penguins',
): Record<string, string> {
  return {
    ...birds,
    ...mapOf(claimOf(`C1: ${statement}`, 'data: birds.csv', `check: {${comparison}, expect: above 1000}`)),
    'manuscript.qmd': `${paragraph}\n\n:::figure<claim=C1>\n:::\n`,
  };
}

const tagged = (number: string): Record<string, string> =>
  paperWith(`Gentoo penguins are [${number}]{claim=C1} heavier (@fig-c1).`);

export const staleNumber: Rule = {
  id: 'stale-number',
  severity: 'error',
  summary: "A typed number is not the claim's number.",
  details:
    'Data changes after the text is written. A number in a `{claim=}` span must equal the claim at the precision ' +
    "typed, and `--fix` updates it. Any other number in a claim's statement, caption or paragraph is a warning when " +
    "it is in the claim's unit, reads as its result, and matches none of the paper's numbers. Years, sample sizes, " +
    'thresholds, group means and cited values pass. `{{< claim C1 value >}}` never goes stale.',
  needsClaims: true,
  examples: [
    {
      title: 'A span from before the data changed',
      files: tagged('1,250 g'),
      findings: [{ line: 1, message: 'The text says 1,250 g, but C1 is now 1,400 g. `--fix` updates it.' }],
      fixed: { 'manuscript.qmd': tagged('1,400 g')['manuscript.qmd']! },
    },
    {
      title: 'Untagged numbers in a paragraph and in the claim itself',
      files: paperWith(
        'Gentoo penguins are 1,250 g heavier (@fig-c1).',
        'Gentoo penguins are 1.3 kg heavier',
      ),
      findings: [
        {
          line: 1,
          message:
            '1,250 g reads as the result of C1, which is now 1,400 g. Update it, or write `{{< claim C1 value >}}` to keep it current.',
        },
        {
          file: claimsFile,
          line: 3,
          message:
            '1.3 kg reads as the result of C1, which is now 1,400 g. Update it, or write `{{value}}` to keep it current.',
        },
      ],
    },
    {
      title: 'Another unit, a year, a sample size, a threshold, a group mean and a cited value',
      files: paperWith(
        'In 2009 we weighed 6 birds to the nearest 25 g. Gentoo penguins are [1.4 kg]{claim=C1} heavier (@fig-c1). ' +
          'They average 5,100 g. The gap is more than 800 g. Gentoo penguins are 900 g heavier at Cape Bird [@ainley].',
      ),
      findings: [],
    },
  ],
  check({ paper }) {
    const spans = paper.project.documents.flatMap((document) =>
      document.numbers.flatMap((use) => {
        const claim = use.typed && paper.findClaim(use.claim);
        return (claim && judgeSpan(use, claim, document)) ?? [];
      }),
    );
    // A number that reads as the result of two claims is one mistake.
    const untagged = new Map<string, Finding>();
    for (const claim of paper.claims) {
      for (const finding of tellingsOf(paper, claim).flatMap((telling) => [
        ...staleNumbers(telling, claim, paper),
      ])) {
        const key = JSON.stringify(finding.place);
        if (!untagged.has(key)) untagged.set(key, finding);
      }
    }
    return [...spans, ...untagged.values()];
  },
};
