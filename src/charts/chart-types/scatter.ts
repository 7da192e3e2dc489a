import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { mean, pick } from '../../evidence/statistics.js';
import { mix } from '../../style/color.js';
import { keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { ChartType, PanelInput, Rows } from '../chart-type.js';
import { cloudMarks, densityWords, mostVectorPoints, pointLook } from '../parts/cloud.js';
import { countsBy, optionalColumn, subsetsOf } from '../parts/counts.js';
import { meansAlong } from '../parts/curves.js';
import { isModelled, mostBands, planFit, type FitCurve, type FitPlan } from '../parts/fit.js';
import { namesOf, pointNames } from '../parts/point-names.js';
import { bubblesOf, rampOf } from '../parts/point-styles.js';
import { runsDown } from '../parts/profile.js';
import { refuseCrowd, refuseNegatives, within } from '../parts/row-checks.js';
import { boundsOf, planErrors, summarise, type Errors } from '../parts/summary.js';
import { bandTrace, errorBars, lineTrace, markerStyle, pointTrace } from '../parts/traces.js';
import { keySentence, levelWords, noun, plainNoun, errorClause, pointWords } from '../parts/words.js';
import type { Area, Json, Marks, Pen, Plot, Series } from '../scene.js';

/** A column of numbers with more values than this colours points along a colour bar. */
const mostLevels = 8;
const rampLayers = 16;

interface Design {
  x: NumberColumn;
  y: NumberColumn;
  /** Set where the check fitted the author's `x` on their `y`, as on depth. `x` and `y` are then the check's. */
  profile?: { down: boolean };
  rows: Rows;
  series?: Column;
  ramp?: NumberColumn;
  size?: NumberColumn;
  names?: Column;
  errors?: Errors;
  fit?: FitPlan;
  identity: boolean;
}

function hasManyValues({ values }: Column): boolean {
  const seen = new Set<unknown>();
  for (const value of values)
    if (value === value && value !== null && seen.add(value).size > mostLevels) return true;
  return false;
}

function designOf(input: PanelInput): Design {
  const { spec, check, table } = input;
  const [across, up] = [input.numbers('x', check?.spec.against), input.numbers('y', check?.spec.of)];
  const profile = across !== up && isModelled(input, up, across) ? { down: runsDown(input, up) } : undefined;
  const [x, y] = profile ? [up, across] : [across, up];
  const group = isModelled(input, x, y) ? table.columns.get(check!.spec.within ?? '') : undefined;
  const color = optionalColumn(input, 'color', group && !hasManyValues(group) ? group.name : undefined);
  const ramp =
    color?.kind === 'number' && spec.highlight === undefined && hasManyValues(color) ? color : undefined;
  const size = spec.size === undefined ? undefined : input.numbers('size');
  const names = namesOf(input);
  const needs = [x, y, ramp, size, group, !color && spec.highlight !== undefined ? names : undefined];
  const rows = input.rows(
    needs.filter((column) => column !== undefined),
    names && [names],
  );
  if (names) refuseCrowd(rows.table.rowCount, 200, 'names', 'annotate');
  // With no series, `highlight` picks out a point by its name.
  const coloured = color ?? (spec.highlight === undefined ? undefined : names);
  const series = coloured && !ramp ? within(rows.table, coloured) : undefined;

  const fit = planFit(input, rows, x, y, series);
  const ofBand = spec.error === 'ci' && fit && !table.columnNames.includes('ci');
  const errors =
    spec.error === undefined || spec.error === 'none' || ofBand ? undefined : planErrors(input, y);
  if (errors && errors.kind !== 'columns') {
    throw new SpecError(
      'Each point of a `scatter` is one row, so its `error` must name columns. For means with error bars, draw a `line` or a `dot` chart.',
      ['error'],
    );
  }
  if ((size || errors) && rows.table.rowCount > mostVectorPoints) {
    const key = size ? 'size' : 'error';
    throw new SpecError(
      `\`${key}\` cannot be read on ${countOf(rows.table.rowCount, 'point')}. Remove it, or pick rows with \`where\`.`,
      [key],
    );
  }
  if (size) refuseNegatives(rows.table, size, [x, y], 'size', 'bubble');
  const measuresError =
    ['rmse', 'mape'].includes(check?.spec.estimate ?? '') &&
    x.name === check?.spec.against &&
    y.name === check.spec.of;
  return {
    x,
    y,
    profile,
    rows,
    series,
    ramp,
    size,
    names,
    errors,
    fit,
    identity: spec.identity ?? measuresError,
  };
}

/** The rows of each colour. */
type Layers = { series: Series; rows: ArrayLike<number> }[];

/** A dense cloud takes its colour bar in steps. */
function rampSteps(table: Table, { ramp, rows }: Design, pen: Pen): Layers {
  const { share, colorOf } = rampOf(within(rows.table, ramp!), pen);
  const steps = within(table, ramp!).values.map((value) =>
    Math.min(rampLayers - 1, Math.floor(share(value) * rampLayers)),
  );
  const stepped = { ...ramp!, values: steps };
  return subsetsOf({ ...table, columns: new Map([[stepped.name, stepped]]) }, [stepped]).map(
    ({ keys, rows: own }) => ({
      series: { ...pen.series(), color: colorOf((Number(keys[0]) + 0.5) / rampLayers) },
      rows: own,
    }),
  );
}

/** Points that each have a size, a colour or an error bar of their own. */
function styledTrace({ series, rows }: Layers[number], design: Design, table: Table, pen: Pen): Json {
  const { x, y, size, ramp, errors } = design;
  const all = design.rows.table;
  // Small bubbles lie on top of large ones.
  const order = Array.from(rows).sort((a, b) =>
    size ? within(table, size).values[b]! - within(table, size).values[a]! : 0,
  );
  const of = (column: NumberColumn): number[] => [...pick(within(table, column).values, order)];
  const look = pointLook(all.rowCount, pen);
  const marker = markerStyle(series, look.size, size ? 0.7 : 1);
  const diameters = size && of(size).map(bubblesOf(within(all, size), pen).diameter);
  if (diameters)
    Object.assign(marker, {
      size: diameters,
      symbol: 'circle',
      // An outline would cover a small bubble.
      line: {
        width: diameters.map((each) => (each > pen.lines.thin * 8 ? pen.lines.thin : 0)),
        color: pen.style.theme.background,
      },
    });
  const colours = ramp && rampOf(within(all, ramp), pen);
  if (colours) marker.color = of(ramp).map(colours.share).map(colours.colorOf);
  const bounds = errors && boundsOf(order.map((row) => summarise(table, y, [row], errors)));
  return {
    ...pointTrace(of(x), of(y), marker),
    ...(bounds && errorBars(bounds, ramp ? pen.style.theme.muted : series.color, pen.lines.thin)),
  };
}

async function pointMarks(
  design: Design,
  layers: Layers,
  table: Table,
  area: Area,
  pen: Pen,
): Promise<Marks> {
  const { x, y, size, ramp, errors } = design;
  const total = design.rows.table.rowCount;
  if (total <= mostVectorPoints && (size || ramp || errors)) {
    const ordered = layers.toSorted((a, b) => Number(b.series.muted) - Number(a.series.muted));
    return { traces: ordered.map((layer) => styledTrace(layer, design, table, pen)) };
  }
  const places = (ramp ? rampSteps(table, design, pen) : layers).map(({ series, rows }) => {
    const of = ({ values }: NumberColumn): Float64Array =>
      rows.length === values.length ? values : pick(values, rows);
    return { series, x: of(within(table, x)), y: of(within(table, y)) };
  });
  return cloudMarks(places, total, pointLook(total, pen), area, pen);
}

function fitTraces(curves: FitCurve[], area: Area, pen: Pen): { bands: Json[]; lines: Json[] } {
  const { ink } = pen.style.theme;
  const width = pen.lines.thick * (curves.length > mostBands ? 0.65 : 1);
  const colorOf = ({ key }: FitCurve): string => (key === undefined ? ink : pen.series(key).color);
  return {
    bands: curves
      .filter(({ low }) => low.length > 0)
      .map((curve) => bandTrace(curve.x, curve.low, curve.high, colorOf(curve), area)),
    lines: curves.map((curve) => lineTrace(curve.x, curve.y, mix(colorOf(curve), ink, 0.2), width)),
  };
}

function draw(design: Design, shaded: boolean, pen: Pen, table: Table): Plot {
  const { x, y, profile, series, ramp, size, names, errors, identity } = design;
  const all = design.rows.table;
  const [xs, ys] = [within(table, x).values, within(table, y).values];
  const layers = subsetsOf(table, [series]).map(({ keys, rows }) => ({
    series: pen.series(series && keys[0]),
    rows,
  }));
  const along = pen.axis(profile ? 'y' : 'x', x, xs);
  const curves = design.fit?.curves(table, along.kind === 'log') ?? [];
  const bounds = errors
    ? boundsOf(Array.from(ys, (_, row) => summarise(table, y, [row], errors)))
    : undefined;
  const fitted = curves.flatMap((curve) => [curve.y, curve.low, curve.high]);
  const margin = size || names ? 0.09 : undefined;
  const entries = layers.map((layer) => ({
    // Bubbles and the dots of a raster are all round.
    series: size || all.rowCount > mostVectorPoints ? { ...layer.series, symbol: 'circle' } : layer.series,
    mark: 'point' as const,
  }));
  const means = (): Plot['profiles'] =>
    layers.map((layer) => ({
      ...meansAlong(pick(xs, layer.rows), pick(ys, layer.rows)),
      key: series && layer.series.key,
    }));
  return {
    turn: profile && 'always',
    x: { ...along, margin, reversed: along.reversed || profile?.down },
    y: { ...pen.axis(profile ? 'x' : 'y', y, ys, bounds?.low ?? [], bounds?.high ?? [], ...fitted), margin },
    equal: identity,
    legend: [
      ...(series && series.name !== names?.name ? entries : []),
      ...(size ? bubblesOf(within(all, size), pen).legend : []),
    ],
    ramp: ramp && rampOf(within(all, ramp), pen),
    profiles: curves.length > 0 || !shaded ? curves : means(),
    async marks(area) {
      const points = await pointMarks(design, layers, table, area, pen);
      const { bands, lines } = fitTraces(curves, area, pen);
      const { ink, background } = pen.style.theme;
      const diagonal = identity
        ? [lineTrace(area.x.range, area.x.range, mix(ink, background, 0.45), pen.lines.thin * 1.3)]
        : [];
      const bubbles = size && bubblesOf(within(all, size), pen);
      const radius = (row: number): number =>
        (bubbles ? bubbles.diameter(within(table, size).values[row]!) : pointLook(all.rowCount, pen).size) /
        2;
      const texts = names ? pointNames(table, { x, y, names }, radius, curves, area, pen) : [];
      return { ...points, texts, guides: [...diagonal, ...bands], traces: [...points.traces, ...lines] };
    },
  };
}

function describe({ rows, series, ramp, size, names, errors, fit, identity }: Design): string {
  const named = names ? `, labelled by ${noun(names)}` : '';
  const marked =
    series && series.name !== names?.name
      ? `, marked by ${noun(series)}`
      : ramp
        ? `, shaded by ${noun(ramp)}`
        : '';
  return keySentence(
    `points, ${pointWords(rows)}${named}${marked}${size ? `, with area proportional to ${noun(size)}` : ''}`,
    densityWords(rows.table.rowCount),
    errors && errorClause('error bar', errors.words, true),
    ...(fit?.words ?? []),
    identity && 'thin diagonal line, equality (1:1)',
  );
}

export const scatter: ChartType = {
  name: 'scatter',
  summary: 'One point for each row, with a fit and its band, bubbles or the 1:1 line.',
  keys: {
    x: 'A column of numbers or dates.',
    y: 'A column of numbers.',
    color: 'The series, or a column of numbers for a colour bar.',
    size: 'Sets the area of each point.',
    annotate: 'The column that names each point.',
    fit: 'A least-squares line with its band. It is drawn unasked where the check fitted one.',
    identity: 'The 1:1 line, on equal axes. It is drawn unasked for `rmse` and `mape`.',
    error:
      'A column of half-widths or `[low, high]` columns. `none` leaves out the band, and `ci` keeps those of more than four lines.',
    facet: 'One plot for each value, on shared axes.',
    highlight: 'The series, or else the named point, that keeps its colour.',
    scale: '`log` for either axis.',
    baselines: 'Reference lines.',
  },
  plan(input) {
    const design = designOf(input);
    const { x, y, rows, series, fit, size, identity } = design;
    const shaded = input.spec.baselines?.some(({ shade }) => shade) ?? false;
    const extras = [fit && 'a fitted line', identity && 'the line of equality'].filter(Boolean).join(' and ');
    const levels = series ? levelWords(series, keysOf(series), input.spec) : '';
    return {
      rows,
      description: describe(design),
      alt: `${size ? 'Bubble chart' : 'Scatter plot'} of ${plainNoun(y)} against ${plainNoun(x)}${levels}${extras && `, with ${extras}`}.`,
      counts: countsBy(input, rows.table, [series]),
      series: series?.name,
      scales: design.profile ? { x: y, y: x, measured: 'x' } : { x, y },
      nullLevel: fit && (() => mean(within(rows.table, y).values)),
      draw: (pen, table) => draw(design, shaded, pen, table),
    };
  },
};
