import type { Rule } from '../rule.js';
import { drawnFigures, journalName, quotedLabel, severityOf } from './drawn.js';
import { forJournal, paperWith, scatter } from './example-papers.js';

/** For a journal that sets no least size. */
const legiblePt = 5;

const withNote = (pixels: number): Record<string, string> =>
  forJournal(
    'nature',
    paperWith(
      `${scatter}\nplotly:\n  layout:\n    annotations:\n      - {text: Dosed, x: 2, y: 24, font: {size: ${pixels}}}`,
    ),
  );

export const textTooSmall: Rule = {
  id: 'text-too-small',
  severity: 'warning',
  summary: 'Text prints smaller than the journal allows.',
  details: `Sizes are measured at the printed size, so a diagram that was shrunk to fit counts as it stands. Subscripts and superscripts pass. Where the journal sets no limit, ${legiblePt} pt is used and the finding is information. Plotly's sizes are pixels, each 0.75 pt.`,
  examples: [
    {
      title: 'A note of 4.5 pt',
      files: withNote(6),
      findings: [
        {
          line: 1,
          message:
            '“Dosed” prints at 4.5 pt in @fig-c1, and Nature asks for at least 5 pt. Enlarge the text, or give the figure more `width` or `height`.',
        },
      ],
    },
    { title: 'A note of 6 pt', files: withNote(8), findings: [] },
  ],
  check(context) {
    const { journal } = context.paper.style;
    const least = journal.text.min ?? legiblePt;
    const demand = journal.text.min ? `${journalName(journal)} asks for` : 'print needs';
    return drawnFigures(context).flatMap(({ name, measurements, finding }) => {
      const { smallest } = measurements.text;
      if (!smallest || smallest.pt > least - 0.06) return [];
      return finding(
        `${quotedLabel(smallest.text)} prints at ${Number(smallest.pt.toFixed(1))} pt in ${name}, and ${demand} at least ${least} pt. ` +
          'Enlarge the text, or give the figure more `width` or `height`.',
        journal.text.min ? severityOf(journal, 'text') : 'info',
      );
    });
  },
};
