import { describe, expect, it } from 'vitest';
import { setKeys } from '../../src/review/yaml-edit.js';

describe('setKeys', () => {
  it.each([
    ['no figure yet', 'data: a.csv # raw\n', 'data: a.csv # raw\nfigure:\n  type: box\n'],
    ['an empty block', '', 'figure:\n  type: box\n'],
    ['an empty figure', 'figure:\nmeans: So.\n', 'figure: {type: box}\nmeans: So.\n'],
    [
      'a block',
      'figure:\n    x: a # kept\nmeans: So.\n',
      'figure:\n    x: a # kept\n    type: box\nmeans: So.\n',
    ],
    ['a flow map', 'figure: { x: a }\n', 'figure: { x: a, type: box }\n'],
    ['an old value', 'figure:\n  type: bar # why\n  x: a\n', 'figure:\n  type: box # why\n  x: a\n'],
    [
      'a nested last key',
      'figure:\n  labels:\n    x: A\n\n# end\n',
      'figure:\n  labels:\n    x: A\n  type: box\n\n# end\n',
    ],
  ])('changes only the key, with %s', (title, before, after) => {
    expect(setKeys(before, ['figure'], { type: 'box' }, '\n')).toBe(after);
    const windows = (text) => text.replaceAll('\n', '\r\n');
    expect(setKeys(windows(before), ['figure'], { type: 'box' }, '\r\n')).toBe(windows(after));
  });

  it("keeps the author's other labels, and text as text on one line", () => {
    const labels = { y: 'Mass\n```\ncheck', color: 'true' };
    expect(setKeys('figure:\n  labels:\n    x: Mine\n    y: Old\n', ['figure'], { labels }, '\n')).toBe(
      'figure:\n  labels:\n    x: Mine\n    y: "Mass\\n```\\ncheck"\n    color: "true"\n',
    );
  });
});
