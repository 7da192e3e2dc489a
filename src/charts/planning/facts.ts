import { capitalise, countOf, listOf } from '../../base/words.js';

import { fillFields } from '../../prose/fields.js';
import { scopeOf } from '../../prose/scope.js';
import { asSentence } from '../../prose/sentence.js';
import { keysOf } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';
import { noun, plainNoun, valueWords } from '../parts/words.js';
import type { Panel } from '../types.js';
import { baselineSentences } from './baselines.js';
import type { PlannedPanel } from './panel.js';
import { whereOf, withGaps } from './rows.js';
import { scaleSentences } from './scales.js';
import { wantedColumns } from './source.js';

/** What the frame adds to a type's own words. */
function frameSentences({
  claim,
  spec,
  plan,
  table,
  check,
  facets,
  series,
  highlighted,
  logs,
  baselines,
}: PlannedPanel): string[] {
  const { rows } = plan;
  const sentences = [];
  // The sentence on a check's effect states the `where` of the rows that it tested.
  const scope = rows && !rows.check && scopeOf(table, whereOf(spec, check));
  if (scope && scope.phrase) sentences.push(`Only the data${scope.phrase}${scope.brackets} are drawn.`);
  else if (scope && scope.brackets) sentences.push(`Only a subset is drawn${scope.brackets}.`);
  // A spec that names the column of the groups seems to ask for all of them.
  const by = check?.spec.by;
  if (rows && by && [spec.x, spec.y, spec.color, spec.facet].includes(by) && spec.where?.[by] === undefined) {
    const [drawn, all] = [rows.table, table]
      .map(({ columns }) => columns.get(by))
      .map((column) => (column ? keysOf(withGaps(column)) : []));
    const compared = check.estimate?.groups?.every(({ key }) => drawn!.includes(key));
    if (compared && drawn!.length === 2 && all!.length > 2)
      sentences.push('Only the two groups compared are drawn.');
  }
  const unit = table.columns.get(rows?.per ?? '');
  if (unit && !rows?.check) sentences.push(`Observations were first averaged by ${noun(unit)}.`);
  if (facets) sentences.push(`There is one plot for each ${noun(facets.column)}, on shared axes.`);
  if (series && highlighted && highlighted.length < series.keys.length) {
    const names = highlighted.map((key) => valueWords(series.column, key, spec));
    sentences.push(
      `${capitalise(listOf(names))} ${names.length > 1 ? 'are' : 'is'} highlighted, and the others are muted.`,
    );
  }
  return [
    ...sentences,
    ...baselineSentences(baselines, plan, claim.claim.statement),
    ...scaleSentences(logs, plan),
  ];
}

export function panelFacts(panel: PlannedPanel): Panel {
  const { letter, type, claim, spec, plan, table, drawn, facets } = panel;
  const split = facets
    ? ` It is split into ${countOf(facets.keys.length, 'plot')} by ${plainNoun(facets.column)}.`
    : '';
  return {
    letter,
    type: type.name,
    claim,
    check: plan.rows?.check,
    description: [asSentence(fillFields(spec.note ?? '', claim)), plan.description, ...frameSentences(panel)]
      .filter(Boolean)
      .join(' '),
    alt: spec.alt ? fillFields(spec.alt, claim) : plan.alt + split,
    counts: plan.counts ?? (plan.rows ? [{ n: drawn.rowCount }] : []),
    leftOut: plan.rows?.leftOut ?? 0,
    baselines: (spec.baselines ?? []).map(({ kind }) => kind),
    ...(!type.tableless && { table, rows: () => columnsDrawn(panel) }),
  };
}

/** The rows drawn, in the columns that the spec or its check names, and with their gaps as the table has them. */
function columnsDrawn({ spec, check, drawn }: PlannedPanel): Table {
  const wanted = wantedColumns(spec, check);
  const kept = [...drawn.columns].filter(([name]) => wanted?.has(name) ?? true);
  return {
    ...drawn,
    columnNames: kept.map(([name]) => name),
    columns: new Map(kept.map(([name, column]) => [name, withGaps(column)])),
  };
}
