import type { ChartType } from './chart-type.js';
import { area } from './chart-types/area.js';
import { bar } from './chart-types/bar.js';
import { box } from './chart-types/box.js';
import { calendar } from './chart-types/calendar.js';
import { diagram } from './chart-types/diagram.js';
import { dot } from './chart-types/dot.js';
import { dumbbell } from './chart-types/dumbbell.js';
import { ecdf } from './chart-types/ecdf.js';
import { estimation } from './chart-types/estimation.js';
import { forest } from './chart-types/forest.js';
import { funnel } from './chart-types/funnel.js';
import { heatmap } from './chart-types/heatmap.js';
import { histogram } from './chart-types/histogram.js';
import { image } from './chart-types/image.js';
import { line } from './chart-types/line.js';
import { network } from './chart-types/network.js';
import { plotly } from './chart-types/plotly.js';
import { radar } from './chart-types/radar.js';
import { sankey } from './chart-types/sankey.js';
import { scatter } from './chart-types/scatter.js';
import { slope } from './chart-types/slope.js';
import { table } from './chart-types/table.js';
import { timeline } from './chart-types/timeline.js';
import { treemap } from './chart-types/treemap.js';
import { violin } from './chart-types/violin.js';
import { waterfall } from './chart-types/waterfall.js';

/** In the order of the reference. */
export const chartTypes: readonly ChartType[] = [
  estimation,
  scatter,
  bar,
  dot,
  dumbbell,
  slope,
  line,
  area,
  histogram,
  box,
  violin,
  ecdf,
  forest,
  heatmap,
  calendar,
  radar,
  waterfall,
  funnel,
  sankey,
  treemap,
  timeline,
  network,
  table,
  image,
  diagram,
  plotly,
];
