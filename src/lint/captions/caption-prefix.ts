import type { Edit, Finding } from '../../base/problem.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';
import { typedPrefix, writtenCaptions, type WrittenCaption } from './captions.js';

/** Takes the prefix out of the source, with any emphasis that holds nothing else. */
function removal({ figure, written }: WrittenCaption, prefix: string): Edit[] | undefined {
  const words = prefix.replace(/[\s.:|–—-]+$/, '');
  const { file, start } = written.locate(0, words.length);
  const source = figure.document.sources.find(({ path }) => path === file)?.text;
  // "Figure S1" says more than Quarto's own number does, and a caption that is only a prefix would be lost.
  if (
    start === undefined ||
    !source?.startsWith(words, start) ||
    !/^fig\w*\W*[\d.]*$/i.test(words) ||
    prefix === written.text
  )
    return undefined;
  const opener = /[*_]*$/.exec(source.slice(Math.max(0, start - 3), start))![0];
  const end = start + words.length;
  const [tail, closer] =
    /^(?: ?[.:|–—-]+)?([*_]*)(?: ?[.:|–—-]+)?[ \t]+/.exec(source.slice(end, end + 20)) ?? [];
  // Emphasis that ends here must have begun with the prefix, or its other half would be left behind.
  if (!tail || (closer && closer.length !== opener.length)) return undefined;
  return [{ file, start: closer ? start - opener.length : start, end: end + tail.length, text: '' }];
}

function prefixIn(caption: WrittenCaption): Finding[] {
  const prefix = typedPrefix.exec(caption.written.text)?.[0];
  if (!prefix || !caption.figure.id?.startsWith('fig-')) return [];
  const fix = removal(caption, prefix);
  return [
    {
      place: caption.written.locate(0, prefix.trimEnd().length),
      message: `The caption starts with “${prefix.trim()}”, and Quarto puts its own number before that. Remove it.`,
      ...(fix && { fix }),
    },
  ];
}

export const captionPrefix: Rule = {
  id: 'caption-prefix',
  severity: 'warning',
  summary: 'A caption starts with a typed “Figure N”.',
  details:
    'Quarto numbers each figure that has a `fig-` label, so this prints as “Figure 1: Figure 1.”, and the typed number ' +
    'goes stale when figures move. `--fix` removes a plain prefix, and leaves one such as “Figure S1” to you.',
  examples: [
    {
      title: 'A typed number',
      files: manuscriptOf(imageOf('**Figure 1.** Gentoo penguins are heavy.')),
      findings: [
        {
          line: 1,
          message:
            'The caption starts with “Figure 1.”, and Quarto puts its own number before that. Remove it.',
        },
      ],
      fixed: manuscriptOf(imageOf('Gentoo penguins are heavy.')),
    },
    {
      title: 'A figure that Quarto does not number',
      files: manuscriptOf('![Figure S1. Gentoo penguins are heavy.](mass.png)'),
      findings: [],
    },
  ],
  check: ({ paper }) => writtenCaptions(paper).flatMap(prefixIn),
};
