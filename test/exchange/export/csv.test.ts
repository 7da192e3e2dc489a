import { describe, expect, it } from 'vitest';
import { toCsv } from '../../../src/exchange/export/csv.js';

describe('CSV for a spreadsheet', () => {
  it.each([
    ['=1+1', "'=1+1"],
    ['+A1', "'+A1"],
    ['-2+3', "'-2+3"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' =1', "' =1"],
    ['\t1', `"'\t1"`],
    ['＝1', "\ufeff'＝1"],
    ['-5', '-5'],
    ['-1.5e-3', '-1.5e-3'],
    [-0.1 - 0.2, '-0.30000000000000004'],
    ['a "b", c\nd', '"a ""b"", c\nd"'],
    [NaN, '""'],
    [null, '""'],
  ])('writes %j as %j', (cell, written) => {
    expect(toCsv([[cell]])).toBe(`${written}\r\n`);
  });
});
