import { expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';
import { claimsFile, claimText, lint } from './paper.js';

describeShared('the penguins', () => {
  it('give the values that SciPy and statsmodels do, and no finding on the evidence but the missing table', async () => {
    const { paper, messages } = await runLint(shared('penguins', 'manuscript.qmd'));
    const numbers = paper.claims.map(
      ({ checks: [{ estimate }] }) =>
        estimate && [estimate.value, estimate.interval.low, estimate.interval.high, estimate.n],
    );
    const near = (digits, ...values) => values.map((value) => expect.closeTo(value, digits));
    expect(numbers).toEqual([
      near(6, 0.4954955, 0.4421534, 0.5489403, 333),
      near(1, 37.1650779, 33.57, 40.86, 274),
      near(6, 49.6855664, 46.698918, 52.6722148, 342),
      near(6, 1310.9057629, 1214.6984394, 1407.1130863, 131),
      near(6, 32.4259836, -85.5328378, 150.384805, 219),
      undefined,
    ]);
    const own = messages.filter(
      ({ group, severity }) => ['evidence', 'claim-map'].includes(group) && severity !== 'info',
    );
    expect(own.map(({ rule }) => rule)).toEqual(['data-missing']);
  });

  it.each([
    ['color=species', '', 1],
    ['facet=species', '', 1],
    ['color=sex', '', 0],
    ['color=species', ', within: species', 0],
  ])(
    "reverse the slope of their bills under the directive's %s%s %i times",
    async (attribute, keys, count) => {
      const { found } = await lint({
        'figure_inputs/t.csv': readText(shared('penguins', 'figure_inputs', 'penguins.csv')),
        [claimsFile]: claimText(
          'C1: It holds',
          `data: t.csv\ncheck: {estimate: slope, of: bill_depth_mm, against: bill_length_mm${keys}}`,
        ),
        'manuscript.qmd': `:::figure<claim=C1,${attribute}>\n:::\n`,
      });
      expect(found('pooled-reversal')).toHaveLength(count);
    },
  );
});
