import path from 'node:path';
import { listOf } from '../../base/words.js';
import { methodRoles, resultRoles, type Argument, type Role } from '../../claims/types.js';
import type { Rule } from '../rule.js';
import { claimOf, claimsFile, mapOf } from './example-maps.js';
import { placeOfSection, writtenSections } from './sections.js';

const kinds: { name: string; called: RegExp; roles: readonly Role[] }[] = [
  { name: 'results', called: /result/i, roles: resultRoles },
  { name: 'methods', called: /method/i, roles: methodRoles },
];

/** By the roles that its claims have, or else by its name. An introduction or a discussion is of neither kind. */
function kindOf({ claims, title, source }: Argument): (typeof kinds)[number] | undefined {
  const [results, methods] = kinds.map(
    ({ roles }) => claims.filter(({ role }) => role && roles.includes(role)).length,
  ) as [number, number];
  if (results !== methods) return kinds[results > methods ? 0 : 1];
  const named = kinds.find(({ called }) => called.test(`${title} ${path.basename(source.path)}`));
  return named ?? (results > 0 ? kinds[0] : undefined);
}

const mapWith = (roles: readonly string[]): Record<string, string> =>
  mapOf(...roles.map((role, index) => claimOf(`C${index + 1}: A finding`, `role: ${role}`)));

export const missingRole: Rule = {
  id: 'missing-role',
  severity: 'info',
  summary: 'A results or methods section has no claim in some of its usual roles.',
  details:
    'A reader of results looks for a baseline, the headline, its sensitivity, a comparison and an edge case. A reader ' +
    'of methods looks for the framework, assumptions, setup, validation, uncertainty and limitations. Not every ' +
    'paper needs them all, but each one that is absent is a question that a referee may ask.',
  examples: [
    {
      title: 'Results with no baseline and no edge case',
      files: mapWith(['headline', 'sensitivity', 'comparison']),
      findings: [
        {
          file: claimsFile,
          line: 1,
          message:
            'No claim in this results section has the role `baseline` or `edge-case`. Give `role:` to a claim that plays that part, or add one.',
        },
      ],
    },
    { title: 'Every role', files: mapWith(resultRoles), findings: [] },
  ],
  *check({ paper }) {
    for (const section of writtenSections(paper)) {
      const kind = kindOf(section);
      const lacking = kind?.roles.filter((role) => !section.claims.some((claim) => claim.role === role));
      // Methods have six roles, and a section is asked for no more than five claims.
      if (!kind || !lacking || kind.roles.length - lacking.length >= 5 || section.claims.length === 0)
        continue;
      const names = lacking.map((role) => `\`${role}\``);
      yield {
        place: placeOfSection(section),
        message: `No claim in this ${kind.name} section has the role ${listOf(names, 'or')}. Give \`role:\` to a claim that plays that part, or add one.`,
      };
    }
  },
};
