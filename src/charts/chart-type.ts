import type { BaselineSpec, PanelSpec } from '../claims/figure-spec.js';
import type { CheckResult, Estimate } from '../evidence/types.js';
import type { Column, NumberColumn, Table } from '../tables/types.js';
import type { Pen, Picture, Plot } from './scene.js';

export type PanelKey = keyof PanelSpec;

/** A chart type, declared as data. The reference is generated from it. */
export interface ChartType {
  name: string;
  summary: string;
  /**
   * The keys that it takes, each with what it means here. Any other is an error, but for `type`, `plotly`, `spec`,
   * `alt` and, where it reads a table, `data`, `check`, `where` and `labels`. The frame does the work of `facet`,
   * `baselines`, `highlight` and `scale` for a type that lists them.
   */
  keys: Partial<Record<PanelKey, string>>;
  /** Keys that every chart has, with the key of its own that each may stand for: `{ color: 'value' }`. */
  aliases?: Partial<Record<PanelKey, PanelKey>>;
  /** Set where it draws from something other than a table, which it then never waits for. */
  tableless?: true;
  /** Runs in every lint, so it only checks and counts. A mistake is thrown as a SpecError with its key. */
  plan(input: PanelInput): PanelPlan;
}

export type TestedCheck = CheckResult & { estimate: Estimate };

export interface PanelInput {
  spec: PanelSpec;
  /** The check that read the same rows, whose columns are the defaults. Draw its estimate only from `Rows.check`. */
  check?: TestedCheck;
  /** The whole table. A tableless type gets an empty one. */
  table: Table;
  /** The column that `key` names, or else `fallback`. With neither, it asks the author for the key. */
  column(key: PanelKey, fallback?: string): Column;
  numbers(key: PanelKey, fallback?: string): NumberColumn;
  /**
   * The rows to draw, after `where` and `per`: those that have all of `needs`. `by` are the columns whose values
   * `per` keeps apart. `color` and `facet` are in both already, and a row that lacks one gets a value of its own.
   */
  rows(needs: readonly Column[], by?: readonly Column[]): Rows;
  /** Finds a file inside the project, or throws at `key`. A figure whose file is not there yet is an error. */
  file(key: PanelKey, name: string): { path: string; bytes(): Buffer };
}

export interface Rows {
  table: Table;
  leftOut: number;
  /** Set where these are the very rows that it tested. */
  check?: TestedCheck;
  /** The column of the units that each row is the mean of. */
  per?: string;
}

export interface PanelPlan {
  /** Markdown sentences on what each mark and error bar is. The frame adds those on the keys that it handles. */
  description: string;
  /** A plain sentence on what the drawing looks like. */
  alt: string;
  rows?: Rows;
  /** By default, one count of all the rows. */
  counts?: { label?: string; n: number }[];
  /** The column whose values get colours from `Pen.series`, and of which `highlight` names one. */
  series?: string;
  /** With no `series`: columns whose values it names, and can give the colours that they have in other figures. */
  tints?: string[];
  /** The columns along the axes that `scale` may change, and which of them is the measured quantity (`y`). */
  scales?: { x?: Column; y?: Column; measured?: 'x' | 'y' };
  /** Where it draws an effect axis: the value on it that stands for no effect. */
  noEffect?: number;
  /** The baselines that it draws where the spec gives none. */
  thresholds?: BaselineSpec[];
  /** Where it draws a fit: the level of the flat line that stands for no relation. */
  nullLevel?(): number;
  /** Its axis is in percent, and its check in fractions. A baseline's `value` of up to 1 is then a fraction. */
  fractions?: boolean;
  /** Whether it draws means of several rows with neither an error bar nor the rows themselves. */
  bareMeans?: boolean;
  /** Runs only in a build, once for each facet, with that facet's rows and key. */
  draw(pen: Pen, table: Table, facet?: string): Plot | Picture | Promise<Plot | Picture>;
}
