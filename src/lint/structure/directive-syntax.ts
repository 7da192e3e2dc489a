import { claimsOf, heavier, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';

const paperOf = (...blocks: string[]): Record<string, string> => ({
  ...manuscriptOf(...blocks),
  ...claimsOf(heavier),
});

export const directiveSyntax: Rule = {
  id: 'directive-syntax',
  severity: 'error',
  summary: 'A figure directive is written so that Pandoc would misread it.',
  details:
    'After `:::` Pandoc takes one word with no spaces, or attributes in braces. The fence needs a blank line above it ' +
    'and a closing `:::`, and YAML in its body needs a fence of its own. Otherwise the directive is printed as text, or ' +
    'swallows what follows. `--fix` makes each repair whose meaning is beyond doubt. A mistake in the spec of a ' +
    'directive is reported here too.',
  examples: [
    {
      title: 'Spaces in the opening fence',
      files: paperOf(':::figure<claim = C1>\n:::'),
      findings: [
        {
          line: 1,
          message:
            'This directive has a space in it, so Pandoc reads it as plain text. Write `:::figure<claim=C1>`.',
        },
      ],
      fixed: manuscriptOf(':::figure<claim=C1>\n:::'),
    },
    {
      title: 'No closing fence',
      files: paperOf(':::figure<claim=C1>', 'The text goes on.'),
      findings: [
        {
          line: 1,
          message:
            'This directive is never closed, so Pandoc takes all that follows for its body. Add a line of `:::` after it.',
        },
      ],
      fixed: manuscriptOf(':::figure<claim=C1>\n:::', 'The text goes on.'),
    },
    {
      title: 'No blank line above',
      files: paperOf('Gentoo penguins are heavy.\n:::figure<claim=C1>\n:::'),
      findings: [
        {
          line: 2,
          message:
            'This directive follows text directly, so Pandoc reads it as more text. Put a blank line above it.',
        },
      ],
      fixed: manuscriptOf('Gentoo penguins are heavy.', ':::figure<claim=C1>\n:::'),
    },
    {
      title: 'A directive inside a callout',
      files: paperOf('::: {.callout-note}\n:::figure<claim=C1>\n:::\n:::'),
      findings: [],
    },
  ],
};
