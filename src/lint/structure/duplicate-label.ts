import type { Finding } from '../../base/problem.js';
import { kindOf } from '../../manuscript/kinds.js';
import type { Label, Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import { claimsOf, heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { lineOf, volumesOf } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';

function clash(label: Label, first: Label, documents: Manuscript[], paper: Paper): Finding {
  const { id, place } = label;
  if (place.file === first.place.file && place.start === first.place.start) {
    return { place, message: `This file is included twice, and so is the label \`${id}\`. Include it once.` };
  }
  const byDirective = documents.some(({ directives }) => directives.some((other) => other.place === place));
  const advice = byDirective ? `Give this directive its own, as in \`id=${id}-2\`.` : 'Give each its own.';
  return {
    place,
    message: `The label \`${id}\` is already used on ${lineOf(first.place, place, paper)}, so a reference to it is ambiguous. ${advice}`,
    // The format that shows both may be one that is never rendered.
    ...(label.condition !== first.condition && { severity: 'warning' }),
  };
}

function duplicatesIn(documents: Manuscript[], paper: Paper): Finding[] {
  const labels = documents.flatMap(({ labels, referenceKinds }) =>
    labels.filter(({ id, loose }) => !loose && referenceKinds.includes(kindOf(id))),
  );
  const firsts = new Map<string, Map<string | undefined, Label>>();
  return labels.flatMap((label) => {
    const { id, condition } = label;
    if (!firsts.has(id)) firsts.set(id, new Map());
    const earlier = firsts.get(id)!;
    const first =
      earlier.get(condition) ?? (condition ? earlier.get(undefined) : earlier.values().next().value);
    if (!earlier.has(condition)) earlier.set(condition, label);
    return first ? clash(label, first, documents, paper) : [];
  });
}

export const duplicateLabel: Rule = {
  id: 'duplicate-label',
  severity: 'error',
  summary: 'Two figures, tables, equations or sections have one label.',
  details:
    'Every reference then leads to one of the two, and Quarto says nothing. A book shares its labels across chapters; ' +
    'other documents each have their own. One label may stand twice under conditions for different formats. Where ' +
    'only one of the two has a condition, this is a warning.',
  examples: [
    {
      title: 'Two directives for one claim',
      files: {
        ...manuscriptOf(':::figure<claim=C1>\n:::', ':::figure<claim=c1>\n:::'),
        ...claimsOf(heavier),
      },
      findings: [
        {
          line: 4,
          message:
            'The label `fig-c1` is already used on line 1, so a reference to it is ambiguous. Give this directive its own, as in `id=fig-c1-2`.',
        },
      ],
    },
    {
      title: 'One figure for each format',
      files: manuscriptOf(
        `::: {.content-visible when-format="html"}\n${imageOf('Mass')}\n:::`,
        `::: {.content-hidden when-format="html"}\n${imageOf('Mass')}\n:::`,
      ),
      findings: [],
    },
  ],
  check: ({ paper }) => volumesOf(paper).flatMap((documents) => duplicatesIn(documents, paper)),
};
