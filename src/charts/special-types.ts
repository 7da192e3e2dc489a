import type { ChartType } from './chart-type.js';

/** The chart types that are drawn only when a spec names them. */
export const specialTypes: ChartType[] = [];
