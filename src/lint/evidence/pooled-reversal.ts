import type { Finding } from '../../base/problem.js';
import { panelRequests, type PanelRequest } from '../../charts/planning/requests.js';
import { slopesWithin } from '../../evidence/group-slopes.js';
import type { CheckResult } from '../../evidence/types.js';
import { chartRequest } from '../../paper/chart-request.js';
import type { Paper, PaperClaim } from '../../paper/types.js';
import { columnWords } from '../../prose/check-words.js';
import { claimOf, claimsFile, mapOf } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';

/** What each of a claim's panels is asked to draw. A claim that has no directive yet has its own spec. */
function panelsOf(tested: PaperClaim): PanelRequest[] {
  const { claim, figures } = tested;
  const parts = figures.flatMap((figure) =>
    figure.kind === 'directive' ? chartRequest(figure.directive, [tested]).request.parts : [],
  );
  if (parts.length > 0 || typeof claim.figure !== 'object') return parts.flatMap(panelRequests);
  return panelRequests({
    claim: tested,
    spec: claim.figure,
    locate: (path) => claim.locate(['figure', ...path]),
  });
}

function* reversals(
  paper: Paper,
  tested: PaperClaim,
  check: CheckResult,
  { spec }: PanelRequest,
): Generator<Finding> {
  const { estimate, of, against, within } = check.spec;
  const axes = [spec.x ?? against, spec.y ?? of];
  const showsFit = axes.includes(against) && axes.includes(of) && spec.data === undefined;
  if (!check.estimate || !showsFit || (estimate !== 'slope' && estimate !== 'correlation')) return;
  // A figure may have loaded more columns of the table than its check did.
  const table = paper.tables
    .tables()
    .find(({ path, name }) => path === check.table!.path && name === check.table!.name)!;
  const pooled = Math.sign(check.estimate.value);
  for (const name of new Set([spec.color, spec.facet])) {
    const slopes = name === undefined || name === within ? [] : slopesWithin(table, check.spec, name);
    if (slopes.length < 2 || !slopes.every((slope) => slope * pooled < 0)) continue;
    const [overall, inside] = pooled > 0 ? ['rises', 'falls'] : ['falls', 'rises'];
    yield {
      place: tested.claim.locate(['check', tested.checks.indexOf(check), 'estimate']),
      message: `In ${tested.id}, ${columnWords(check, of)} ${overall} with ${columnWords(check, against)} when the rows are pooled, but ${inside} within each of the ${slopes.length} groups of \`${name}\`. Add \`within: ${name}\` to the check, or say that the trend lies between groups.`,
    };
  }
}

const bills =
  'species,length,depth\nAdelie,36,17.6\nAdelie,39,18.4\nAdelie,42,19.0\nGentoo,45,14.4\nGentoo,48,15.2\nGentoo,51,15.8\n';

const paperWith = (statement: string, keys: string): Record<string, string> => ({
  'figure_inputs/bills.csv': bills,
  ...mapOf(
    claimOf(
      `C1: ${statement}`,
      'data: bills.csv',
      `check: {estimate: slope, of: depth, against: length${keys}}`,
      'figure: {color: species}',
    ),
  ),
});

export const pooledReversal: Rule = {
  id: 'pooled-reversal',
  severity: 'warning',
  summary: 'Every group in a figure slopes against the pooled fit.',
  details:
    "This is Simpson's paradox: the trend comes from where the groups lie, and holds in none of them. The groups are " +
    "those of the figure's `color` or `facet` that have three points or more. `within` fits one slope inside them.",
  examples: [
    {
      title: 'A pooled slope that no species has',
      files: paperWith('Longer bills are shallower', ''),
      findings: [
        {
          file: claimsFile,
          line: 7,
          message:
            'In C1, depth falls with length when the rows are pooled, but rises within each of the 2 groups of `species`. Add `within: species` to the check, or say that the trend lies between groups.',
        },
      ],
    },
    {
      title: 'The slope within species',
      files: paperWith('Longer bills are deeper', ', within: species'),
      findings: [],
    },
  ],
  *check({ paper }) {
    for (const tested of paper.claims.filter(({ checks }) => checks.some(({ estimate }) => estimate?.line))) {
      for (const panel of panelsOf(tested)) {
        const check = tested.checks.find(({ name }) => name === (panel.spec.check ?? name));
        if (check) yield* reversals(paper, tested, check, panel);
      }
    }
  },
};
