import { isBare } from '../../prose/check-words.js';
import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { keyAt, keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows } from '../chart-type.js';
import { whereOf } from '../planning/rows.js';
import type { CategoryAxis, LegendEntry, Pen, Plot, Profile, Series } from '../scene.js';
import { countsBy, optionalColumn, subsetsOf } from './counts.js';
import { givenLabel, levelWords } from './words.js';

/* What the types share that set one quantity against categories. */

export const groupKeys = {
  x: 'The column of categories. With numbers in `x` and categories in `y`, they run down the side.',
  y: 'The column of numbers.',
  color: 'Splits each category into series, side by side.',
  facet: 'One plot for each value, on shared axes.',
  highlight: 'The series, or else the category, that keeps its colour.',
  scale: '`log` for the axis of numbers.',
  baselines: 'Reference lines.',
  horizontal: 'Whether categories run down the side.',
  sort: 'Ranks the categories.',
};

const mostCategories = 500;
/** Past this many categories, a colour for each is noise. */
const mostColours = 6;

/** Which of `x` and `y` holds the numbers, and which the categories. */
export interface Roles {
  valueKey: 'x' | 'y';
  category?: Column;
}

export function rolesOf(input: PanelInput, defaultCategory = input.check?.spec.by): Roles {
  const { spec, check } = input;
  const [x, y] = (['x', 'y'] as const).map((key) =>
    spec[key] === undefined ? undefined : input.column(key),
  );
  const isCategory = (column?: Column): boolean =>
    column?.kind === 'text' || (column !== undefined && column.name === defaultCategory);
  const isValue =
    x !== undefined &&
    !y &&
    x.kind === 'number' &&
    x.name !== defaultCategory &&
    (x.name === check?.spec.of || !check);
  const across = isValue || (isCategory(y) && !isCategory(x));
  const key = across ? 'y' : 'x';
  const named = (spec[key] ?? defaultCategory) !== undefined;
  return { valueKey: across ? 'x' : 'y', category: named ? input.column(key, defaultCategory) : undefined };
}

export interface Groups extends Roles {
  input: PanelInput;
  /** The quantity on the axis of numbers. */
  value: NumberColumn;
  rows: Rows;
  /** The categories in order. With no column of them, there is one, whose key is empty. */
  keys: string[];
  /** The column of series, where it is not that of the categories. */
  color?: Column;
  /** The column that gives the marks their colours. */
  series?: Column;
  /** The series that stand side by side. */
  lanes: string[];
  counts: NonNullable<PanelPlan['counts']>;
  /** The most rows that one mark stands for. */
  mostRows: number;
}

export interface GroupOptions {
  /** The columns in which a row must have a value, besides the category. */
  needs: Column[];
  /** Whether categories have their own colours when `color` is not given. */
  coloured?: boolean;
}

/** The columns in which `where` picked a single value. */
function subjectOf({ spec, check }: PanelInput, { table }: Rows): Column[] {
  const columns = Object.keys(whereOf(spec, check)).flatMap((name) => table.columns.get(name) ?? []);
  return columns.filter((column) => keysOf(column).length === 1);
}

export function planGroups(
  input: PanelInput,
  roles: Roles,
  value: NumberColumn,
  { needs, coloured }: GroupOptions,
): Groups {
  const { spec } = input;
  const own = roles.category ? [roles.category] : [];
  const rows = input.rows([...needs, ...own], own);
  const drawn = (column?: Column): Column | undefined => column && rows.table.columns.get(column.name);
  const [category, given] = [drawn(roles.category), drawn(optionalColumn(input, 'color'))];
  const keys = category ? keysOf(category) : [''];
  if (keys.length > mostCategories) {
    throw new SpecError(
      `\`${category!.name}\` has ${countOf(keys.length, 'value')}, but a chart has room for at most ${mostCategories} categories. Pick some with \`where\`, or draw a \`scatter\` or a \`line\`.`,
      [roles.valueKey === 'x' ? 'y' : 'x'],
    );
  }
  const color = given?.name === category?.name ? undefined : given;
  const byCategory = spec.highlight !== undefined || (coloured && keys.length <= mostColours);
  const subject = subjectOf(input, rows).find(({ kind }) => kind === 'text');
  const crossed = color !== undefined && subsetsOf(rows.table, [category, color]).length > keys.length;
  const counts = countsBy(input, rows.table, [category, color]);
  return {
    ...{ ...roles, input, value, rows, category, keys, color, counts },
    series: given ?? (category ? (byCategory ? category : undefined) : subject),
    lanes: crossed ? keysOf(color) : [],
    mostRows: counts.reduce((most, { n }) => Math.max(most, n), 0),
  };
}

/** The parts of a plan that follow from the groups alone. */
export function groupFacts({
  input,
  rows,
  counts,
  category,
  series,
  value,
  valueKey,
}: Groups): Omit<PanelPlan, 'description' | 'alt' | 'draw'> {
  const tints = [category, optionalColumn(input, 'facet')].flatMap((column) => column?.name ?? []);
  return { rows, counts, series: series?.name, tints, scales: { [valueKey]: value, measured: valueKey } };
}

