import type { Rule } from '../rule.js';
import { claimOf, claimsFile, mapOf } from './example-maps.js';
import { placeOfSection, writtenSections } from './sections.js';

export const missingThesis: Rule = {
  id: 'missing-thesis',
  severity: 'warning',
  summary: 'A claims file states no thesis.',
  details:
    'The thesis is the one sentence that the claims of a section add up to. Without it they are a list of results, ' +
    'and neither the paragraphs nor the captions have anything to be read against.',
  examples: [
    {
      title: 'Claims with no thesis',
      files: { [claimsFile]: `# Results\n\n${claimOf('C1: Gentoo penguins are heavier')}` },
      findings: [
        {
          file: claimsFile,
          line: 1,
          message:
            'This section has claims but no thesis. Above them, write `**Thesis:**` and the one sentence that they add up to.',
        },
      ],
    },
    {
      title: 'A thesis above its claims',
      files: mapOf(claimOf('C1: Gentoo penguins are heavier')),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    writtenSections(paper)
      .filter(({ thesis, claims }) => !thesis && claims.length > 0)
      .map((section) => ({
        place: placeOfSection(section),
        message:
          'This section has claims but no thesis. Above them, write `**Thesis:**` and the one sentence that they add up to.',
      })),
};
