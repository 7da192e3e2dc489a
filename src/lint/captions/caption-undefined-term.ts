import { listOf } from '../../base/words.js';
import { undefinedAbbreviations } from '../../language/abbreviations.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';
import { writtenCaptions } from './captions.js';

export const captionUndefinedTerm: Rule = {
  id: 'caption-undefined-term',
  severity: 'info',
  summary: 'A caption uses an abbreviation that it does not spell out.',
  details:
    'A reader of the captions has not seen the definitions in the text. Spell each abbreviation out, as “body ' +
    'condition index (BCI)” or “BCI, body condition index”. Familiar ones such as DNA pass, and so do names with digits.',
  wording: true,
  examples: [
    {
      title: 'An abbreviation alone',
      files: manuscriptOf(imageOf('Gentoo penguins have the highest BCI.')),
      findings: [{ line: 1, message: 'The caption does not say what BCI stands for. Spell it out here.' }],
    },
    {
      title: 'One that is spelt out',
      files: manuscriptOf(imageOf('Gentoo penguins have the highest body condition index (BCI).')),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    writtenCaptions(paper).flatMap(({ written, text }) => {
      const terms = undefinedAbbreviations(written.text, text);
      if (terms.length === 0) return [];
      const at = written.text.search(new RegExp(`\\b${terms[0]}s?\\b`));
      const [stand, them] = terms.length > 1 ? ['stand', 'them'] : ['stands', 'it'];
      return {
        place: written.locate(at, at + terms[0]!.length),
        message: `The caption does not say what ${listOf(terms)} ${stand} for. Spell ${them} out here.`,
      };
    }),
};
