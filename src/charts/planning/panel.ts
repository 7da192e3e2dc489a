import { FiglintError, SpecError } from '../../base/errors.js';
import { enforce } from '../../base/limits.js';
import { countOf } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { TestedClaim } from '../../evidence/types.js';
import { findKey, keysOf } from '../../tables/columns.js';
import type { Column, Table } from '../../tables/types.js';
import type { ChartType, PanelInput, PanelPlan } from '../chart-type.js';
import { readRaw, type RawFigure } from '../parts/raw.js';
import type { ChartContext, ChartResult } from '../types.js';
import { planBaselines, type Baseline } from './baselines.js';
import { inferredType, namedType, specFor, writtenKey } from './choose-type.js';
import { fileFinder, panelInput } from './input.js';
import type { PanelRequest } from './requests.js';
import { logAxes, type LogAxes } from './scales.js';
import { loadSource, noTable, type PanelSource } from './source.js';

/** A column, and those of its values that are drawn. */
export interface Levels {
  column: Column;
  keys: string[];
}

/** All that the frame needs to draw a panel. */
export interface PlannedPanel extends PanelSource {
  letter?: string;
  claim: TestedClaim;
  type: ChartType;
  spec: PanelSpec;
  plan: PanelPlan;
  /** The rows that are drawn. */
  drawn: Table;
  logs: LogAxes;
  baselines: Baseline[];
  facets?: Levels;
  series?: Levels;
  highlighted?: string[];
  raw?: RawFigure;
  files: ReturnType<PanelInput['file']>[];
}

/** Ends the planning of a figure with a result that is not an author's mistake in its spec. */
export class Unplanned extends Error {
  constructor(readonly result: ChartResult) {
    super();
  }
}

const mostSeries = 24;

function levelsOf(table: Table, name: string | undefined): Levels | undefined {
  const column = name === undefined ? undefined : table.columns.get(name.trim().normalize());
  return column && { column, keys: keysOf(column) };
}

function highlightedKeys({ highlight, color }: PanelSpec, series: Levels | undefined): string[] | undefined {
  if (highlight === undefined) {
    if (!color || !series || series.keys.length <= mostSeries) return undefined;
    throw new SpecError(
      `\`${color}\` has ${countOf(series.keys.length, 'value')}, but a reader can tell no more than ${mostSeries} series apart. Pick some with \`where\` or \`highlight\`.`,
      ['color'],
    );
  }
  if (!series)
    throw new SpecError('`highlight` names a series, but this chart has only one. Add `color`.', [
      'highlight',
    ]);
  return [highlight]
    .flat()
    .map((value, index) =>
      findKey(series.column, value, Array.isArray(highlight) ? ['highlight', index] : ['highlight']),
    );
}

async function typeAndSource(
  request: PanelRequest,
  raw: RawFigure | undefined,
  context: ChartContext,
): Promise<[ChartType, PanelSource]> {
  const named = namedType(request.spec, raw);
  if (named?.tableless) return [named, { table: noTable }];
  const source = await loadSource(request, context);
  if (!source || ('status' in source && source.status === 'missing'))
    throw new Unplanned({ status: 'pending' });
  if ('status' in source) throw new Unplanned({ status: 'broken', reason: source.reason });
  // The check's own failure is reported already, and with no estimate the figure has nothing to go by.
  const { x, y } = request.spec;
  const failure =
    x === undefined && y === undefined && !source.check?.estimate ? source.check?.failure : undefined;
  if (failure) throw new Unplanned({ status: 'broken', reason: failure });
  const type = named ?? inferredType(request.spec, source);
  if (!type) throw new Unplanned({ status: 'pending' });
  return [type, source];
}

export async function planPanel(
  request: PanelRequest,
  letter: string | undefined,
  context: ChartContext,
): Promise<PlannedPanel> {
  let type: ChartType | undefined;
  try {
    const files: PlannedPanel['files'] = [];
    const file = fileFinder(context, files);
    const raw = readRaw(request.spec, file);
    let source: PanelSource;
    [type, source] = await typeAndSource(request, raw, context);
    const spec = specFor(type, request);
    const input = panelInput(type.name, spec, source, file);
    const plan = type.plan(input);

    const drawn = plan.rows?.table ?? source.table;
    const facets = levelsOf(drawn, spec.facet);
    enforce(context.workspace.limits, 'panels', facets?.keys.length ?? 1, `\`facet: ${spec.facet}\``);
    const series = levelsOf(drawn, plan.series);
    const highlighted = highlightedKeys(spec, series);
    const logs = logAxes(spec, plan);
    const baselines = planBaselines(input, plan, logs);
    return {
      ...source,
      letter,
      claim: request.claim,
      type,
      spec,
      plan,
      drawn,
      logs,
      baselines,
      facets,
      series,
      highlighted,
      raw,
      files,
    };
  } catch (error) {
    if (!(error instanceof FiglintError) || error.place) throw error;
    const [key, ...rest] = error instanceof SpecError ? error.path : [];
    const path = key === undefined ? [] : [type ? writtenKey(type, request.spec, String(key)) : key, ...rest];
    throw new FiglintError(error.message, { place: request.locate(path) });
  }
}
