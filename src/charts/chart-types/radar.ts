import { SpecError } from '../../base/errors.js';
import { countOf } from '../../base/words.js';
import { withAlpha } from '../../style/color.js';
import { groupRows, keysOf, quoteCell } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { labelTicks, multiplesIn, niceStep, type Tick } from '../frame/ticks.js';
import { joinPaths, largest, type Point } from '../parts/boxes.js';
import { slotsOf } from '../parts/matrix.js';
import { planMeans } from '../parts/means.js';
import { namedValues } from '../parts/named-values.js';
import { refuseCrowd, refuseNegatives, within } from '../parts/row-checks.js';
import { lineTrace, markerStyle } from '../parts/traces.js';
import { noun, plainNoun } from '../parts/words.js';
import type { Json, Marks, Pen, Picture, Series, Text } from '../scene.js';
import type { Box } from '../types.js';

interface Profile {
  key?: string;
  /** One for each spoke. */
  values: number[];
}

function profilesOf(table: Table, x: Column, y: NumberColumn, color: Column | undefined): Profile[] {
  const spokes = keysOf(within(table, x));
  const slots = slotsOf(table, x, spokes);
  const groups = color ? [...groupRows(within(table, color))] : [[undefined, [...slots.keys()]] as const];
  return groups.map(([key, rows]) => {
    const values = spokes.map(() => NaN);
    for (const row of rows) values[slots[row]!] = within(table, y).values[row]!;
    const gap = spokes.find((_, spoke) => Number.isNaN(values[spoke]));
    if (gap === undefined) return { key, values };
    throw new SpecError(
      `${quoteCell(key ?? '')} has no row for ${quoteCell(gap)}, so its outline cannot close. Add the row, or leave one of them out with \`where\`.`,
      ['color'],
    );
  });
}

function ringsFor(most: number): Tick[] {
  const step = niceStep((most || 1) / 5);
  return labelTicks(multiplesIn([step, Math.max(1, Math.ceil(most / step - 1e-9)) * step], step), step);
}

/** The way that a spoke points. The first points up, and the rest follow clockwise. */
function directionOf(spoke: number, count: number): Point {
  const angle = (2 * Math.PI * spoke) / count;
  return { x: Math.sin(angle), y: -Math.cos(angle) };
}

/** The widest wheel whose names fit `width`, and how far the names reach above and below it. */
function fitWheel(
  names: readonly string[],
  width: number,
  pen: Pen,
): { labels: string[]; radius: number; margin: number } {
  const labels = names.map((name) => pen.wrap(name, width * 0.2));
  const radii = labels.map((label, spoke) => {
    const reach = Math.abs(directionOf(spoke, labels.length).x);
    return (width / 2 - pen.measure(label).width) / Math.max(reach, 1e-9) - pen.sizes.tick * 0.7;
  });
  const margin = largest(labels.map((label) => pen.measure(label).height)) + pen.sizes.tick * 0.6;
  return {
    labels,
    margin,
    radius: Math.max(width * 0.15, Math.min(width * 0.36, pen.sizes.tick * 13, ...radii)),
  };
}

function profileTrace(points: Point[], series: Series, filled: boolean, pen: Pen): Json {
  return {
    ...lineTrace(...joinPaths([[...points, points[0]!]]), series.color, pen.lines.thick),
    mode: 'lines+markers',
    marker: markerStyle(series, pen.sizes.tick * 0.5),
    ...(filled && { fill: 'toself', fillcolor: withAlpha(series.color, 0.1) }),
  };
}

