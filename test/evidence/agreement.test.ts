import fs from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';
import { claimsFile, claimText, lint, tryCheck } from './paper.js';

const fixture = (name) => fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const { cases } = JSON.parse(fixture('expected.json'));

const relativeError = (found, wanted) => Math.abs(found - wanted) / Math.abs(wanted);

describe('SciPy and statsmodels', () => {
  let claims;
  beforeAll(async () => {
    const map = cases.map(({ check }, index) =>
      claimText(`C${index}: It holds`, `data: animals.csv\ncheck: ${JSON.stringify(check)}`),
    );
    ({ claims } = await lint({
      'figure_inputs/animals.csv': fixture('animals.csv'),
      [claimsFile]: map.join(''),
    }));
  });

  it.each(cases.map((wanted, index) => [JSON.stringify(wanted.check), wanted, index]))(
    'agree on %s',
    (title, wanted, index) => {
      const { value, interval, n } = claims[index].checks[0].estimate;
      expect(n).toBe(wanted.n);
      expect(relativeError(value, wanted.value)).toBeLessThan(1e-10);
      if (wanted.low === undefined) return expect(interval).toBeUndefined();
      expect(relativeError(interval.low, wanted.low)).toBeLessThan(1e-10);
      expect(relativeError(interval.high, wanted.high)).toBeLessThan(1e-10);
    },
  );
});

describeShared('published values', () => {
  const estimateOn = async (name, check) =>
    (await tryCheck(readText(shared('corpus', 'data', name)), check)).estimate;
  const columnOf = (name) => readText(shared('corpus', 'data', name)).split(/\r?\n/)[0];

  it.each([
    ['Lew', -177.435, 277.332168044316, 10],
    ['Lottery', 518.95871559633, 291.699727470969, 10],
    ['Mavro', 2.001856, 0.000429123454003053, 10],
    ['Michelso', 299.8524, 0.0790105478190518, 10],
    ['NumAcc1', 10000002, 1, 10],
    ['NumAcc2', 1.2, 0.1, 10],
    ['NumAcc3', 1000000.2, 0.1, 8],
    ['NumAcc4', 10000000.2, 0.1, 8],
  ])("agree with NIST's %s", async (name, mean, sd, digits) => {
    const file = `nist/${name}.csv`;
    const of = `of: ${columnOf(file)}`;
    expect(relativeError((await estimateOn(file, `estimate: mean, ${of}`)).value, mean)).toBeLessThan(1e-14);
    expect(relativeError((await estimateOn(file, `estimate: sd, ${of}`)).value, sd)).toBeLessThan(
      10 ** -digits,
    );
  });

  it("agree with NIST's Norris", async () => {
    const { value, interval } = await estimateOn('nist/Norris.csv', 'estimate: slope, of: y, against: x');
    const t34 = 2.0322445093177186;
    expect(relativeError(value, 1.00211681802045)).toBeLessThan(1e-13);
    expect(relativeError((interval.high - value) / t34, 0.000429796848199937)).toBeLessThan(1e-10);
  });

  it.each([
    [
      'sleep.csv',
      'estimate: difference, of: extra, by: group, groups: [1, 2]',
      [-1.58, -3.3654832, 0.2054832],
    ],
    [
      'sleep.csv',
      'estimate: difference, of: extra, by: group, groups: [1, 2], paired: ID',
      [-1.58, -2.4598858, -0.7001142],
    ],
    ['anscombe.csv', 'estimate: slope, of: y1, against: x1', [0.5000909, 0.2333701, 0.7668117]],
  ])('agree with R on %s: %s', async (name, check, wanted) => {
    const { value, interval } = await estimateOn(name, check);
    expect([value, interval.low, interval.high]).toEqual(wanted.map((number) => expect.closeTo(number, 6)));
  });
});
