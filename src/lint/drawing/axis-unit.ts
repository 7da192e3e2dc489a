import type { PanelIntent } from '../../charts/types.js';
import type { Rule } from '../rule.js';
import { drawnPanels, quotedLabel } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

/** A title that ends in one of these names a quantity that has a dimension. */
const dimensioned = new Set(
  `acceleration altitude area biomass concentration depth diameter displacement distance dose duration elevation
  energy force height latency length mass precipitation pressure radius rainfall speed stiffness temperature
  thickness time torque velocity voltage volume wavelength weight width`.split(/\s+/),
);
/** Words that make it a pure number or a count. */
const scaled =
  /\b(relative|normali[sz]ed|standardi[sz]ed|scaled|dimensionless|log|z|path|tree|sequence|read|word|sentence|edge|model|sampling|network)\b/i;
const showsUnit = /[([/%‰°$€£]|, \S|\b(per|in) \S/;

function adviceOn({ title, unit, unitless, column }: PanelIntent['quantities'][number]): string | undefined {
  if (unitless || !title || showsUnit.test(title) || scaled.test(title)) return undefined;
  const words = title.toLowerCase().split(/\s+/);
  const isUnit = (word: string): boolean =>
    word.replace(/(?<=..)s$/, '') === unit?.toLowerCase().replace(/(?<=..)s$/, '');
  if (unit)
    return title.endsWith(` ${unit}`) || words.some(isUnit) ? undefined : `Add “(${unit})” to its label.`;
  if (!dimensioned.has(words.at(-1)!)) return undefined;
  return `Give \`${column}\` a \`unit\` in the table's schema, or add one to the label.`;
}

export const axisUnit: Rule = {
  id: 'axis-unit',
  severity: 'warning',
  summary: 'An axis or a colour bar shows a physical quantity with no unit.',
  details:
    'It reports a title that names a quantity such as a length, a mass or a time, and a label that drops the unit of its column. Counts, scores, ratios and normalised values pass, as does a column whose `unit` is `dimensionless`.',
  examples: [
    {
      title: 'A depth with no unit',
      files: paperWith('type: scatter\nx: depth\ny: mass_g'),
      findings: [
        {
          line: 1,
          message:
            "“Depth” has no unit in @fig-c1. Give `depth` a `unit` in the table's schema, or add one to the label.",
        },
      ],
    },
    { title: 'A mass in grams, by day', files: paperWith(scatter), findings: [] },
  ],
  check: (context) =>
    drawnPanels(context).flatMap(({ name, intent, finding }) =>
      intent.quantities.flatMap((quantity) => {
        const advice = adviceOn(quantity);
        return advice ? finding(`${quotedLabel(quantity.title)} has no unit in ${name}. ${advice}`) : [];
      }),
    ),
};
