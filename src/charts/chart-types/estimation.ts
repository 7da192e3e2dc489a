import { mean, pick } from '../../evidence/statistics.js';
import { withAlpha } from '../../style/color.js';
import { keyAt } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';
import type { ChartType, PanelInput } from '../chart-type.js';
import { cloudMarks, densityWords } from '../parts/cloud.js';
import { countsBy } from '../parts/counts.js';
import { effectOf, type Effect } from '../parts/effect.js';
import {
  cellsOf,
  groupFacts,
  groupKeys,
  groupScene,
  groupWords,
  levelProfiles,
  planGroups,
  rankedKeys,
  rolesOf,
  type Cell,
  type Groups,
} from '../parts/groups.js';
import { within } from '../parts/row-checks.js';
import {
  boundsOf,
  errorKey,
  planErrors,
  settleErrors,
  summarise,
  type Errors,
  type Summary,
} from '../parts/summary.js';
import { paleLook, swarmMarks, swarmPlaces } from '../parts/swarm.js';
import { errorBars, lineTrace, pointTrace } from '../parts/traces.js';
import { errorClause, keySentence, noun, plainNoun, pointWords } from '../parts/words.js';
import type { Area, Json, Marks, Pen, Plot } from '../scene.js';

/** More lines than this would hide the points that they join. */
const mostPairs = 300;

interface Design {
  groups: Groups;
  errors: Errors;
  points: boolean;
  /** Set where the categories are the two groups that the check compared. Then no series has a mean of its own. */
  compared?: [reference: string, other: string];
  effect?: Effect;
  /** The column of the pairs that lines join. */
  paired?: string;
}

function designOf(input: PanelInput): Design {
  const { spec } = input;
  const roles = rolesOf(input);
  const value = input.numbers(roles.valueKey, input.check?.spec.of);
  let groups = planGroups(input, roles, value, { needs: [value], coloured: true });
  const { check, table } = groups.rows;
  const tested =
    check?.spec.by === groups.category?.name && check?.spec.of === value.name
      ? check.estimate.groups
      : undefined;
  const points = spec.points ?? true;
  if (!tested || !check)
    return { groups, points, errors: settleErrors(planErrors(input, value), groups.mostRows) };

  const counts = countsBy(input, table, [groups.category]);
  groups = { ...groups, counts, lanes: [], mostRows: Math.max(...counts.map(({ n }) => n)) };
  const upright = !spec.facet && !(spec.horizontal ?? roles.valueKey === 'x');
  return {
    ...{ groups, points, errors: settleErrors(planErrors(input, value), groups.mostRows) },
    compared: [tested[1].key, tested[0].key],
    effect: upright ? effectOf(check) : undefined,
    paired: points && tested[0].n <= mostPairs ? check.spec.paired : undefined,
  };
}

/** A level line at each mean, with its error bar. */
function meanTraces(cells: Cell[], summaries: Summary[], area: Area, pen: Pen): Json[] {
  const { ink } = pen.style.theme;
  const slot = Math.abs(area.x.along(1) - area.x.along(0));
  const reach = Math.min((cells[0]?.width ?? 0) * slot * 0.36, pen.sizes.tick * 1.8);
  const bounds = boundsOf(summaries);
  const across = cells.flatMap(({ at }) => [at - reach / slot, at + reach / slot, null]);
  const bars = errorBars(bounds, ink, pen.lines.thick * 0.8, reach * 0.4);
  return [
    {
      ...pointTrace(
        cells.map(({ at }) => at),
        bounds.y,
        { color: ink, size: pen.lines.thick, line: { width: 0 } },
      ),
      ...bars,
    },
    lineTrace(
      across,
      bounds.y.flatMap((level) => [level, level, null]),
      ink,
      pen.lines.thick,
    ),
  ];
}

/** The observations of two whole groups, coloured by series and joined where they are paired. */
async function comparedPoints(
  { groups, paired }: Design,
  cells: Cell[],
  table: Table,
  area: Area,
  pen: Pen,
): Promise<Marks> {
  const { values } = within(table, groups.value);
  const total = groups.rows.table.rowCount;
  const look = paleLook(total, pen);
  const places = new Float64Array(table.rowCount);
  for (const cell of cells) {
    const own = swarmPlaces(
      paired ? { ...cell, width: 0.3 } : cell,
      pick(values, cell.rows),
      look.size,
      area,
    );
    cell.rows.forEach((row, index) => (places[row] = own[index]!));
  }
  const coloured = cellsOf(groups, groups.keys, table, pen);
  const layers = coloured.map(({ series, rows }) => ({
    series,
    x: pick(places, rows),
    y: pick(values, rows),
  }));
  const marks = await cloudMarks(layers, total, look, area, pen);
  const ids = table.columns.get(paired ?? '');
  if (!ids || cells.length < 2) return marks;

  const partners = new Map(Array.from(cells[0]!.rows, (row) => [keyAt(ids, row), row]));
  const pairs = Array.from(cells[1]!.rows, (row) => [partners.get(keyAt(ids, row)), row]).filter(
    ([first]) => first !== undefined,
  );
  const joined = (of: Float64Array): (number | null)[] =>
    pairs.flatMap((pair) => [...pair.map((row) => of[row!]!), null]);
  const color = withAlpha(pen.style.theme.ink, pairs.length > 40 ? 0.15 : 0.28);
  return { ...marks, guides: [lineTrace(joined(places), joined(values), color, pen.lines.thin)] };
}

