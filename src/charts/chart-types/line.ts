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
import { visibleIndexes } from '../parts/curves.js';
import { bySeries } from '../parts/groups.js';
import { errorKey, type Errors } from '../parts/summary.js';
import { bandTrace, errorBars, lineTrace, markerStyle } from '../parts/traces.js';
import { errorClause, keySentence, noun } from '../parts/words.js';
import type { Area, Json, Pen, Plot } from '../scene.js';

/** Up to this many points on a line, each is marked. */
const mostMarked = 16;

interface Design {
  courses: Courses;
  errors: Errors;
  marked: boolean;
  /** Between categories there are no values for a ribbon to cover. */
  ribbons: boolean;
}

function thinned(course: Course, area: Area): Course {
  const kept = visibleIndexes(
    course.x,
    course.low.length > 0 ? [course.y, course.low, course.high] : [course.y],
    area.x,
  );
  const of = (values: number[]): number[] =>
    values.length > 0 ? kept.map((index) => values[index]!) : values;
  return { ...course, x: of(course.x), y: of(course.y), low: of(course.low), high: of(course.high) };
}

/** The bounds that no ribbon can show, since neither neighbour has any. */
function loneBounds({ y, low, high }: Course): Parameters<typeof errorBars>[0] {
  const has = (index: number): boolean => !Number.isNaN(low[index]! + high[index]!);
  return { y, high, low: low.map((bound, index) => (has(index - 1) || has(index + 1) ? NaN : bound)) };
}

function courseTrace(course: Course, { marked, ribbons }: Design, area: Area, pen: Pen): Json {
  const { series, x, y } = course;
  const width = pen.lines.thick * (series.muted || x.length > 400 ? 0.65 : 1);
  const dotted = (marked && !series.muted) || x.length === 1;
  return {
    ...lineTrace(x, y, series.color, width, marked || area.labelled ? 'solid' : series.dash),
    ...(dotted && {
      mode: 'lines+markers',
      marker: markerStyle(series, pen.sizes.tick * 0.48),
      cliponaxis: false,
    }),
    ...errorBars(
      ribbons ? loneBounds(course) : course,
      series.color,
      pen.lines.thick * 0.65,
      pen.sizes.tick * 0.25,
    ),
  };
}

function draw(design: Design, pen: Pen, table: Table): Plot {
  const { courses, errors, marked, ribbons } = design;
  const lines = coursesOf(courses, errors, table, pen);
  const x = alongAxis(courses, table, pen);
  const y = pen.axis(
    courses.profile ? 'x' : 'y',
    courses.y,
    ...lines.flatMap((course) => [course.y, course.low, course.high]),
  );
  // A label at the margin names only a line that runs all the way there.
  const [first, last] = x.kind === 'category' ? [0, x.labels.length - 1] : x.extent;
  const endOf = (course: Course): number | undefined =>
    course.x.at(-1)! >= last - (last - first) * 0.03 ? course.y.at(-1) : undefined;
  return {
    x: x.kind === 'category' ? x : { ...x, margin: courses.profile ? undefined : marked ? 0.03 : 0 },
    y,
    ...(courses.profile && {
      turn: 'always',
      height: (width) => Math.min(width * 1.15, pen.sizes.tick * 32),
    }),
    legend:
      courses.series &&
      lines.map((course) => ({
        series: course.series,
        mark: marked && !course.series.muted ? 'line-point' : 'line',
        end: endOf(course),
      })),
    profiles: lines.map((course) => ({ x: course.x, y: course.y, key: courses.series && course.series.key })),
    marks(area) {
      const shown = bySeries(lines).map(([, [course]]) => thinned(course!, area));
      const banded = ribbons ? shown.filter(({ low }) => low.length > 0) : [];
      return {
        guides: banded.map((course) =>
          bandTrace(course.x, course.low, course.high, course.series.color, area),
        ),
        traces: shown.map((course) => courseTrace(course, design, area, pen)),
      };
    },
  };
}

export const line: ChartType = {
  name: 'line',
  summary:
    'A quantity along time or another ordered axis, with ribbons, and labelled at the ends of its lines.',
  keys: {
    ...courseKeys,
    y: `${courseKeys.y} In a [profile](figures.md#profiles), the line follows \`y\`.`,
    error: errorKey.replace('Error bars', 'Ribbons'),
    points: `Marks each point. It is done unasked for up to ${mostMarked}.`,
  },
  plan(input) {
    const courses = planCourses(input, true);
    const {
      x,
      series,
      rowsEach: [, most],
    } = courses;
    const errors = courseErrors(input, courses);
    const design = {
      courses,
      errors,
      marked: input.spec.points ?? courses.mostPoints <= mostMarked,
      ribbons: x.kind !== 'text' && courses.mostPoints > 1,
    };
    const several = series !== undefined || input.spec.facet !== undefined;

    return {
      ...courses.facts,
      description: keySentence(
        `${several ? 'lines' : 'line'}, ${courseWords(courses, errors)}${series ? `, one for each ${noun(series)}` : ''}`,
        design.ribbons
          ? errorClause('band', errors.words, several)
          : errorClause('error bar', errors.words, true),
      ),
      alt: `Line chart of ${courses.plain}.`,
      bareMeans: most > 1 && !courses.tally && errors.kind === 'none',
      draw: (pen, table) => draw(design, pen, table),
    };
  },
};
