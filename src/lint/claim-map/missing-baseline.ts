import { listOf } from '../../base/words.js';
import type { PaperClaim } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { birds, claimOf, claimsFile, comparison, mapOf } from './example-maps.js';

const kinds = ['theory', 'prior', 'null'] as const;

/** The kinds of reference in a claim's figures. Unknown where figlint does not draw them from a table. */
function kindsShown(tested: PaperClaim): string[] | undefined {
  const { claim, figures } = tested;
  const panels = figures
    .flatMap((figure) => (figure.kind === 'directive' ? (figure.chart?.panels ?? []) : []))
    .filter((panel) => panel.claim.claim === claim && panel.table);
  if (figures.length > 0) return panels.length > 0 ? panels.flatMap(({ baselines }) => baselines) : undefined;
  if (claim.figure === 'none' || claim.broken || (!claim.figure && claim.checks.length === 0))
    return undefined;
  const specs = [claim.figure, ...(claim.figure?.panels ?? [])];
  if (!claim.data && claim.checks.length === 0) return undefined;
  return specs.flatMap((spec) => spec?.baselines?.map(({ kind }) => kind) ?? []);
}

const paperWith = (...baselines: string[]): Record<string, string> => ({
  ...birds,
  ...mapOf(
    claimOf(
      'C1: Gentoo penguins are heavier',
      'role: headline',
      'data: birds.csv',
      `check: {${comparison}}`,
      'figure:\n  baselines:',
      ...baselines.map((baseline) => `    - {${baseline}}`),
    ),
  ),
});

const survey = 'kind: prior, label: 2009 survey, value: 4900';

export const missingBaseline: Rule = {
  id: 'missing-baseline',
  severity: 'info',
  summary: 'The figure of a headline claim lacks a theory, a prior result or a null case to be read against.',
  details:
    'A number is large or small only beside another. `baselines` in the figure spec draws what theory predicts, what ' +
    'earlier work found, and what no effect would look like. Images, diagrams and ordinary figures are not judged.',
  examples: [
    {
      title: 'A headline figure with prior work alone',
      files: paperWith(survey),
      findings: [
        {
          file: claimsFile,
          line: 3,
          message:
            'The figure of the headline claim C1 has no `theory` or `null` baseline. Add those that apply under `figure: baselines`.',
        },
      ],
    },
    {
      title: 'All three kinds',
      files: paperWith(survey, 'kind: theory, label: Allometry, value: 5200', 'kind: null, value: 3700'),
      findings: [],
    },
  ],
  *check({ paper }) {
    for (const tested of paper.claims.filter(({ claim }) => claim.role === 'headline')) {
      const shown = kindsShown(tested);
      const lacking = kinds.filter((kind) => shown && !shown.includes(kind)).map((kind) => `\`${kind}\``);
      if (lacking.length === 0) continue;
      yield {
        place: tested.claim.place,
        message: `The figure of the headline claim ${tested.id} has no ${listOf(lacking, 'or')} baseline. Add those that apply under \`figure: baselines\`.`,
      };
    }
  },
};
