import type { ChartType } from './chart-type.js';
import { calendar } from './special/calendar.js';
import { diagram } from './special/diagram.js';
import { dumbbell } from './special/dumbbell.js';
import { forest } from './special/forest.js';
import { funnel } from './special/funnel.js';
import { heatmap } from './special/heatmap.js';
import { image } from './special/image.js';
import { network } from './special/network.js';
import { radar } from './special/radar.js';
import { sankey } from './special/sankey.js';
import { slope } from './special/slope.js';
import { table } from './special/table.js';
import { timeline } from './special/timeline.js';
import { treemap } from './special/treemap.js';
import { waterfall } from './special/waterfall.js';

/** The chart types that are drawn only when a spec names them. */
export const specialTypes: ChartType[] = [
  dumbbell,
  slope,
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
];
