import type { Drawing } from '../charts/types.js';
import type { ClaimFigure } from '../paper/types.js';
import type { Format } from '../style/types.js';

/** What was measured on a drawing in the browser. It is cached with the figure. */
export type Measurements = Record<string, unknown>;

export interface DrawnFigure {
  drawing: Drawing;
  /** Absolute paths. */
  files: Partial<Record<Format, string>>;
  measurements: Measurements;
  /** Whether the cache served it. */
  cached: boolean;
}

export interface Build {
  drawn: Map<ClaimFigure, DrawnFigure>;
  /** Why a figure that has a chart could not be drawn. */
  failed: Map<ClaimFigure, string>;
}