function drawWheel(names: string[], profiles: Profile[], title: string, box: Box, pen: Pen): Marks {
  const size = pen.sizes.tick;
  const { labels, margin, ...widest } = fitWheel(names, box.width, pen);
  const room = box.height - pen.measure(title, pen.sizes.label).height;
  const radius = Math.max(size, Math.min(widest.radius, room / 2 - margin));
  const rings = ringsFor(largest(profiles.flatMap(({ values }) => values)));
  const perUnit = radius / rings.at(-1)!.value;
  const at = (spoke: number, distance: number): Point => {
    const { x, y } = directionOf(spoke, labels.length);
    return { x: box.x + box.width / 2 + x * distance, y: box.y + room / 2 + y * distance };
  };
  const circles = rings.map(({ value }) =>
    Array.from({ length: 73 }, (_, step) => at((step * labels.length) / 72, value * perUnit)),
  );
  const spokes = labels.map((_, spoke) => [at(spoke, 0), at(spoke, radius)]);
  const spokeNames = labels.map((text, spoke): Text => {
    const { x, y } = directionOf(spoke, labels.length);
    const align = x > 0.05 ? 'left' : x < -0.05 ? 'right' : 'center';
    return {
      text,
      ...at(spoke, radius + size * 0.5 + (Math.abs(x * y) * pen.measure(text).height) / 2),
      align,
      anchor: y < -0.9 ? 'bottom' : y > 0.9 ? 'top' : 'middle',
    };
  });
  const every = Math.ceil((size * 1.5 * rings.length) / radius);
  const ringNames = rings.filter((_, index) => (rings.length - 1 - index) % every === 0);
  return {
    guides: [lineTrace(...joinPaths([...circles, ...spokes]), pen.style.theme.muted, pen.lines.thin)],
    traces: profiles.map(({ key, values }) =>
      profileTrace(
        values.map((value, spoke) => at(spoke, value * perUnit)),
        pen.series(key),
        profiles.length <= 3,
        pen,
      ),
    ),
    texts: [
      ...spokeNames,
      ...ringNames.map(({ value, label }) => ({ text: label, ...at(0.5, value * perUnit), halo: true })),
      {
        text: title,
        x: box.x + box.width / 2,
        y: box.y + box.height,
        anchor: 'bottom',
        size: pen.sizes.label,
      },
    ],
  };
}

export const radar: ChartType = {
  name: 'radar',
  summary: 'A few profiles over several criteria that share one scale.',
  keys: {
    x: 'The column that names the spokes.',
    y: 'The distance along each spoke, from 0 at the centre. Rows that share a point are averaged.',
    color: 'One outline for each value.',
    highlight: 'The outline that keeps its colour.',
  },
  plan(input) {
    const { names: x, values: y, key, nameKey } = namedValues(input, 'y');
    const color = input.spec.color ? input.column('color') : undefined;
    const rows = input.rows([x, y], [x]);
    const naming = color ? [x, color] : [x];
    const means = planMeans(input, rows, naming, y);
    const { table } = means.of(rows.table);
    refuseNegatives(table, y, naming, key, 'a distance from the centre');
    const spokes = keysOf(within(rows.table, x));
    if (spokes.length < 3) {
      throw new SpecError(
        `A radar chart needs three spokes or more, but \`${x.name}\` has ${countOf(spokes.length, 'value')}. Use \`type: bar\`.`,
        [nameKey],
      );
    }
    refuseCrowd(spokes.length, 36, 'spokes', nameKey);
    const profiles = profilesOf(table, x, y, color);
    return {
      ...means.facts,
      series: color?.name,
      description: `Each spoke is one ${noun(x)}${color ? `, and each outline one ${noun(color)}` : ''}. Distance from the centre shows ${means.words}, from zero.`,
      alt: `Radar chart of ${plainNoun(y)}, with ${countOf(profiles.length, 'outline')} on ${spokes.length} spokes.`,
      draw(pen): Picture {
        const names = spokes.map((spoke) => pen.name(x, spoke));
        const title = pen.title(key, y);
        return {
          legend:
            color && profiles.map((profile) => ({ series: pen.series(profile.key), mark: 'line-point' })),
          quantities: [{ axis: 'radius', column: y.name, title, unit: y.unit, unitless: false }],
          height(width) {
            const { radius, margin } = fitWheel(names, width, pen);
            return 2 * (radius + margin) + pen.measure(title, pen.sizes.label).height;
          },
          marks: ({ box }) => drawWheel(names, profiles, title, box, pen),
        };
      },
    };
  },
};
