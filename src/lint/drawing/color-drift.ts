import type { Rule } from '../rule.js';
import { drawnPanels, quotedLabel } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

/** Names that mean something else in each column that holds them. */
const generic =
  /^(\P{L}*|\p{L}|true|false|yes|no|low|medium|high|others?|none|all|total|data|fit|mean|missing|trace \d+)$/iu;

const byGroup = `${scatter}\ncolor: group`;

export const colorDrift: Rule = {
  id: 'color-drift',
  severity: 'warning',
  summary: 'One series has different colours in different figures.',
  details:
    'A reader learns a colour once. figlint keeps the colours of its own charts steady, so this mostly concerns Plotly JSON. Muted series pass, and so do names such as `yes` or `2`, which mean something else in each column.',
  examples: [
    {
      title: 'A series recoloured by hand',
      files: paperWith(
        byGroup,
        'plotly:\n  data: [{name: Treated, y: [1, 2], line: {color: purple}}]\n  layout: {showlegend: true}',
      ),
      findings: [
        {
          line: 4,
          message:
            '“Treated” is #800080 in @fig-c2, but #e69f00 in @fig-c1. Give it one colour throughout the paper.',
        },
      ],
    },
    {
      title: 'A second figure with one of the two series',
      files: paperWith(byGroup, `${byGroup}\nwhere: {group: Treated}`),
      findings: [],
    },
  ],
  async check(context) {
    const { looksDifferent } = await import('./vision.js');
    const first = new Map<string, { color: string; name: string }>();
    return drawnPanels(context).flatMap(({ name, measured, finding }) =>
      measured.series.flatMap(({ label, color }) => {
        const earlier = first.get(label);
        if (!earlier) first.set(label, { color, name });
        if (!earlier || generic.test(label) || !looksDifferent(color, earlier.color)) return [];
        return finding(
          `${quotedLabel(label)} is ${color} in ${name}, but ${earlier.color} in ${earlier.name}. Give it one colour throughout the paper.`,
        );
      }),
    );
  },
};
