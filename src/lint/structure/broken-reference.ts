import type { Finding } from '../../base/problem.js';
import { nearest } from '../../base/words.js';
import { kindOf } from '../../manuscript/kinds.js';
import type { Label, Manuscript } from '../../manuscript/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { volumesOf } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';

/** Past this many broken references no hint is worth its cost, which grows with the labels too. */
const mostHints = 200;

/** The label that was probably meant: the same name under another prefix, or the nearest name under this one. */
function meant(wanted: string, labels: Label[]): string | undefined {
  const kind = kindOf(wanted);
  const name = wanted.slice(kind.length + 1);
  const ids = labels.map(({ id }) => id).filter((id) => kindOf(id));
  const names = ids.filter((id) => kindOf(id) === kind).map((id) => id.slice(kind.length + 1));
  const near = nearest(name, names);
  return ids.find((id) => id.slice(id.indexOf('-') + 1) === name) ?? (near && `${kind}-${near}`);
}

function brokenIn(documents: Manuscript[]): Finding[] {
  if (documents.some((document) => !document.complete)) return [];
  const labels = documents.flatMap((document) => document.labels);
  const ids = new Set(labels.map(({ id }) => id));
  const cells = new Set(labels.filter(({ numbered }) => numbered).map(({ id }) => id));
  return documents
    .flatMap((document) => document.references)
    .filter(({ label, loose }) => !loose && !ids.has(label) && !cells.has(label.replace(/-\d+$/, '')))
    .map(({ label, place }, index) => {
      const near = index < mostHints && meant(label, labels);
      const advice = near ? `Did you mean @${near}?` : 'Add the label, or correct the reference.';
      return {
        place,
        message: `Nothing has the label \`${label}\`, so this prints as “?@${label}”. ${advice}`,
      };
    });
}

export const brokenReference: Rule = {
  id: 'broken-reference',
  severity: 'error',
  summary: 'A cross-reference or an include leads nowhere.',
  details:
    'Quarto prints “?@fig-x” and still succeeds. Labels count in included files, embedded notebooks and every chapter ' +
    'of a book, and so do those that code or raw TeX may make. An include that is missing, or that includes itself, is ' +
    'reported at its line. While a file is missing, or where a cell prints a directive or a child document, some labels ' +
    'are unknown, so references are not judged.',
  examples: [
    {
      title: 'A slip in a label',
      files: manuscriptOf('Gentoo penguins are heavy (@fig-mas).', imageOf('Gentoo penguins are heavy.')),
      findings: [
        {
          line: 1,
          message: 'Nothing has the label `fig-mas`, so this prints as “?@fig-mas”. Did you mean @fig-mass?',
        },
      ],
    },
    {
      title: 'A label in an included file',
      files: {
        ...manuscriptOf('Gentoo penguins are heavy (@fig-mass).', '{{< include _mass.qmd >}}'),
        '_mass.qmd': `${imageOf('Gentoo penguins are heavy.')}\n`,
      },
      findings: [],
    },
    {
      title: 'A figure that a cell prints',
      files: manuscriptOf(
        'Gentoo penguins are heavy (@fig-c1).',
        '```{python}\n#| output: asis\nprint(f":::figure<claim={best}>\\n:::")\n```',
      ),
      findings: [],
    },
  ],
  check: ({ paper }) => volumesOf(paper).flatMap(brokenIn),
};
