import type { Nodes } from 'mdast';
import type { Finding } from '../../base/problem.js';
import { agreement } from '../../language/agreement.js';
import { assertionsOf } from '../../language/assertions.js';
import { mostlyWithin, termsOf, within, without, type Terms } from '../../language/terms.js';
import { attributesOf } from '../../manuscript/nodes.js';
import type { Manuscript, Paragraph } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { ancestorsOf, isConditional, lineOf, termsInPassage, volumesOf } from './prose.js';

interface Told {
  paragraph: Paragraph;
  document: Manuscript;
  terms: Terms;
}

/** Shorter paragraphs are signposts, which may recur, and so are those that end in no full stop. */
const leastTerms = 6;

/** Words with which an author goes back to something. */
const echoes = termsOf(
  'noted mentioned stated said above earlier before recall other words summary short put simply',
);
const restating = /^(?:abstract|summary|appendi|supplement)/i;

/** The terms that may differ between two tellings of one thing: what "we" did, and how. */
function looseTerms({ text }: Paragraph): Set<string> {
  const words = text.match(/(?<=\b[Ww]e (?:then |also |next )?)[a-z]+|\b[a-z]{3,}ly\b/g) ?? [];
  return new Set([...echoes, ...termsOf(words.join(' '))]);
}

const isMostlyMaths = ({ marks, text }: Paragraph): boolean =>
  marks.reduce((sum, { kind, from, to }) => sum + (kind === 'math' ? to - from : 0), 0) > text.length / 3;

const pointers = ({ marks, text }: Paragraph): Set<string> =>
  new Set(
    marks.flatMap(({ kind, from, to }) => (kind === 'strong' || kind === 'link' ? [] : text.slice(from, to))),
  );

/** Versions for different formats, steps of like algorithms, abstracts, appendices and the procedures of like studies repeat on purpose. */
function mayRecur(...pair: [Told, Told]): boolean {
  const both = (test: (told: Told) => boolean): boolean => pair.every(test);
  const isBoxed = (node: Nodes): boolean =>
    node.type === 'listItem' ||
    node.type === 'blockquote' ||
    /\bcallout/.test(attributesOf(node).class ?? '');
  const isProcedure = (heading: string): boolean =>
    /\b(?:methods?|materials|procedure|design|measures|protocol)\b/i.test(heading);
  const [a, b] = pair.map(({ paragraph }) => paragraph.headings.join('\n'));
  return (
    both(({ paragraph, document }) => isConditional(paragraph.node, document)) ||
    both(({ paragraph, document }) => ancestorsOf(paragraph.node, document).some(isBoxed)) ||
    both(({ paragraph }) => isMostlyMaths(paragraph)) ||
    (a !== b &&
      pair.some(({ paragraph }) => paragraph.headings.some((heading) => restating.test(heading)))) ||
    (a !== b && both(({ paragraph }) => paragraph.headings.some(isProcedure)))
  );
}

/**
 * Parallel paragraphs swap one group or number for another, and are no repeat. So the later must bring no new
 * term, unless the two argue one claim.
 */
function repeats(later: Told, earlier: Told, paper: Paper): boolean {
  const spare = later.terms.size - 0.7 * Math.max(later.terms.size, earlier.terms.size);
  if (spare < 0 || !mostlyWithin(later.terms, earlier.terms, spare)) return false;
  if (!within(pointers(later.paragraph), pointers(earlier.paragraph))) return false;
  const oneClaim = paper.claims.some(
    ({ paragraphs }) => paragraphs.includes(later.paragraph) && paragraphs.includes(earlier.paragraph),
  );
  const newNumber = [...without(later.terms, earlier.terms)].some((term) => /\d/.test(term));
  const addsNothing =
    within(without(later.terms, earlier.terms), looseTerms(later.paragraph)) ||
    later.paragraph.text.includes(earlier.paragraph.text);
  if (newNumber || !(addsNothing || oneClaim)) return false;
  if (mayRecur(later, earlier)) return false;
  return agreement(assertionsOf(earlier.paragraph.text), assertionsOf(later.paragraph.text)) !== 'opposes';
}

function* repeatsIn(documents: Manuscript[], paper: Paper): Iterable<Finding> {
  const byTerm = new Map<string, Told[]>();
  for (const document of documents) {
    for (const paragraph of document.paragraphs) {
      const told = { paragraph, document, terms: termsInPassage(paragraph) };
      if (paragraph.stub || told.terms.size < leastTerms || !/[.!?]\W*$/.test(paragraph.text)) continue;
      // A repeat shares most of its terms, so it shares one of the rarest.
      const holders = [...told.terms]
        .map((term) => byTerm.get(term) ?? [])
        .sort((a, b) => a.length - b.length);
      const candidates = new Set(
        holders.slice(0, Math.floor(0.3 * holders.length) + 1).flatMap((list) => list.slice(0, 24)),
      );
      const first = [...candidates].find(
        (earlier) => earlier.paragraph.place.start !== paragraph.place.start && repeats(told, earlier, paper),
      );
      if (first) {
        const where = lineOf(first.paragraph.place, paragraph.place, paper);
        yield {
          place: paragraph.place,
          message: `This paragraph says the same as the one on ${where}. Keep one of them.`,
        };
        continue;
      }
      for (const term of told.terms) {
        const list = byTerm.get(term);
        if (list) list.push(told);
        else byTerm.set(term, [told]);
      }
    }
  }
}

const weighing =
  'We weighed every adult bird at its nest, and found Gentoo penguins heavier than Adélie penguins.';

export const repeatedParagraph: Rule = {
  id: 'repeated-paragraph',
  severity: 'warning',
  summary: 'Two paragraphs say the same.',
  details:
    'The second paragraph has the terms of the first, in any order, and brings no new number, reference or direction. ' +
    'Parallel paragraphs about different groups pass, and so do versions for different formats, items of lists, and the methods of two studies.',
  examples: [
    {
      title: 'The same, reworded',
      files: manuscriptOf(
        weighing,
        'Gentoo penguins are heavier than Adélie penguins, as we found by weighing each adult bird at the nest.',
      ),
      findings: [
        { line: 3, message: 'This paragraph says the same as the one on line 1. Keep one of them.' },
      ],
    },
    {
      title: 'A parallel paragraph',
      files: manuscriptOf(weighing, weighing.replace('Adélie', 'Chinstrap')),
      findings: [],
    },
  ],
  check: ({ paper }) => volumesOf(paper).flatMap((documents) => [...repeatsIn(documents, paper)]),
};