/** For alt text: " for Adélie and Gentoo, by sex". */
export function groupWords({ input, category, keys, color }: Groups): string {
  const series = color ? levelWords(color, keysOf(color), input.spec) : '';
  return levelWords(category, keys, input.spec) + (category && series ? `, each${series}` : series);
}

/** The rows of one mark, and its place along the categories. */
export interface Cell {
  key: string;
  slot: number;
  at: number;
  width: number;
  series: Series;
  rows: Uint32Array;
}

/** The categories, ranked by `size` where the spec asks for that. */
export function rankedKeys(
  { input, keys, rows, category }: Groups,
  size: (rows: Uint32Array) => number,
): string[] {
  if (!input.spec.sort) return keys;
  const sizes = new Map(
    subsetsOf(rows.table, [category]).map((subset) => [subset.keys[0]!, size(subset.rows)]),
  );
  const sign = input.spec.sort === 'ascending' ? 1 : -1;
  return keys.toSorted((a, b) => sign * (sizes.get(a)! - sizes.get(b)!));
}

export function cellsOf(
  { category, color, series, lanes }: Groups,
  keys: string[],
  table: Table,
  pen: Pen,
): Cell[] {
  const slots = new Map(keys.map((key, slot) => [key, slot]));
  const tint = series ? undefined : table.columns.get(pen.seriesColumn ?? '');
  const width = lanes.length > 0 ? 0.8 / lanes.length : 0.8;
  return subsetsOf(table, [category, color]).map(({ keys: [key = '', lane = ''], rows }) => {
    const slot = slots.get(key)!;
    const shift = lanes.length > 0 ? (lanes.indexOf(lane) - (lanes.length - 1) / 2) * width : 0;
    const own = series && (color ? lane : category ? key : keysOf(series)[0]);
    const look = pen.series(own ?? (tint && keyAt(tint, rows[0]!)!));
    // The axis names these series, so they need no second cue.
    return {
      key,
      slot,
      at: slot + shift,
      width,
      rows,
      series: color ? look : { ...look, symbol: 'circle', hatch: '' },
    };
  });
}

/** Things that have a series, gathered by it, with the muted ones first so that they lie beneath. */
export function bySeries<Item extends { series: Series }>(items: readonly Item[]): [Series, Item[]][] {
  const gathered = new Map<string, [Series, Item[]]>();
  for (const item of items) {
    if (!gathered.has(item.series.key)) gathered.set(item.series.key, [item.series, []]);
    gathered.get(item.series.key)![1].push(item);
  }
  return [...gathered.values()].sort(([a], [b]) => Number(b.muted) - Number(a.muted));
}

/** The name of a lone mark, such as "Gentoo". */
function subjectName({ input, rows }: Groups, pen: Pen): string {
  const names = subjectOf(input, rows).map((column) => {
    const label = pen.name(column, keysOf(column)[0]!);
    return isBare(label) ? `${pen.title('where', column)}: ${label}` : label;
  });
  return names.join(', ');
}

function categoryAxis(groups: Groups, keys: string[], pen: Pen, room: number): CategoryAxis {
  const { input, category, valueKey, lanes } = groups;
  const key = valueKey === 'x' ? 'y' : 'x';
  if (!category) return { kind: 'category', labels: [subjectName(groups, pen)], bare: true, room: room * 3 };
  const labels = keys.map((each) => pen.name(category, each));
  // Names such as Adélie and Gentoo say what they are.
  const titled =
    category.kind === 'number' ||
    labels.some(isBare) ||
    (givenLabel(input.spec, key) ?? givenLabel(input.spec, category.name));
  const title = titled ? pen.title(key, category) : undefined;
  return {
    kind: 'category',
    labels,
    title,
    column: category,
    keys,
    room: room * Math.max(1, lanes.length * 0.7),
  };
}

/** The parts of a plot that follow from its cells. `room` is the lines of text that a mark needs when turned. */
export function groupScene(
  groups: Groups,
  keys: string[],
  cells: Cell[],
  pen: Pen,
  mark: LegendEntry['mark'],
  room: number,
): Pick<Plot, 'x' | 'turn' | 'legend' | 'named'> {
  const { input, category, color, series, valueKey } = groups;
  const { spec } = input;
  // A lone mark would stand in an empty plot, so it lies along the page unless the spec says which way is up.
  const lone = !category && !color && (spec.y ?? spec.facet ?? spec.plotly) === undefined;
  const horizontal =
    spec.horizontal ?? (valueKey === 'x' || lone || (category?.kind === 'date' ? false : undefined));
  const looks = new Map(cells.map((cell) => [cell.series.key, cell.series]));
  const shown = series ? keysOf(series).flatMap((key) => looks.get(key) ?? []) : [];
  return {
    x: categoryAxis(groups, keys, pen, room),
    turn: horizontal === undefined ? 'if-needed' : horizontal ? 'always' : undefined,
    ...(color ? { legend: shown.map((look) => ({ series: look, mark })) } : { named: shown }),
  };
}

/** The level of each cell, from which a baseline's gap is shaded. */
export function levelProfiles(cells: readonly Cell[], levels: readonly number[], reach = 0.3): Profile[] {
  return cells.map(({ at, width, series }, index) => ({
    x: [at - width * reach, at + width * reach],
    y: [levels[index]!, levels[index]!],
    key: series.key || undefined,
  }));
}
