import { describe, expect, it } from 'vitest';
import { parquetOf } from '../tables/files.js';
import { claimsFile, claimText, lint, tryCheck } from './paper.js';

const ab = 'of: y, by: g, groups: [a, b]';
const line = 'of: y, against: x';
const csvOf = (rows) => `${rows.replaceAll(' ', '\n')}\n`;

describe('rows that cannot answer a check', () => {
  it.each([
    ['y 5', 'mean, of: y', /only 1 row, so there is no interval/],
    ['y 5 5 5', 'mean, of: y', /`y` does not vary/],
    ['y,g ,a ,b', 'mean, of: y', /Every row of t.csv lacks a value of `y`/],
    ['y', 'mean, of: y', /t.csv has no rows/],
    ['y 1 2', 'mean, of: y, where: {y: {min: 5}}', /No row of t.csv passes `where`/],
    ['y,id 1,a 2,a', 'mean, of: y, per: id', /only 1 unit of `id`/],
    ['y 1e308 -1e308 1e308', 'sd, of: y', /too large to compute/],
    ['y 1e308 -1e308 1e308', 'mean, of: y', /too extreme to compute/],
    ['y 5', 'sd, of: y', /a standard deviation needs 2/],
    ['y 1 2 3 4 5', 'median, of: y', /only 5 rows, and the interval of this median needs 6/],
    ['g,y a,1 a,2 b,', `difference, ${ab}`, /The group `b` is empty/],
    ['g,y a,1 a,2 b,3', `difference, ${ab}`, /group `b` has only 1 row/],
    ['g,y a,1 a,1 b,3 b,3', `difference, ${ab}`, /does not vary in either group/],
    ['g,y a,1 a,2 b,-1 b,1', `ratio, ${ab}`, /group `b` is zero, and it is the denominator/],
    ['g,y a,-1 a,-2 b,1 b,2', `percent-change, ${ab}`, /group `a` is negative/],
    ['g,y,id a,1,1 b,2,2', `difference, ${ab}, paired: id`, /there are no pairs/],
    ['g,y,id a,1,1 b,2,1', `difference, ${ab}, paired: id`, /only 1 pair/],
    [
      'g,y,id a,1.1,1 b,1.2,1 a,2.2,2 b,2.3,2',
      `difference, ${ab}, paired: id`,
      /does not vary from pair to pair/,
    ],
    ['x,y 1,1 1,2 1,3', `slope, ${line}`, /`x` does not vary, so there is no slope/],
    ['x,y 1,1 2,3', `slope, ${line}`, /which a line always fits exactly/],
    ['x,y,g 1,1,a 2,3,b', `slope, ${line}, within: g`, /does not vary within any group of `g`/],
    ['x,y 1,2 2,2 3,2 4,2', `correlation, ${line}`, /`y` does not vary, so there is no correlation/],
    ['x,y 1,1 2,3 3,2', `correlation, ${line}`, /the interval of this correlation needs 4/],
    ['x,y 0,1 2,3', `mape, ${line}`, /`x` is zero in 1 row/],
    ['x,y 1,2 2,3 3,4 4,5 5,6', `rmse, ${line}`, /The errors vary too little/],
  ])('%j are inconclusive for the %s, and the cause is named', async (rows, check, cause) => {
    const { claim, said, paper } = await tryCheck(csvOf(rows), `estimate: ${check}, expect: above 0`, {
      'manuscript.qmd': ':::figure<claim=C1>\n:::\n',
    });
    expect(claim.verdict).toBe('inconclusive');
    expect(said.filter((text) => text.startsWith('claim-inconclusive'))).toEqual([
      expect.stringMatching(cause),
    ]);
    const [{ caption, alt, stubs }] = paper.figures;
    const words = [claim.statement, caption, alt, stubs.map((stub) => ({ ...stub, claim: null })), said];
    expect(JSON.stringify(words)).not.toMatch(/NaN|Infinity|undefined|∞/);
  });

  it('are judged by their value under `interval: none`', async () => {
    const { verdict, said } = await tryCheck(
      'y\n5\n',
      'estimate: mean, of: y, interval: none, expect: above 4',
    );
    expect([verdict, said]).toEqual(['supported', []]);
  });
});

describe('a verdict', () => {
  // The mean is 2, and its interval runs from −0.484 to 4.484.
  it.each([
    ['above -1', 'supported'],
    ['above 0', 'inconclusive'],
    ['above 4.48', 'inconclusive'],
    ['above 4.49', 'contradicted'],
    ['Below 5', 'supported'],
    ['at most −0.5', 'contradicted'],
    ['between -0.5 and 4.5', 'supported'],
    ['between 1 and 3', 'inconclusive'],
    ['near 2 within 2.5', 'supported'],
    ['near 1e1 within 5', 'contradicted'],
  ])('on the whole interval for `%s` is %s', async (wanted, verdict) => {
    expect((await tryCheck('y\n1\n2\n3\n', `estimate: mean, of: y, expect: ${wanted}`)).verdict).toBe(
      verdict,
    );
  });

  it.each([
    ['above 0.3', 'contradicted'],
    ['at least 0.3', 'supported'],
    ['below 0.3', 'contradicted'],
    ['at most 0.3', 'supported'],
    ['near 0.4 within 0.1', 'supported'],
  ])('on 0.1 + 0.2 for `%s` is %s', async (wanted, verdict) => {
    expect((await tryCheck('y\n0.1\n0.2\n', `estimate: sum, of: y, expect: ${wanted}`)).verdict).toBe(
      verdict,
    );
  });

  it('is explained with the digits that decide it', async () => {
    const { said } = await tryCheck('y\n24.996\n', 'estimate: max, of: y, expect: at least 25');
    expect(said).toEqual([expect.stringContaining('gives 24.996.')]);
  });

  it("is the worst of a claim's checks, each of which has its fields", async () => {
    const checks = [
      '{name: top, estimate: max, of: y, expect: above 2}',
      '{name: rows, estimate: count}',
      '{name: other, data: u.csv, estimate: min, of: y, expect: above 20}',
    ];
    const { claims, found } = await lint({
      'figure_inputs/t.csv': 'y\n1\n3\n',
      'figure_inputs/u.csv': 'y\n10\n30\n',
      [claimsFile]: claimText(
        'C1: {{value}}, {{rows.value}} and {{other}}',
        `data: t.csv\ncheck:\n  - ${checks.join('\n  - ')}`,
      ),
    });
    expect(claims[0]).toMatchObject({ verdict: 'contradicted', statement: '3, 2 and 10' });
    expect(claims[0].checks.map(({ verdict }) => verdict)).toEqual(['supported', 'untested', 'contradicted']);
    expect(found('claim-contradicted')).toMatchObject([
      { place: { line: 8 }, message: expect.stringMatching(/^The check `other` of C1/) },
    ]);
  });
});

