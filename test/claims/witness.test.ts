import { describe, expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { lint } from '../evidence/paper.js';
import { readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';

const mean = '{op: mean, column: f, filter: {test: T1}}';
const line = (test) => `filter: {test: ${test}}, x: s, y: f`;

function paperWith(
  assertion,
  claims = '### `scour-drop` — confirmed (2026-01-01)\n\n**Headline:** Scour lowers it.\n',
) {
  return lint({
    'planning/methodology_claims.md': claims,
    'figure_inputs/fig05_runs.csv': 'test,s,f\nT1,0,10\nT1,0.5,9\nT1,1,8\nT2,0,20\nT2,1,19\n',
    'figure_inputs/fig05_schema.yml': 'columns: [{name: f, unit: hertz}, {name: s, unit: dimensionless}]',
    'figure_inputs/fig05_provenance.json':
      '{"rows": 4, "primary_source": {"path": "F:/runs.csv", "md5": "0"}}',
    'figure_inputs/claims/scour-drop.yml': `claim_id: scour-drop\nheadline: It drops.\nassertions:\n  - {name: a, parquet: fig05_runs.csv, ${assertion}}\n`,
  });
}

describe('a witness', () => {
  it.each([
    [`compute: ${mean}, op: near, value: 9.1, tolerance: 0.2`, 'supported', 9],
    [`compute: ${mean}, op: not_near, value: 9.1, tolerance: 0.2`, 'contradicted', 9],
    [`compute: ${mean}, op: between, lo: 9.5, hi: 10, tolerance: 0.5`, 'supported', 9],
    [`compute: ${mean}, op: greater, value: 9`, 'contradicted', 9],
    [`compute: ${mean}, op: equal, value: 9`, 'supported', 9],
    [`compute: {op: nf_slope, ${line('T1')}}, op: less, value: 21`, 'supported', 20],
    [
      `compute: {op: slope_ratio, numerator: {${line('T1')}}, denominator: {${line('T2')}}}, op: greater, value: 3`,
      'supported',
      4,
    ],
    ["compute: {op: row_counts, group_by: s}, op: equal, value: {'0.0': 2, 0.50: 1, 1: 2}", 'supported', 5],
    ['compute: {op: row_counts, group_by: test}, op: equal, value: {T1: 3, T2: 3}', 'contradicted', 5],
  ])('with %s is %s', async (assertion, verdict, value) => {
    const { claims, found } = await paperWith(assertion);
    expect(claims).toMatchObject([{ id: 'scour-drop', statement: 'Scour lowers it.', verdict }]);
    expect(claims[0].checks[0].estimate.value).toBeCloseTo(value, 12);
    expect(found('claim-contradicted')).toHaveLength(Number(verdict === 'contradicted'));
  });

  it.each([
    ['compute: {op: mean, column: g}, op: less, value: 1', 'has no column `g`'],
    ['compute: {op: row_counts}, op: less, value: 1', '`group_by` is missing'],
    ['compute: {op: median, column: f}, op: less, value: 1', '`op` cannot be `median`'],
    [`compute: ${mean}, op: between, lo: 1`, 'needs a number as `hi`'],
  ])('with %s is inconclusive, and says why', async (assertion, why) => {
    const { found, failed } = await paperWith(assertion);
    expect(found('claim-inconclusive')).toMatchObject([
      { place: { line: 4 }, message: expect.stringContaining(why) },
    ]);
    expect(failed).toBe(false);
  });

  const holds = `compute: ${mean}, op: less, value: 10`;

  it('belongs to the bold paragraph that names it, which answers to both names', async () => {
    const { claims, paper } = await paperWith(
      holds,
      '## Status key\n\n**C2 — Scour lowers it.**\nSee `scour-drop`.\n',
    );
    expect(claims).toMatchObject([{ id: 'C2', verdict: 'supported' }]);
    expect(paper.findClaim('scour-drop')).toBe(claims[0]);
  });

  it('is a claim of its own where the claims file omits it', async () => {
    expect((await paperWith(holds, '# Claims\n')).claims).toMatchObject([
      { id: 'scour-drop', statement: 'It drops.' },
    ]);
  });

  it("finds the sidecars that are named after the table's prefix", async () => {
    const { claims, found } = await paperWith(holds);
    expect(claims[0].checks[0].estimate.unit).toBe('Hz');
    expect(found('stale-provenance')).toMatchObject([
      { message: expect.stringContaining('has 5 rows, but its provenance records 4') },
    ]);
  });
});

describeShared("figure_generator's papers", () => {
  const folder = shared('corpus', 'figure-generator');
  const verdicts = { pass: 'supported', fail: 'contradicted', inconclusive: 'inconclusive' };

  it.each(Object.entries(JSON.parse(readText(folder, 'expected.json'))))(
    '%s gives what its own runner does',
    async (name, claims) => {
      const { paper, failed } = await runLint(name, { cwd: folder });
      expect(failed).toBe(false);
      for (const [id, assertions] of Object.entries(claims)) {
        const { checks } = paper.findClaim(id);
        expect(checks.map((check) => check.name)).toEqual(Object.keys(assertions));
        for (const { name: check, verdict, estimate } of checks) {
          const { result, value } = assertions[check];
          expect(verdict, check).toBe(verdicts[result]);
          if (typeof value === 'number')
            expect(Math.abs(estimate.value - value), check).toBeLessThanOrEqual(Math.abs(value) * 1e-12);
          else if (value === null) expect(estimate).toBeUndefined();
          else expect(Object.values(estimate.counts).sort()).toEqual(Object.values(value).sort());
        }
      }
    },
  );

  it('reads the twelve bold claims of J2', async () => {
    const { paper } = await runLint('J2_methodology_claims.md', { cwd: folder });
    expect(paper.claims.map(({ id }) => id)).toEqual(Array.from({ length: 12 }, (_, at) => `C${at + 1}`));
    expect(paper.findClaim('j2-vh-envelope').id).toBe('C3');
  });
});
