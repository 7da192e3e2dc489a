import { countOf } from '../../base/words.js';
import type { Rule } from '../rule.js';
import { claimOf, claimsFile, mapOf } from './example-maps.js';
import { placeOfSection, writtenSections } from './sections.js';

const [fewest, most] = [3, 5];

function adviceOn(count: number): string {
  if (count === 0) return 'Open each with a heading such as `## C1: statement`.';
  return count < fewest
    ? 'Add what a doubter would ask for next.'
    : 'Merge some, or move the lesser ones to a supplement.';
}

const mapWith = (count: number): Record<string, string> =>
  mapOf(...Array.from({ length: count }, (_, index) => claimOf(`C${index + 1}: A finding`)));

export const claimCount: Rule = {
  id: 'claim-count',
  severity: 'info',
  summary: 'A section has fewer than three claims, or more than five.',
  details:
    'One or two claims seldom carry a thesis past the first objection, and a reader cannot hold more than about five.',
  examples: [
    {
      title: 'Seven claims',
      files: mapWith(7),
      findings: [
        {
          file: claimsFile,
          line: 1,
          message:
            'This section has 7 claims, and three to five make an argument. Merge some, or move the lesser ones to a supplement.',
        },
      ],
    },
    { title: 'Four claims', files: mapWith(4), findings: [] },
  ],
  check: ({ paper }) =>
    writtenSections(paper)
      .filter(({ claims }) => claims.length < fewest || claims.length > most)
      .map((section) => ({
        place: placeOfSection(section),
        message: `This section has ${countOf(section.claims.length, 'claim')}, and three to five make an argument. ${adviceOn(section.claims.length)}`,
      })),
};