describe('the rows of a check', () => {
  it('leave out and count those that lack a value or a group', async () => {
    const { estimate } = await tryCheck(
      csvOf('g,y a,1 a,3 a, b,5 b,9 ,7 c, c,1'),
      `estimate: difference, ${ab}`,
    );
    expect(estimate).toMatchObject({ value: -5, n: 4, sample: { leftOut: 2, rows: 4 } });
    expect(estimate.sample.table.rowCount).toBe(4);
  });

  it('name an id that has no partner', async () => {
    const rows = 'g,y,id a,1,p b,2,p a,2,q b,5,q a,9,r ,1,s';
    const { estimate, said } = await tryCheck(csvOf(rows), `estimate: difference, ${ab}, paired: id`);
    expect(estimate).toMatchObject({ value: -2, n: 2, sample: { leftOut: 2 } });
    expect(said).toEqual([expect.stringContaining('has no partner in the other group: `r`')]);
  });

  it('refuse an id that repeats within a group', async () => {
    const { said } = await tryCheck(
      csvOf('g,y,id a,1,p a,3,p b,2,p'),
      `estimate: difference, ${ab}, paired: id`,
    );
    expect(said).toEqual([
      expect.stringMatching(/^claim-syntax: `id` is `p` more than once in the group `a`.*`per: id`/),
    ]);
  });

  it.each([
    ['{min: 2024-02-01}', 14],
    ['{max: 2024-02-29}', 7],
    ['{min: 2024, max: 2024-02}', 6],
    ['2023-12-31', 1],
  ])('are selected by the date %s', async (dates, sum) => {
    const csv = 'day,y\n2023-12-31,1\n2024-02-01,2\n2024-02-29 18:00,4\n2024-03-01,8\n';
    expect((await tryCheck(csv, `estimate: sum, of: y, where: {day: ${dates}}`)).estimate.value).toBe(sum);
  });

  it.each(['0.1', '{max: 0.1}'])('are selected by %s in a 32-bit column', async (dose) => {
    const { estimate } = await tryCheck(
      await parquetOf('SELECT unnest([0.1, 0.1, 0.2])::FLOAT AS dose'),
      `estimate: count, where: {dose: ${dose}}`,
    );
    expect(estimate.value).toBe(2);
  });

  it('give a slope on dates by the day', async () => {
    const { claim } = await tryCheck(
      csvOf('x,mass_kg 2024-01-01,1 2024-01-03,2 2024-01-05,3'),
      'estimate: slope, of: mass_kg, against: x',
    );
    expect(claim.statement).toMatch(/^It is 0.5 kg\/day/);
  });
});

describe('a reported result', () => {
  const models = csvOf('term,b,lo,hi,size age,0.31,0.12,0.5,120 sex,-1,-2,0.4,118');
  const check = 'estimate: reported, of: b, interval: [lo, hi]';

  it('is read from one row, and has an n only where one is named', async () => {
    const { claim, estimate } = await tryCheck(
      models,
      `${check}, where: {term: age}, interval-name: 89% HDI, expect: above 0`,
    );
    expect(claim).toMatchObject({ verdict: 'supported', statement: 'It is 0.31 (89% HDI 0.12 to 0.50)' });
    expect(estimate.n).toBeUndefined();
    expect((await tryCheck(models, `${check}, where: {term: sex}, n: size`)).estimate.n).toBe(118);
  });

  it.each([
    ['0.5,0.02,12', '0.50 (95% CI 0.02 to 12.00)'],
    ['1.4,0.2,9.8', '1.4 (95% CI 0.2 to 9.8)'],
    ['2.675,0.001,5.3', '2.7 (95% CI 0.0 to 5.3)'],
  ])('prints %s as %s, so that an odds ratio keeps its side of 1', async (row, printed) => {
    expect((await tryCheck(`b,lo,hi\n${row}\n`, check)).claim.statement).toBe(`It is ${printed}`);
  });

  it('is doubted where it lies outside its own interval', async () => {
    expect((await tryCheck('b,lo,hi\n1.65,0.2,0.8\n', check)).said).toEqual([
      expect.stringMatching(/^data-contract: `b` is 1.65, which lies outside its interval, 0.2 to 0.8/),
    ]);
  });

  it.each([
    [check, /read from one row, but t.csv has 2 rows/],
    ['estimate: reported, of: b, interval: [hi, lo], where: {term: age}', /runs backwards/],
  ])('is refused for %s', async (wrong, message) => {
    expect((await tryCheck(models, wrong)).said).toEqual([expect.stringMatching(message)]);
  });
});
