import { expect, it } from 'vitest';
import { statesFinding } from '../../src/language/statement.js';
import { claims, descriptions } from './titles.js';

const titleCase = (text) => text.replace(/(?<=^| )\p{Ll}(?=\p{Ll}{2})/gu, (letter) => letter.toUpperCase());

it.each([
  'Body mass rises with flipper length.',
  'Gentoo penguins outweigh Adélie penguins.',
  'Female Gentoo penguins outweigh female Adélie penguins by {{< claim C3 value >}}.',
  'Loss of Rab5 impairs growth in mice.',
  'Warming increased seedling mortality.',
  'Mortality fell after the reform.',
  'The gap holds among females alone.',
  'Body mass does not separate the two species.',
  'Simulation results: bias shrinks as $n$ grows.',
  'Birds that arrive early are heavier.',
  'The plot shows that Gentoo penguins are heavy.',
  'Mutants show reduced growth.',
  'Gentoo penguins weigh more than Adélie penguins.',
  'Adding noise hurts accuracy.',
  'Sea ice retreats in spring.',
  'Bill depth varies across islands.',
  'The model fits the data well.',
  'Accuracy plateaus after ten epochs.',
  'Larger models generalise better.',
  'The curves converge at high doses.',
])('takes "%s" for a finding, in any case', (sentence) => {
  expect([sentence, titleCase(sentence)].map(statesFinding)).toEqual([true, true]);
});

it.each([
  'Body mass by species.',
  'Changes in body mass over time.',
  'Simulation results for three sample sizes.',
  'Map showing where the birds were caught.',
  'Proteins that bind the receptor.',
  'Mass plotted against flipper length.',
  'Number of reads across four centres.',
  'The plot shows body mass by species.',
  'Points represent single birds.',
  'Body mass is shown for each species.',
  'Rates were measured daily.',
  'We plot the fitted line.',
  'How heavy are Gentoo penguins?',
  'Growth curves (lines are fits).',
  '',
  '"."',
])('takes "%s" for a description, in any case', (sentence) => {
  expect([sentence, titleCase(sentence)].map(statesFinding)).toEqual([false, false]);
});

it.each([String, titleCase])('tells titles from many fields apart (%#)', (spell) => {
  const share = (titles) => titles.filter((title) => !statesFinding(spell(title))).length / titles.length;
  expect(share(descriptions)).toBeGreaterThanOrEqual(0.95);
  expect(share(claims)).toBeLessThanOrEqual(0.1);
});
