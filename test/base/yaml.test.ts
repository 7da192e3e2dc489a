import { describe, expect, it } from 'vitest';
import { parseLimits } from '../../src/base/limits.js';
import { sourceOf } from '../../src/base/source.js';
import { readYaml } from '../../src/base/yaml.js';

const read = (text, start) => readYaml(sourceOf('a.md', text), parseLimits(), start);

describe('readYaml', () => {
  it.each(['\n', '\r\n', '\r'])('places keys and values in the file around the block (%j)', (ending) => {
    const text = ['Prose', 'check:', '  of: mass', '  groups: [a, b]'].join(ending);
    const block = read(text, text.indexOf('check'));
    expect(block.value).toEqual({ check: { of: 'mass', groups: ['a', 'b'] } });
    expect(block.locate(['check', 'of'])).toMatchObject({ line: 3, column: 7 });
    expect(block.locate(['check', 'of'], 'key')).toMatchObject({ line: 3, column: 3 });
    expect(block.locate(['check', 'groups', 1])).toMatchObject({ line: 4, column: 15 });
    expect(block.locate(['check', 'absent'])).toMatchObject({ line: 2, column: 1 });
  });

  it('reports a key given twice, at the second', () => {
    const { value, errors } = read('of: a\nby: b\nof: c\n');
    expect(value).toBeUndefined();
    expect(errors).toMatchObject([{ place: { line: 3, column: 1 } }]);
  });

  it('refuses a value that holds itself, and lets an anchor be used beside itself', () => {
    expect(read('a: &a\n  b: *a\n').errors).toMatchObject([{ place: { line: 2, column: 6 } }]);
    expect(read('a: &a {b: 1}\nc: {<<: *a, d: *a}\n').value.c).toEqual({ b: 1, d: { b: 1 } });
  });

  it.each(['['.repeat(70) + ']'.repeat(70), '['.repeat(5000), '{a: '.repeat(50_000), '- '.repeat(50_000)])(
    'refuses deep nesting, by the name of the limit (%#)',
    (text) => expect(read(text).errors[0].message).toContain('`nesting`'),
  );

  it('refuses aliases that multiply, by the name of the limit', () => {
    const levels = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}]`);
    expect(read(['k0: &k0 x', ...levels].join('\n')).errors[0].message).toContain('`yaml-aliases`');
  });
});
