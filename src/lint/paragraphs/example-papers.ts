import type { Example } from '../rule.js';

export const heavier = 'Gentoo penguins are heavier than Adélie penguins';

/** A manuscript made of these blocks, a blank line apart. */
export function manuscriptOf(...blocks: string[]): Example['files'] {
  return { 'manuscript.qmd': `${blocks.join('\n\n')}\n` };
}

/** A claim map whose claims are C1, C2 and so on. A statement may go on with its YAML block. */
export function claimsOf(...statements: string[]): Example['files'] {
  const claims = statements.map((statement, index) => `## C${index + 1}: ${statement}\n`);
  return {
    'planning/results_claims.md': ['**Thesis:** Size sets Gentoo penguins apart.\n', ...claims].join('\n'),
  };
}

/** An ordinary figure on one line. */
export function imageOf(caption: string, attributes = '#fig-mass'): string {
  return `![${caption}](mass.png){${attributes}}`;
}
