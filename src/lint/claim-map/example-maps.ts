import type { Example } from '../rule.js';

export const claimsFile = 'planning/results_claims.md';

export const birds = {
  'figure_inputs/birds.schema.yml': 'columns:\n  - {name: mass, unit: g}\n',
  'figure_inputs/birds.csv':
    'species,mass\nGentoo,5000\nGentoo,5100\nGentoo,5200\nAdelie,3600\nAdelie,3700\nAdelie,3800\n',
};

export const comparison = 'estimate: difference, of: mass, by: species, groups: [Gentoo, Adelie]';

/** A claim's heading, and its YAML block if it is given any lines. Those start three lines below the heading. */
export function claimOf(heading: string, ...lines: string[]): string {
  return lines.length > 0 ? `## ${heading}\n\n\`\`\`yaml\n${lines.join('\n')}\n\`\`\`\n` : `## ${heading}\n`;
}

/** A claim map with a thesis, whose first claim stands on line 3. */
export function mapOf(...claims: string[]): Example['files'] {
  return { [claimsFile]: ['**Thesis:** Size sets Gentoo penguins apart.\n', ...claims].join('\n') };
}
