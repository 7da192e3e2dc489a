import type { ChartType } from './chart-type.js';
import { area } from './core/area.js';
import { bar } from './core/bar.js';
import { box } from './core/box.js';
import { dot } from './core/dot.js';
import { ecdf } from './core/ecdf.js';
import { estimation } from './core/estimation.js';
import { histogram } from './core/histogram.js';
import { line } from './core/line.js';
import { plotly } from './core/plotly.js';
import { scatter } from './core/scatter.js';
import { violin } from './core/violin.js';
import { specialTypes } from './special-types.js';

export const chartTypes: readonly ChartType[] = [
  ...[estimation, scatter, bar, dot, line, area, histogram, box, violin, ecdf],
  ...specialTypes,
  plotly,
];
