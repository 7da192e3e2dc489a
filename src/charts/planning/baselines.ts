import { extent } from 'd3-array';
import { SpecError } from '../../base/errors.js';
import { escapeMarkdown } from '../../base/markdown.js';
import { capitalise, inSentence, listOf } from '../../base/words.js';
import type { BaselineSpec } from '../../claims/figure-spec.js';
import { authorWords } from '../../prose/labels.js';
import { formatNumber, withUnit } from '../../prose/numbers.js';
import { numbersOf } from '../../tables/columns.js';
import type { NumberColumn } from '../../tables/types.js';
import type { PanelInput, PanelPlan } from '../chart-type.js';
import { within } from '../parts/row-checks.js';
import type { LogAxes } from './scales.js';

/** A reference line, checked. It has a `value` or a `column`. */
export interface Baseline extends BaselineSpec {
  label: string;
  /** `measured` is the axis of the measured quantity, wherever that runs. */
  on: 'measured' | 'other' | 'effect';
  /** Its value is the mean of the data, and not a number that the author gave. */
  flat: boolean;
}

const kinds = {
  theory: { label: 'Theory', line: 'dashed' },
  prior: { label: 'Prior work', line: 'dash-dotted' },
  null: { label: 'Null', line: 'dotted' },
};

/** Words that open a label and cannot be a name, so that they lose their capital inside a sentence. */
const commonOpening =
  /^(No|Null|Zero|Chance|Equal|Earlier|Prior|Previous|Published|Historical|Theory|Theoretical|Expected|Predicted|Model|Linear|Baseline|Control|Reference|Target|Threshold|Limit|Upper|Lower|Design)\b(?! \p{Lu}\p{Ll})/u;

/** Beside a comparison, a value that lies far from the data and near the effect is an effect. */
function isEffect({ kind, value, column }: BaselineSpec, { noEffect, rows, scales }: PanelPlan): boolean {
  if (noEffect === undefined || column !== undefined) return false;
  if (value === undefined || (kind === 'null' && value === noEffect)) return kind === 'null';
  const [low = 0, high = 0] = extent(within(rows!.table, scales!.y as NumberColumn).values);
  return 2 * Math.abs(value - rows!.check!.estimate.value) < Math.max(low - value, value - high);
}

function axisOf(spec: BaselineSpec, plan: PanelPlan): Baseline['on'] {
  if (spec.axis === undefined) return isEffect(spec, plan) ? 'effect' : 'measured';
  if (spec.axis === 'effect') return spec.axis;
  return spec.axis === (plan.scales?.measured ?? 'y') ? 'measured' : 'other';
}

/** The null case needs no value where the chart knows what no effect looks like. */
function valueOf(
  { kind, value, column }: BaselineSpec,
  on: Baseline['on'],
  plan: PanelPlan,
): number | undefined {
  if (value !== undefined) return plan.fractions && value <= 1 ? value * 100 : value;
  if (kind !== 'null' || column !== undefined || on === 'other') return undefined;
  return on === 'effect' ? plan.noEffect : plan.nullLevel?.();
}

function planBaseline(
  spec: BaselineSpec,
  index: number,
  input: PanelInput,
  plan: PanelPlan,
  logs: LogAxes,
): Baseline {
  const refuse = (message: string, key?: string): never => {
    throw new SpecError(message, key ? ['baselines', index, key] : ['baselines', index]);
  };
  const on = axisOf(spec, plan);
  const key = spec.axis ?? plan.scales?.measured ?? 'y';
  const value = valueOf(spec, on, plan);
  if ((value === undefined) === (spec.column === undefined)) {
    refuse(
      `A baseline takes either a \`value\` or a \`column\`, but this one has ${value === undefined ? 'neither' : 'both'}.`,
    );
  }
  if (on === 'effect' && plan.noEffect === undefined) {
    refuse(
      'This chart has no effect axis. Only an upright `estimation` chart of a comparison has one.',
      'axis',
    );
  }
  if (on === 'other' && (plan.scales?.[key as 'x' | 'y']?.kind ?? 'text') === 'text') {
    refuse(`The ${key} axis of this chart measures no column, so a baseline cannot be read on it.`, 'axis');
  }
  if (on === 'other' && spec.shade)
    refuse('Only a baseline on the axis of the measured quantity can be shaded.', 'shade');
  if (on !== 'effect' && value !== undefined && value <= 0 && logs.some((log) => log === key)) {
    refuse(`The baseline's value is ${value}, which a logarithmic axis cannot show.`, 'value');
  }
  const flat = on === 'measured' && spec.value === undefined && value !== undefined;
  const baseline = { ...spec, value, on, flat, label: spec.label ?? kinds[spec.kind].label };
  if (spec.column === undefined) return baseline;
  if (on !== 'measured')
    refuse('A baseline from a column is read on the axis of the measured quantity.', 'axis');
  const column = numbersOf(plan.rows?.table ?? input.table, spec.column, ['baselines', index, 'column']);
  if (column.values.every(Number.isNaN))
    refuse(`\`${column.name}\` has no value in the rows drawn.`, 'column');
  return { ...baseline, column: column.name };
}

export function planBaselines(input: PanelInput, plan: PanelPlan, logs: LogAxes): Baseline[] {
  return (input.spec.baselines ?? plan.thresholds ?? []).map((spec, index) =>
    planBaseline(spec, index, input, plan, logs),
  );
}

/**
 * A label inside a sentence. Nothing tells "Wilting point" from "Winkler model", so a capital goes only where the word
 * is a common one or the claim has it in lower case. Any other such label is quoted.
 */
function nameOf({ label, kind }: Baseline, statement: string): string {
  if (label === kinds[kind].label) return kind === 'null' ? 'the null case' : inSentence(label);
  const lowered = inSentence(label);
  const opening = /^\p{L}+/u.exec(lowered)?.[0] ?? '';
  if (commonOpening.test(label))
    return authorWords(label.replace(commonOpening, (word) => word.toLowerCase()));
  if (lowered === label || /\bet al\b|\b(1[89]|20)\d\d\b/.test(label)) return authorWords(label);
  return statement.split(/\P{L}+/u).includes(opening) ? authorWords(lowered) : `“${authorWords(label)}”`;
}

export function baselineSentences(baselines: Baseline[], plan: PanelPlan, statement: string): string[] {
  if (baselines.length === 0) return [];
  const lines = baselines.map((baseline) => {
    const { on, axis = plan.scales?.measured ?? 'y', value, kind, flat } = baseline;
    const unit =
      axis === 'effect' || on === 'effect' ? plan.rows?.check?.estimate.unit : plan.scales?.[axis]?.unit;
    const dated = axis !== 'effect' && plan.scales?.[axis]?.kind === 'date';
    const digits = on === 'other' && !unit ? String(value).replace('-', '−') : formatNumber(value ?? 0, 12);
    const place = flat
      ? 'no slope'
      : escapeMarkdown(withUnit(digits, unit)) + (on === 'effect' ? ' on the right axis' : '');
    const at = value === undefined || dated ? '' : ` (${place})`;
    return `${kinds[kind].line} line, ${nameOf(baseline, statement)}${at}`;
  });
  const shaded = baselines
    .filter(({ shade }) => shade)
    .map((baseline) => {
      const alone = baselines.every((other) => other === baseline || other.kind !== baseline.kind);
      return alone ? `the ${kinds[baseline.kind].line} line` : nameOf(baseline, statement);
    });
  const shading = shaded.length > 0 ? [`shading, the gap between the data and ${listOf(shaded)}`] : [];
  return [`${capitalise([...lines, ...shading].join('; '))}.`];
}
