import { describe, expect, it } from 'vitest';
import { countOf, inSentence, suggest } from '../../src/base/words.js';

describe('words', () => {
  it.each([
    ['speices', ' Did you mean `species`?'],
    ['mass', ' Did you mean `body_mass_g`?'],
    ['zzzzzz', ' The choices are `species` and `body_mass_g`.'],
  ])('suggests for %s', (typed, hint) => expect(suggest(typed, ['species', 'body_mass_g'])).toBe(hint));

  it('counts', () => {
    expect([0, 1, 1234567].map((n) => countOf(n, 'row'))).toEqual(['0 rows', '1 row', '1,234,567 rows']);
  });

  it.each([
    ['Body mass', 'body mass'],
    ['DNA yield', 'DNA yield'],
    ['Hb', 'Hb'],
    ['Age', 'age'],
    ['Reynolds number', 'Reynolds number'],
    ["Young's modulus", "Young's modulus"],
    ['Von Mises stress', 'Von Mises stress'],
  ])('puts %s inside a sentence', (label, words) => expect(inSentence(label)).toBe(words));
});
