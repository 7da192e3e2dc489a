import type { Problem } from '../base/problem.js';
import type { Argument } from '../claims/types.js';
import { testClaim } from '../evidence/test-claim.js';
import type { ClaimNumber, Float, Manuscript, Paragraph } from '../manuscript/types.js';
import { claimField, fillFields } from '../prose/fields.js';
import type { TableStore } from '../tables/types.js';
import type { Figure, Paper, PaperClaim } from './types.js';

export type FindClaim = Paper['findClaim'];

/** Tests every claim on its data, in the order of the map. */
export async function testClaims(
  sections: Argument[],
  tables: TableStore,
): Promise<{ claims: PaperClaim[]; problems: Problem[] }> {
  const claims: PaperClaim[] = [];
  const problems: Problem[] = [];
  for (const section of sections) {
    for (const claim of section.claims) {
      const result = await testClaim(claim, tables);
      problems.push(...result.problems);
      claims.push({
        ...result.tested,
        id: claim.id,
        statement: fillFields(claim.statement, result.tested),
        means: claim.means && fillFields(claim.means, result.tested),
        section,
        figures: [],
        paragraphs: [],
        stubbed: false,
      });
    }
  }
  return { claims, problems };
}

/** Where two claims share a name, the first one has it. */
export function claimFinder(claims: PaperClaim[]): FindClaim {
  const byName = new Map<string, PaperClaim>();
  for (const claim of claims.toReversed()) {
    for (const alias of claim.claim.aliases) byName.set(alias.toLowerCase(), claim);
  }
  for (const claim of claims.toReversed()) byName.set(claim.id.toLowerCase(), claim);
  return (id) => byName.get(id.toLowerCase());
}

export function findAll(ids: readonly string[], findClaim: FindClaim): PaperClaim[] {
  return [...new Set(ids.flatMap((id) => findClaim(id) ?? []))];
}

export function numberText(use: Pick<ClaimNumber, 'claim' | 'field'>, findClaim: FindClaim): string {
  const claim = findClaim(use.claim);
  if (!claim) return `[unknown claim ${use.claim}]`;
  const field = claimField(claim, use.field);
  if ('text' in field) return field.text;
  // A claim that is broken waits for no table.
  const waits = [claim, ...claim.checks].some(({ verdict }) => verdict === 'pending');
  return 'pending' in field && waits
    ? `[${claim.id} pending]`
    : `[${claim.id} has no ${use.field ?? 'result'}]`;
}

function withSubfigures(float: Float): Float[] {
  return [float, ...float.subfigures.flatMap(withSubfigures)];
}

/** The claims that a reference to each label calls on. */
function claimsByLabel(
  claims: PaperClaim[],
  figures: Figure[],
  documents: Manuscript[],
  findClaim: FindClaim,
): Map<string, PaperClaim[]> {
  const byLabel = new Map<string, PaperClaim[]>();
  const add = (label: string | undefined, owners: PaperClaim[]): void => {
    if (label && owners.length > 0) byLabel.set(label, [...(byLabel.get(label) ?? []), ...owners]);
  };
  for (const claim of claims) add(claim.claim.table?.replace(/^[@#]/, ''), [claim]);
  for (const figure of figures) add(figure.id, figure.claims);
  for (const parent of documents.flatMap((document) => document.floats)) {
    for (const float of withSubfigures(parent)) {
      const owners = findAll([...parent.claims, ...float.claims], findClaim);
      add(float.id, owners);
      // A cell's subfigures are numbered after it: `fig-x-1`, `fig-x-2`.
      if (float.id) float.subfigures.forEach((_, index) => add(`${float.id}-${index + 1}`, owners));
    }
  }
  return byLabel;
}

/** Gives each claim its figures and the paragraphs that argue it. */
export function linkArgument(
  claims: PaperClaim[],
  figures: Figure[],
  documents: Manuscript[],
  findClaim: FindClaim,
): void {
  for (const figure of figures) for (const claim of figure.claims) claim.figures.push(figure);
  if (claims.length === 0) return;
  const byLabel = claimsByLabel(claims, figures, documents, findClaim);

  const arguedBy = (paragraph: Paragraph): PaperClaim[] => [
    ...findAll(paragraph.scope, findClaim),
    ...paragraph.marks.flatMap((mark) => {
      if (mark.kind === 'reference') return byLabel.get(mark.label) ?? [];
      return mark.kind === 'number' ? (findClaim(mark.use.claim) ?? []) : [];
    }),
  ];
  for (const paragraph of documents.flatMap((document) => document.paragraphs)) {
    for (const claim of new Set(arguedBy(paragraph))) {
      if (paragraph.stub) claim.stubbed = true;
      else claim.paragraphs.push(paragraph);
    }
  }
}
