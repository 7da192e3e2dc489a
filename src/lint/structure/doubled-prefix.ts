import type { Edit, Finding } from '../../base/problem.js';
import { isRecord } from '../../base/yaml.js';
import { kindOf } from '../../manuscript/kinds.js';
import type { Manuscript, Mark, Passage } from '../../manuscript/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';

/** The word that Quarto prints for each kind, and the ways in which authors type it. */
const prefixes = new Map<string, [printed: string, typed: RegExp]>([
  ['fig', ['Figure', /^fig(?:ures?|s?\.?)$/i]],
  ['tbl', ['Table', /^(?:tables?|tabs?\.|tbl\.?)$/i]],
  ['eq', ['Equation', /^eq(?:uations?|n?s?\.?)$/i]],
  ['sec', ['Section', /^(?:sections?|sect?s?\.|§)$/i]],
  ['lst', ['Listing', /^listings?$/i]],
  ['thm', ['Theorem', /^(?:theorems?|thm\.?)$/i]],
  ['lem', ['Lemma', /^lemmas?$/i]],
  ['cor', ['Corollary', /^corollary$/i]],
  ['prp', ['Proposition', /^(?:propositions?|prop\.)$/i]],
  ['cnj', ['Conjecture', /^conjectures?$/i]],
  ['def', ['Definition', /^definitions?$/i]],
  ['exm', ['Example', /^Examples?$/]],
  ['exr', ['Exercise', /^Exercises?$/]],
  ['rem', ['Remark', /^Remarks?$/]],
  ['alg', ['Algorithm', /^(?:Algorithms?|Alg\.)$/]],
]);
const lastWord = /(?<![\p{L}-])(\p{L}+\.?|§)([ ~]?[([]?)$/u;
/** Before a word in lower case, these show that it stands for the figure's name, and is no part of a phrase. */
const leadsToName = /(?:^|[(;,.:] ?|\b(?:in|see|of|from|to|and|on|by|with|also|cf\.|e\.g\.) )$/i;

/** `fig-prefix: ""` makes Quarto print the number alone. */
function printsNoPrefix({ metadata }: Manuscript, kind: string): boolean {
  const scopes = [metadata, ...(isRecord(metadata.format) ? Object.values(metadata.format) : [])];
  return scopes.some((scope) => {
    const settings = isRecord(scope) ? [scope.crossref, scope.language].filter(isRecord) : [];
    return settings
      .flatMap((values) => [values[`${kind}-prefix`], values[`crossref-${kind}-prefix`]])
      .some(
        (prefix) =>
          prefix === null ||
          (typeof prefix === 'string' && !/\p{L}{2}|§/u.test(prefix.replace(/&\w+;/g, ''))),
      );
  });
}

function doubled(passage: Passage, mark: Mark, document: Manuscript): Finding[] {
  if (mark.kind !== 'reference') return [];
  const kind = kindOf(mark.label);
  const reference = passage.text.slice(mark.from, mark.to);
  const before = passage.text.slice(Math.max(0, mark.from - 40), mark.from);
  const [typed = '', word = '', gap = ''] = lastWord.exec(before) ?? [];
  const [printed, spelling] = prefixes.get(kind) ?? [];
  if (!spelling?.test(word) || !/^\[?@/.test(reference) || printsNoPrefix(document, kind)) return [];
  const isName = /^[\p{Lu}§]|\.$/u.test(word) || leadsToName.test(before.slice(0, -typed.length));
  // "the figure (@fig-x)" reads well, and "Equation (@eq-x)" does not.
  const bracketed = /[([]/.test(gap);
  if (bracketed && (!isName || /s$/.test(word))) return [];

  const from = mark.from - typed.length;
  const place = passage.locate(from, mark.to);
  const source = document.sources.find(({ path }) => path === place.file)!.text;
  const start = place.start!;
  const between = source.slice(start, mark.place.start);
  const plain =
    between.startsWith(word) && /^(?:[ \t\u00a0~]|\\ |&nbsp;|\r?\n)*$/.test(between.slice(word.length));
  const fix: Edit[] = [{ file: place.file, start, end: mark.place.start!, text: '' }];
  const advice = bracketed ? `Write [-@${mark.label}] for the number alone.` : `Remove “${word}”.`;
  return [
    {
      place,
      message: `Quarto prints “${printed}” before the number of @${mark.label}, so the word stands twice. ${advice}`,
      ...(isName && plain && { fix }),
    },
  ];
}

function doubledIn(document: Manuscript): Finding[] {
  return document.passages.flatMap((passage) =>
    passage.marks
      // Each label of `[@fig-a; @fig-b]` has a mark, and the first stands for them all.
      .filter((mark, index) => mark.kind === 'reference' && passage.marks[index - 1]?.place !== mark.place)
      .flatMap((mark) => doubled(passage, mark, document)),
  );
}

export const doubledPrefix: Rule = {
  id: 'doubled-prefix',
  severity: 'warning',
  summary: 'A word such as “Figure” stands before a reference that prints it too.',
  details:
    '`Figure @fig-x` prints as “Figure Figure 1”, and the same goes for tables, equations, sections and theorems. ' +
    'Write `@fig-x` alone, or `Figure [-@fig-x]`. `--fix` removes the word, unless it is part of a phrase such as “the ' +
    'next figure”. A document that sets an empty prefix under `crossref` passes.',
  examples: [
    {
      title: 'The word and the reference',
      files: manuscriptOf('Gentoo penguins are heavy (Figure @fig-mass).', imageOf('Mass')),
      findings: [
        {
          line: 1,
          message:
            'Quarto prints “Figure” before the number of @fig-mass, so the word stands twice. Remove “Figure”.',
        },
      ],
      fixed: manuscriptOf('Gentoo penguins are heavy (@fig-mass).', imageOf('Mass')),
    },
    {
      title: 'A reference that prints its number alone',
      files: manuscriptOf('Gentoo penguins are heavy (Fig. [-@fig-mass]).', imageOf('Mass')),
      findings: [],
    },
  ],
  check: ({ paper }) => paper.project.documents.flatMap(doubledIn),
};
