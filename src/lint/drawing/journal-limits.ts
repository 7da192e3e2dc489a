import type { Finding } from '../../base/problem.js';
import { listOf } from '../../base/words.js';
import type { Paper } from '../../paper/types.js';
import type { Journal } from '../../style/types.js';
import type { Rule } from '../rule.js';
import { drawnFigures, journalName, quotedLabel, severityOf, type Drawn } from './drawn.js';
import { forJournal, paperWith, scatter } from './example-papers.js';
import { coarseImages } from './image-resolution.js';

const short = (value: number): number => Number(value.toFixed(1));

function* breaches({ name, drawing, measurements, finding }: Drawn, journal: Journal): Generator<Finding> {
  const { widthMm, heightMm } = drawing;
  const {
    widths,
    minWidth = 0,
    maxHeight = Infinity,
    minLine = 0,
    text: { max = Infinity },
  } = journal;
  const breach = (limit: Journal['confirmed'][number], found: string, demand: string): Finding =>
    finding(`${found}, and ${journalName(journal)} ${demand}`, severityOf(journal, limit));

  const wide = `${name} is ${short(widthMm)} mm wide`;
  if (short(widthMm) > widths.double)
    yield breach('widths', wide, `allows at most ${widths.double} mm. Use \`width: double\`.`);
  if (short(widthMm) < minWidth)
    yield breach('widths', wide, `asks for at least ${minWidth} mm. Use \`width: single\`.`);
  if (short(heightMm) > maxHeight) {
    yield breach(
      'maxHeight',
      `${name} is ${short(heightMm)} mm tall`,
      `allows at most ${maxHeight} mm. Set \`height\`, or split the figure.`,
    );
  }
  const { thinnestLinePt = Infinity, text } = measurements;
  if (thinnestLinePt < minLine - 0.01) {
    yield breach(
      'minLine',
      `${name} has a line of ${thinnestLinePt} pt`,
      `asks for at least ${minLine} pt. Thicken it.`,
    );
  }
  if (text.largest && short(text.largest.pt) > max) {
    yield breach(
      'text',
      `${quotedLabel(text.largest.text)} prints at ${short(text.largest.pt)} pt in ${name}`,
      `allows at most ${max} pt. Make it smaller.`,
    );
  }
}

function unwantedFormats({ settings, style: { journal } }: Paper): Finding[] {
  const place = settings.locate(['formats']);
  if (!place || !settings.formats || settings.formats.some((format) => journal.formats.includes(format)))
    return [];
  const accepted = listOf(
    journal.formats.map((format) => `\`${format}\``),
    'or',
  );
  const message = `\`formats\` lists nothing that ${journalName(journal)} accepts. Add ${accepted}.`;
  return [{ place, message, severity: severityOf(journal, 'formats') }];
}

const sized = (size: string): Record<string, string> =>
  forJournal('nature', paperWith(`${scatter}\n${size}`));

export const journalLimits: Rule = {
  id: 'journal-limits',
  severity: 'warning',
  summary: "A figure is outside the journal's limits of size, line weight, type size, resolution or format.",
  details:
    "An existing bitmap needs 300 dpi at its printed size. In an ordinary figure with no `width`, that size is taken to be one column. A limit that the preset has not confirmed in the publisher's own guide gives only information.",
  examples: [
    {
      title: 'Too wide and too tall',
      files: sized('width: 200mm\nheight: 180mm'),
      findings: [
        {
          line: 1,
          message: '@fig-c1 is 200 mm wide, and Nature allows at most 183 mm. Use `width: double`.',
        },
        {
          line: 1,
          message:
            '@fig-c1 is 180 mm tall, and Nature allows at most 170 mm. Set `height`, or split the figure.',
        },
      ],
    },
    { title: 'Two columns wide', files: sized('width: double'), findings: [] },
  ],
  check: (context) => [
    ...drawnFigures(context).flatMap((drawn) => [...breaches(drawn, context.paper.style.journal)]),
    ...coarseImages(context),
    ...unwantedFormats(context.paper),
  ],
};
