import type { Rule } from '../rule.js';
import { drawnFigures, someOf } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

function described(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return /\p{C}/u.test(character) ? code : `“${character}” (${code})`;
}

export const missingGlyph: Rule = {
  id: 'missing-glyph',
  severity: 'warning',
  summary: 'No font has a character of a label, so it prints as an empty box.',
  details:
    'The fonts that figlint ships cover Latin, Greek, Cyrillic and common symbols. Other characters, such as Chinese, come from the fonts that are installed. The figure is drawn again once a font is added.',
  examples: [
    {
      title: 'A character that no font has',
      files: paperWith(`${scatter}\nlabels: {x: "Day \\u0378"}`),
      findings: [
        {
          line: 1,
          message:
            'No font can draw U+0378 in @fig-c1. Install a font that can, such as one of the Noto family, or change the text.',
        },
      ],
    },
    { title: 'Greek and symbols', files: paperWith(`${scatter}\nlabels: {x: Δt ± 1 (µs)}`), findings: [] },
  ],
  check: (context) =>
    drawnFigures(context)
      .filter(({ measurements }) => measurements.missingGlyphs.length > 0)
      .map(({ name, measurements, finding }) =>
        finding(
          `No font can draw ${someOf(measurements.missingGlyphs.map(described))} in ${name}. ` +
            'Install a font that can, such as one of the Noto family, or change the text.',
        ),
      ),
};