function draw(design: Design, pen: Pen, table: Table): Plot {
  const { groups, errors, compared, effect, points } = design;
  const { value, rows } = groups;
  const total = rows.table.rowCount;
  const { values } = within(table, value);
  const all = within(rows.table, value).values;
  const keys = effect
    ? compared!
    : rankedKeys({ ...groups, keys: compared ?? groups.keys }, (own) => mean(pick(all, own)));
  const cells = cellsOf(
    compared && groups.color ? { ...groups, color: undefined, series: undefined } : groups,
    keys,
    table,
    pen,
  );
  const summaries = cells.map((cell) => summarise(table, value, cell.rows, errors));
  const { y, low, high } = boundsOf(summaries);

  const scene = groupScene(groups, keys, cellsOf(groups, keys, table, pen), pen, 'point', 2.4);
  if (effect && scene.x.kind === 'category') {
    const [reference, other] = scene.x.labels;
    scene.x.labels.push(effect.label(other!, reference!, pen));
  }
  return {
    ...scene,
    ...(effect && { effect: effect.axis, turn: undefined }),
    y: pen.axis(groups.valueKey, value, points ? values : [], y, low, high, effect?.levels ?? []),
    profiles: levelProfiles(cells, y, 0.45),
    async marks(area) {
      let marks: Marks = { traces: [] };
      if (points && compared) marks = await comparedPoints(design, cells, table, area, pen);
      else if (points) marks = await swarmMarks(cells, values, total, area, pen, paleLook(total, pen));
      return {
        ...marks,
        guides: [...(marks.guides ?? []), ...(effect?.guides(area, pen) ?? [])],
        traces: [
          ...marks.traces,
          ...meanTraces(cells, summaries, area, pen),
          ...(effect ? [effect.trace(pen)] : []),
        ],
      };
    },
  };
}

function describe({ groups, errors, points, effect, paired, compared }: Design): string {
  const { rows, color, counts } = groups;
  const several = counts.length > 1;
  const centres = several ? `thick lines, group ${errors.centre}s` : `thick line, the ${errors.centre}`;
  // Where the effect's bar is of the same kind as the others, one clause tells of them all.
  const bar = effect?.interval && effect.interval !== errors.words ? ` with its ${effect.interval}` : '';
  return keySentence(
    points && `points, ${pointWords(rows)}${color ? `, marked by ${noun(color)}` : ''}`,
    points && densityWords(rows.table.rowCount),
    paired && 'thin lines, pairs',
    centres +
      (color && compared ? `, pooled across ${noun(color)}` : '') +
      (effect ? ', extended in grey' : ''),
    effect && `diamond, the ${effect.name}${bar} (right axis)`,
    errorClause(bar ? 'other error bar' : 'error bar', errors.words, several),
  );
}

export const estimation: ChartType = {
  name: 'estimation',
  summary: "Every observation, each group's mean with its interval, and the effect that a comparison tested.",
  keys: { ...groupKeys, error: errorKey, points: '`false` leaves out the observations.' },
  plan(input) {
    const design = designOf(input);
    const { groups, effect, points, errors } = design;
    const unit = groups.rows.table.columns.get(groups.rows.per ?? '');
    const each = unit ? `one point for each ${plainNoun(unit)}` : 'every observation';
    const shown = `${points ? `${each} and ` : ''}${groups.counts.length > 1 ? 'each group’s' : 'the'} ${errors.centre}`;
    const beside = effect
      ? ` The ${effect.name} between the groups is at the right, on an axis of its own.`
      : '';
    return {
      ...groupFacts(groups),
      description: describe(design),
      alt: `Dot plot of ${plainNoun(groups.value)}${groupWords(groups)}, showing ${shown}.${beside}`,
      noEffect: effect?.none,
      bareMeans: !points && errors.kind === 'none' && groups.mostRows > 1,
      draw: (pen, table) => draw(design, pen, table),
    };
  },
};
