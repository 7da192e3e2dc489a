import { expect, it } from 'vitest';
import { sentencesOf, tokensOf } from '../../src/language/tokens.js';

it.each([
  [['Mass is 3.5 kg.', 'It rises.']],
  [['Gorman et al. (2014) weighed them, e.g. Gentoo.', 'See Fig. 2.']],
  [['Growth of E. coli slows.', 'mRNA decays.']],
  [['It holds (see below. Or above).', 'So $x. Y$ and `a. B` stay whole [@a, p. 3].']],
  [['Does it rise?', '“It does.”', 'Yes']],
])('divides %j', (sentences) => {
  expect(sentencesOf(sentences.join(' ')).map(({ text }) => text)).toEqual(sentences);
});

it('keeps maths, code, shortcodes, references and compounds whole', () => {
  const texts = [
    '$a + b$',
    '`r n`',
    '{{< claim C1 value >}}',
    '[see @a; @b]',
    '@fig-a',
    'wild-type',
    '1,310.5',
    '37%',
  ];
  expect(tokensOf(texts.join(' ')).map(({ text }) => text)).toEqual(texts);
});
