import type { Finding, Place } from '../../base/problem.js';
import { listOf, suggest } from '../../base/words.js';
import type { Float, Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import { findField } from '../../prose/fields.js';
import { claimsOf, heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';

interface Use {
  claims: string[];
  place: Place;
}

const withParts = (float: Float): Float[] => [float, ...float.subfigures.flatMap(withParts)];

/** With no claim map, only what would print wrongly counts: a directive, or a claim's number. */
function usesIn(document: Manuscript, hasMap: boolean): Use[] {
  const numbers = document.numbers.map(({ claim, place }) => ({ claims: [claim], place }));
  const links = hasMap ? [...document.floats.flatMap(withParts), ...document.scopes] : [];
  return [...document.directives, ...numbers, ...links];
}

function messageFor(id: string, { sections, claims }: Paper): string {
  if (id === '') return 'This number names no claim. Write it like `{{< claim C1 >}}` or `[37%]{claim=C1}`.';
  if (sections.length === 0) {
    return `There is no claim map to find ${id} in. Write one in planning/results_claims.md, or name it in the setting \`claims\`.`;
  }
  const ids = claims.map((claim) => claim.id);
  // Short ids are all one slip apart, so that the nearest would be a guess.
  const hint =
    id.length < 4 && ids.length > 0 && ids.length <= 12 ? ` It has ${listOf(ids)}.` : suggest(id, ids);
  return `There is no claim ${id} in the claim map.${hint}`;
}

function unknownFields({ numbers }: Manuscript, paper: Paper): Finding[] {
  return numbers.flatMap(({ claim: id, field, typed, place }) => {
    const claim = paper.findClaim(id);
    const found = claim && findField(claim, field ?? (typed ? 'value' : 'result'));
    return found && 'error' in found ? { place, message: found.error } : [];
  });
}

function unknownIn(document: Manuscript, paper: Paper): Finding[] {
  return usesIn(document, paper.sections.length > 0).flatMap(({ claims, place }) =>
    claims.filter((id) => !paper.findClaim(id)).map((id) => ({ place, message: messageFor(id, paper) })),
  );
}

export const unknownClaim: Rule = {
  id: 'unknown-claim',
  severity: 'error',
  summary: 'The manuscript names a claim, or a field of one, that the claim map lacks.',
  details:
    'A directive, a live or typed number, a figure with `claim=` and a `::: {claim=}` div each name a claim by its id, ' +
    'in any case. Correct the id, or add the claim to the map.',
  examples: [
    {
      title: 'A directive for a claim that is not there',
      files: { ...manuscriptOf(':::figure<claim=C9>\n:::'), ...claimsOf(heavier, 'Males are heavier') },
      findings: [{ line: 1, message: 'There is no claim C9 in the claim map. It has C1 and C2.' }],
    },
    {
      title: 'An id in another case',
      files: { ...manuscriptOf(imageOf(`${heavier}.`, '#fig-mass claim=c1')), ...claimsOf(heavier) },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.project.documents.flatMap((document) => [
      ...unknownIn(document, paper),
      ...unknownFields(document, paper),
    ]),
};
