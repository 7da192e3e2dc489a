import { SpecError } from '../../base/errors.js';
import { capitalise, inSentence, listOf } from '../../base/words.js';
import type { BaselineSpec } from '../../claims/figure-spec.js';
import { formatNumber, withUnit } from '../../prose/numbers.js';
import { numbersOf } from '../../tables/columns.js';
import type { PanelInput, PanelPlan } from '../chart-type.js';
import { authorWords } from '../parts/words.js';
import { escapeMarkdown } from '../../base/markdown.js';
import type { LogAxes } from './scales.js';

/** A reference line, checked. It has a `value` or a `column`. */
export interface Baseline extends BaselineSpec {
  label: string;
  /** `measured` is the axis of the measured quantity, wherever that runs. */
  on: 'measured' | 'other' | 'effect';
}

const kinds = {
  theory: { label: 'Theory', line: 'dashed' },
  prior: { label: 'Prior work', line: 'dash-dotted' },
  null: { label: 'Null', line: 'dotted' },
};

function axisOf({ axis, kind, value, column }: BaselineSpec, plan: PanelPlan): Baseline['on'] {
  if (axis === 'effect') return axis;
  if (axis) return axis === (plan.scales?.measured ?? 'y') ? 'measured' : 'other';
  const isNoEffect = kind === 'null' && column === undefined && (value ?? plan.noEffect) === plan.noEffect;
  return isNoEffect && plan.noEffect !== undefined ? 'effect' : 'measured';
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
  const value = spec.value ?? (on === 'effect' && spec.kind === 'null' ? plan.noEffect : undefined);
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
  const baseline = { ...spec, value, on, label: spec.label ?? kinds[spec.kind].label };
  if (spec.column === undefined) return baseline;
  if (on !== 'measured')
    refuse('A baseline from a column is read on the axis of the measured quantity.', 'axis');
  const column = numbersOf(plan.rows?.table ?? input.table, spec.column, ['baselines', index, 'column']);
  if (column.values.every(Number.isNaN))
    refuse(`\`${column.name}\` has no value in the rows drawn.`, 'column');
  return { ...baseline, column: column.name };
}

export function planBaselines(input: PanelInput, plan: PanelPlan, logs: LogAxes): Baseline[] {
  return (input.spec.baselines ?? []).map((spec, index) => planBaseline(spec, index, input, plan, logs));
}

export function baselineSentences(baselines: Baseline[], plan: PanelPlan): string[] {
  if (baselines.length === 0) return [];
  const nameOf = ({ label, kind }: Baseline): string =>
    label === kinds[kind].label
      ? kind === 'null'
        ? 'the null case'
        : inSentence(label)
      : authorWords(label);
  const lines = baselines.map((baseline) => {
    const { on, axis = plan.scales?.measured ?? 'y', value, kind } = baseline;
    const unit =
      axis === 'effect' || on === 'effect' ? plan.rows?.check?.estimate.unit : plan.scales?.[axis]?.unit;
    const dated = axis !== 'effect' && plan.scales?.[axis]?.kind === 'date';
    const digits = on === 'other' && !unit ? String(value).replace('-', '−') : formatNumber(value ?? 0, 12);
    const at = value === undefined || dated ? '' : ` (${escapeMarkdown(withUnit(digits, unit))})`;
    return `${kinds[kind].line} line, ${nameOf(baseline)}${at}`;
  });
  const shaded = baselines.filter(({ shade }) => shade).map(nameOf);
  const shading = shaded.length > 0 ? [`shading, the gap between the data and ${listOf(shaded)}`] : [];
  return [`${capitalise([...lines, ...shading].join('; '))}.`];
}
