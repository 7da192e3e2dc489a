import { describe, expect, it } from 'vitest';
import { agreement } from '../../src/language/agreement.js';
import { assertionsOf } from '../../src/language/assertions.js';

const cases = {
  'Gentoo penguins are 37% heavier than Adélie penguins': {
    agrees: [
      'Adelie are lighter than Gentoo.',
      'Gentoo outweigh Adélie by 1,300 g.',
      'Adélie penguins are outweighed by Gentoo penguins.',
      'Adélie penguins weigh less than Gentoo penguins.',
      'Body mass is higher in Gentoo than in Adélie penguins.',
      'The mass of Adélie penguins is lower than that of Gentoo penguins.',
      'Compared with Gentoo penguins, Adélie penguins are less heavy.',
      'Gentoo are heavier than Adélie, although Gentoo chicks are lighter than Adélie adults.',
      'Gentoo Penguins Are Heavier Than Adélie Penguins',
      'Gentoo penguins are not only heavier than Adélie penguins but taller.',
    ],
    opposes: [
      'Gentoo penguins are lighter than Adélie penguins (@fig-c1).',
      'Gentoo penguins are {{< claim C1 value >}} lighter than Adélie penguins.',
      'Adélie penguins are heavier than Gentoo penguins.',
      'Adelie outweigh Gentoo.',
      'Gentoo penguins are not heavier than Adélie penguins.',
      "Gentoo penguins aren't heavier than Adélie penguins.",
      'Gentoo penguins are no heavier than Adélie penguins.',
      'In our sample, Gentoo birds weighed 37% less than Adélie birds.',
      'We found that Gentoo penguins have a lower body mass than Adélie penguins.',
      'Body mass was lower in Gentoo penguins than in Adélie penguins.',
      'Gentoo penguins are the lighter species.',
      'Gentoo penguins are lighter.',
      'Gentoo penguins are smaller than Adélie penguins.',
      'Gentoo and Adélie penguins do not differ in mass.',
      '@fig-c1 shows that Gentoo penguins are lighter than Adélie penguins.',
    ],
    unrelated: [
      'Gentoo penguins are not lighter than Adélie penguins.',
      'Adélie penguins are not heavier than Gentoo penguins.',
      'Gentoo penguins have shorter bills than Adélie penguins.',
      'Gentoo penguins have lower breeding success than Adélie penguins.',
      'Gentoo penguins are lighter than Emperor penguins.',
      'Gentoo penguins dive less often than Adélie penguins.',
      'Females are lighter than males.',
      'Gentoo females are lighter than Gentoo males.',
      'Female Gentoo penguins are lighter.',
      'If Gentoo penguins were lighter than Adélie penguins, they would dive less.',
      'We asked whether Gentoo penguins are lighter than Adélie penguins.',
      'Fewer Gentoo than Adélie penguins were weighed.',
      'We caught fewer Gentoo penguins than Adélie penguins.',
      'Gentoo penguins weigh less than 6 kg.',
      'Gentoo and Adélie penguins do not differ in diet.',
      'The variance of mass is lower in Gentoo than in Adélie penguins.',
    ],
  },
  'Body mass rises with flipper length': {
    agrees: [
      'Birds with longer flippers are heavier.',
      'Birds with shorter flippers are lighter.',
      'Heavier birds have longer flippers.',
      'Mass falls as flipper length decreases.',
      'Flipper length is positively correlated with body mass.',
      'Body mass increases by 49.7 g/mm with flipper length.',
      'The longer the flipper, the heavier the bird.',
    ],
    opposes: [
      'Body mass falls with flipper length.',
      'Body mass decreases with increasing flipper length.',
      'As flipper length increases, body mass declines.',
      'Birds with longer flippers are lighter.',
      'Body mass does not rise with flipper length.',
      'There is a negative correlation between flipper length and body mass.',
      'Body mass and flipper length are inversely related.',
      'Body mass is unrelated to flipper length.',
      'Mass falls by {{< claim C2 >}} (@fig-c2).',
    ],
    unrelated: [
      'Body mass falls with bill length.',
      'Body mass falls during the moult.',
      'Bill depth falls with flipper length.',
      'The error in body mass falls with flipper length.',
      'Body mass does not fall with flipper length.',
    ],
  },
  'The drug lowers blood pressure': {
    agrees: [
      'Blood pressure was reduced by the drug.',
      'Blood pressure was lower with the drug than with placebo.',
      'Removal of the drug raises blood pressure.',
    ],
    opposes: [
      'The drug raised blood pressure.',
      'The drug failed to reduce blood pressure.',
      'The drug had no effect on blood pressure.',
    ],
    unrelated: [
      'The drug raises heart rate.',
      'The drug improves blood pressure.',
      'Salt raises blood pressure.',
    ],
  },
  'Body mass does not separate Chinstrap from Adélie penguins': {
    agrees: ['Chinstrap and Adélie penguins are similar in mass.'],
    opposes: [
      'Chinstrap penguins are much heavier than Adélie penguins.',
      'Body mass separates Chinstrap from Adélie penguins.',
    ],
    unrelated: [
      'Chinstrap penguins are only 30 g heavier than Adélie penguins.',
      'Chinstrap penguins have longer bills than Adélie penguins.',
    ],
  },
  'Chinstrap penguins have longer bills than Adélie penguins': {
    agrees: [
      'Adélie bills are shorter than Chinstrap bills.',
      'Bill length is greater in Chinstrap than in Adélie penguins.',
    ],
    opposes: ['The bills of Chinstrap penguins are shorter than those of Adélie penguins.'],
    unrelated: [
      'Chinstrap penguins have shorter flippers than Adélie penguins.',
      'Chinstrap flippers are shorter than Adélie flippers.',
    ],
  },
  'Model A outperforms model B': {
    agrees: ['Model B performs worse than model A.'],
    opposes: ['Model B is better than model A.'],
    unrelated: ['Model A has a lower error than model B.'],
  },
};

describe.each(Object.entries(cases))('against "%s"', (claim, byVerdict) => {
  const rows = Object.entries(byVerdict).flatMap(([verdict, texts]) => texts.map((text) => [text, verdict]));
  it.each(rows)('"%s" %s', (text, verdict) => {
    expect(agreement(assertionsOf(claim), assertionsOf(text))).toBe(verdict);
  });
});
