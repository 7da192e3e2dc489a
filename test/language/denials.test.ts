import { expect, it } from 'vitest';
import { denies } from '../../src/language/denials.js';

it.each([
  ['The gap holds among females', 'The gap vanishes among females.', true],
  ['The gap holds among females', 'Among females the gap does not persist.', true],
  ['The gap holds among females', 'The gap does not vanish among females.', false],
  ['The gap holds among females', 'The gap vanishes among chicks.', false],
  ['The gap holds among females', 'We asked whether the gap vanishes among females.', false],
  ['Most treated mice respond', 'Only a minority of the treated mice responded (@fig-a).', true],
  ['Most treated mice respond', 'Few untreated mice respond.', false],
  ['Most treated mice respond', 'Few treated mice did not respond.', false],
])('holds "%s" against "%s": %s', (claimed, text, expected) => {
  expect(denies(claimed, text)).toBe(expected);
});
