import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatAt, formatField, formatNumber } from '../../src/prose/numbers.js';

function checkOf([value, low, high], unit, spec = {}) {
  const interval = low === undefined ? undefined : { low, high };
  return {
    spec: { estimate: 'mean', ...spec },
    estimate: { value, interval, intervalName: '95% CI', unit, n: 12345 },
  };
}

it.each([
  ['1,310 g (95% CI 1,210 to 1,410 g)', [1310.906, 1214.698, 1407.113], 'g'],
  ['37% (95% CI 34% to 41%)', [37.165, 33.571, 40.856], '%'],
  ['49.7 g/mm (95% CI 46.7 to 52.7 g/mm)', [49.686, 46.699, 52.672], 'g/mm'],
  ['30 g (95% CI −90 to 150 g)', [32.426, -85.533, 150.385], 'g'],
  ['50% (95% CI 44% to 55%)', [0.4955, 0.44215, 0.54894], '%', { estimate: 'proportion' }],
  ['2.0 (95% CI 1.7 to 2.3)', [2, 1.7, 2.3]],
  ['0.0 (95% CI −0.5 to 0.5)', [-0.004, -0.504, 0.496]],
  ['21.5 °C (95% CI 20.0 to 23.0 °C)', [21.5, 20, 23], '°C'],
  ['0.0000123 (95% CI 0.0000113 to 0.0000133)', [1.23e-5, 1.13e-5, 1.33e-5]],
  ['1.23e−9 (95% CI 1.13e−9 to 1.33e−9)', [1.23e-9, 1.13e-9, 1.33e-9]],
  ['5.0 (95% CI 0.2 to 120.0)', [5, 0.2, 120], undefined, { estimate: 'ratio' }],
  ['37.17% (95% CI 33.57% to 40.86%)', [37.1651, 33.571, 40.856], '%', { digits: 4 }],
  ['2 (95% CI 2 to 2)', [2, 2 - 4e-16, 2 + 4e-16]],
  ['12,300', [12345.6]],
  ['12,346', [12346], undefined, { estimate: 'count' }],
  ['10.0', [9.996]],
  ['2.5', [2.5]],
  ['0', [0]],
])('prints %s', (text, numbers, unit, spec) => {
  expect(formatField(checkOf(numbers, unit, spec), 'result')).toBe(text);
});

it('prints each field', () => {
  const check = checkOf([-1.58, -2.46, -0.7], 'h');
  expect(['value', 'size', 'low', 'high', 'interval', 'n'].map((field) => formatField(check, field))).toEqual(
    [...['−1.6 h', '1.6 h', '−2.5 h', '−0.7 h', '95% CI −2.5 to −0.7 h', '12,345']],
  );
});

it('rounds a typed half away from zero, whatever its binary form', () => {
  expect([formatAt(1.005, -2), formatAt(-2.5, 0), formatAt(0.285, -2), formatAt(1250, 2)]).toEqual([
    '1.01',
    '−3',
    '0.29',
    '1,300',
  ]);
});

it('prints any number to within half of its last digit', () => {
  const nearby = (value) => {
    const printed = Number(formatNumber(value).replaceAll('−', '-').replaceAll(',', ''));
    return Math.abs(printed - value) <= Math.abs(value) * 0.0050001;
  };
  const sizes = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  fc.assert(
    fc.property(sizes, (size) => nearby(size) && nearby(-size)),
    { seed: 1, numRuns: 2000 },
  );
});
