import type { Finding } from '../../base/problem.js';
import { listOf } from '../../base/words.js';
import type { Float, Passage } from '../../manuscript/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';
import { writtenCaptions, type WrittenCaption } from './captions.js';

const alphabet = [...'abcdefghijkl'];
const run = String.raw`[a-l]\d?(?:(?: ?[,&–—-] ?|,? and | to )[a-l]\d?){0,12}`;
const lettered = new RegExp(
  String.raw`(?<![\p{L}\d_])\(?(${run})\)|\b(?:panel|(?:sub-?)?(?:figure|plot))s? (${run})\b|(?:^|[.;:,] )(${run})[:.,] `,
  'giu',
);
const positions =
  /\b(?:left|right|top|bottom|upper|lower|middle|above|below|rows?|columns?|first|second|each (?:panel|plot|subfigure)|panels|respectively)\b/i;

/** The letters that a caption gives to panels, as in "(a)", "b)", "(c–e)", "panel f" and a bold "g". */
function lettersIn({ text, marks }: Passage): Set<string> {
  const bold = marks
    .filter(({ kind }) => kind === 'strong')
    .map(({ from, to }) => text.slice(from, to).replace(/[.,:]$/, ''));
  const runs = Array.from(
    text.replace(/\$[^$]*\$/g, '').matchAll(lettered),
    (match) => match[1] ?? match[2] ?? match[3]!,
  );
  const spelt = [...runs, ...bold.filter((words) => new RegExp(`^${run}$`, 'i').test(words))]
    .join(' ')
    .toLowerCase()
    .replaceAll('and', ' ');
  const filled = spelt.replace(/([a-l]) ?(?:[–—-]|to) ?([a-l])/g, (_, first: string, last: string) =>
    alphabet.filter((letter) => letter >= first && letter <= last).join(' '),
  );
  return new Set(filled.match(/[a-l]/g));
}

/** The letters that Quarto prints under subfigures that have no caption of their own. */
function bareLetters({ subfigures }: Float, { marks }: Passage): string[] {
  const cited = new Set(marks.map((mark) => mark.kind === 'reference' && mark.label));
  const isBare = ({ caption, id }: Float): boolean =>
    caption !== 'computed' && !caption?.text.trim() && !(id && cited.has(id));
  return subfigures.length < 2
    ? []
    : alphabet.filter((_, index) => subfigures[index] && isBare(subfigures[index]));
}

/** The letters missing from a run that starts at "a". A lone far letter, such as "(g)", is a unit. */
function skippedLetters(letters: Set<string>, text: string): string[] {
  const last = alphabet.findLastIndex(
    (letter, index) =>
      letters.has(letter) && (letters.has(alphabet[index - 1]!) || letters.has(alphabet[index - 2]!)),
  );
  const isMentioned = (letter: string): boolean =>
    letters.has(letter) || new RegExp(`\\b${letter.toUpperCase()}\\b`).test(text);
  return letters.has('a')
    ? alphabet.slice(0, Math.max(0, last)).filter((letter) => !isMentioned(letter))
    : [];
}

function unexplainedPanels({ figure, written, place }: WrittenCaption): Finding[] {
  if (figure.kind === 'directive') return [];
  const letters = lettersIn(written);
  const bare = letters.size === 0 && positions.test(written.text) ? [] : bareLetters(figure.float, written);
  const missing =
    figure.float.subfigures.length > 1
      ? bare.filter((letter) => !letters.has(letter))
      : skippedLetters(letters, written.text);
  if (missing.length === 0) return [];
  const names = listOf(missing.map((letter) => `(${letter})`));
  return [
    {
      place,
      message: `The caption does not explain ${missing.length > 1 ? 'panels' : 'panel'} ${names}. Say what each panel shows.`,
    },
  ];
}

const twoPanels = (caption: string): Record<string, string> =>
  manuscriptOf(
    '::: {#fig-mass layout-ncol=2}',
    imageOf('', '#fig-males'),
    imageOf('', '#fig-females'),
    `${caption}\n:::`,
  );

export const captionPanels: Rule = {
  id: 'caption-panels',
  severity: 'warning',
  summary: 'A caption leaves a panel unexplained.',
  details:
    'Each subfigure needs a caption of its own, or a mention in the main one, by letter or by position. In a single ' +
    "image figlint cannot see the panels, so it reports only a letter that the caption's own run skips.",
  wording: true,
  examples: [
    {
      title: 'A subfigure that nothing explains',
      files: twoPanels('Gentoo penguins are heavy. (a) Males.'),
      findings: [{ line: 7, message: 'The caption does not explain panel (b). Say what each panel shows.' }],
    },
    {
      title: 'A skipped letter',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy. (a) Males. (c) Chicks.')),
      findings: [{ line: 1, message: 'The caption does not explain panel (b). Say what each panel shows.' }],
    },
    {
      title: 'Panels named by position',
      files: twoPanels('Gentoo penguins are heavy, both males (left) and females (right).'),
      findings: [],
    },
  ],
  check: ({ paper }) => writtenCaptions(paper).flatMap(unexplainedPanels),
};
