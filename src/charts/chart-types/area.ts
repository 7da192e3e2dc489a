import { withAlpha } from '../../style/color.js';
import type { Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import {
  alongAxis,
  courseErrors,
  courseKeys,
  coursesOf,
  courseWords,
  planCourses,
  type Course,
  type Courses,
} from '../parts/courses.js';
import { optionalColumn, subsetsOf } from '../parts/counts.js';
import { visibleIndexes } from '../parts/curves.js';
import { refuseNegatives } from '../parts/row-checks.js';
import { errorKey, noErrors, type Errors } from '../parts/summary.js';
import { errorBars, filledShape, lineTrace, shapeTrace } from '../parts/traces.js';
import { errorClause, keySentence, noun } from '../parts/words.js';
import type { Area, Json, Pen, Plot } from '../scene.js';

/** Each series from `low` up to `y`, on all the places that any series has. */
function stacked(courses: Course[]): Course[] {
  const x = [...new Set(courses.flatMap((course) => course.x))].sort((a, b) => a - b);
  let base = x.map(() => 0);
  return courses.map((course) => {
    const own = new Map(course.x.map((at, index) => [at, course.y[index]!]));
    const low = base;
    base = x.map((at, index) => low[index]! + (own.get(at) ?? 0));
    return { ...course, x, y: base, low };
  });
}

function layerTraces({ series, ...course }: Course, stack: boolean, area: Area, pen: Pen): Json[] {
  const kept = visibleIndexes(course.x, stack ? [course.y, course.low] : [course.y], area.x);
  const foot = Math.max(0, area.y.range[0]);
  const of = (values: number[]): number[] => kept.map((index) => values[index]!);
  const [x, y] = [of(course.x), of(course.y)];
  const outline = [
    [...x, ...x.toReversed()],
    [...y, ...kept.map((index) => Math.max(foot, stack ? course.low[index]! : 0)).reverse()],
  ] as const;
  if (!stack) {
    return [
      shapeTrace(...outline, withAlpha(series.color, 0.25)),
      {
        ...lineTrace(x, y, series.color, pen.lines.thick, area.labelled ? 'solid' : series.dash),
        ...(course.low.length > 0 &&
          errorBars({ y, low: of(course.low), high: of(course.high) }, series.color, pen.lines.thin)),
      },
    ];
  }
  const edge = { color: pen.style.theme.background, width: x.length > 200 ? 0 : pen.lines.thin };
  return [filledShape(...outline, area.labelled ? { ...series, hatch: '' } : series, pen, edge)];
}

function draw(courses: Courses, errors: Errors, stack: boolean, pen: Pen, table: Table): Plot {
  const own = coursesOf(courses, errors, table, pen);
  const layers = stack ? stacked(own) : own;
  const x = alongAxis(courses, table, pen);
  const endOf = ({ y, low }: Course): number | undefined =>
    !stack ? y.at(-1) : y.at(-1)! > low.at(-1)! ? (y.at(-1)! + low.at(-1)!) / 2 : undefined;
  return {
    x: x.kind === 'category' ? x : { ...x, ...(errors.kind === 'none' ? { tight: true } : { margin: 0.02 }) },
    y: { ...pen.axis('y', courses.y, ...layers.flatMap(({ y, low, high }) => [y, low, high])), zero: true },
    legend:
      courses.series &&
      layers.map((layer) => ({ series: layer.series, mark: stack ? 'fill' : 'line', end: endOf(layer) })),
    profiles: (stack ? layers.slice(-1) : layers).map((layer) => ({
      x: layer.x,
      y: layer.y,
      key: stack ? undefined : courses.series && layer.series.key,
    })),
    marks: (area) => ({ traces: layers.flatMap((layer) => layerTraces(layer, stack, area, pen)) }),
  };
}

export const area: ChartType = {
  name: 'area',
  summary: 'Filled areas from zero along an ordered axis, stacked to show the parts of a whole.',
  keys: { ...courseKeys, stack: '`false` overlays the series.', error: `${errorKey} A stack has none.` },
  plan(input) {
    const courses = planCourses(input);
    const {
      x,
      y,
      rows,
      series,
      rowsEach: [, most],
    } = courses;
    const stack = series !== undefined && (input.spec.stack ?? true);
    if (stack) refuseNegatives(rows.table, courses.tally?.read ?? y, [x, series], 'y', 'stacked area');
    const facet = optionalColumn(input, 'facet');
    const count = (...by: Parameters<typeof subsetsOf>[1]): number => subsetsOf(rows.table, by).length;
    const gaps = stack && count(x, series, facet) < count(x, facet) * count(series);
    const errors = stack ? noErrors : courseErrors(input, courses);
    return {
      ...courses.facts,
      description: keySentence(
        `${series ? 'areas' : 'area'}, ${courseWords(courses, errors)}${series ? `, ${stack ? 'stacked' : 'overlaid'} by ${noun(series)}` : ''}`,
        errorClause('error bar', errors.words, true),
        gaps && 'where a series has no observation, it adds nothing to the stack',
      ),
      alt: `${stack ? 'Stacked area' : 'Area'} chart of ${courses.plain}.`,
      bareMeans: most > 1 && !courses.tally && !stack && errors.kind === 'none',
      draw: (pen, table) => draw(courses, errors, stack, pen, table),
    };
  },
};
