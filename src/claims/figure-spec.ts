import * as z from 'zod';
import { cellSchema, whereSchema } from './check-spec.js';
import { narrowKeys } from './figure-keys.js';

const baselineSchema = z.strictObject({
  // YAML reads a bare `null` as nothing, and here it is a word.
  kind: z
    .preprocess((kind) => (kind === null ? 'null' : kind), z.enum(['theory', 'prior', 'null']))
    .describe('What the reference is: a theory, prior work or the null case.'),
  label: z.string().optional().describe('Its name in the figure and the caption.'),
  value: z.number().optional().describe('A constant, drawn as a straight line.'),
  column: z.string().optional().describe('A column that holds its value at each `x`.'),
  axis: z
    .enum(['x', 'y', 'effect'])
    .optional()
    .describe(
      'The axis on which `value` is read. By default it is that of the measured quantity, or of the effect where the value is near that and far from the data.',
    ),
  shade: z.boolean().optional().describe('Fills the gap between it and the data.'),
});

const scaleName = z.enum(['linear', 'log', 'date', 'reversed']);

const panelSchema = z.strictObject({
  type: z
    .string()
    .optional()
    .describe('The chart type. By default it follows from the check and the columns.'),
  data: z.string().optional().describe('A table to draw in place of the one that the check read.'),
  check: z.string().optional().describe('The name of the check to show, where the claim has several.'),
  where: whereSchema.optional().describe('The rows to draw, on top of the `where` of the check.'),
  x: z.string().optional().describe('The column along the horizontal axis.'),
  y: z
    .union([z.string(), z.array(z.string()).min(1)])
    .optional()
    .describe('The column along the vertical axis, or a list of columns, each of which is a series.'),
  color: z.string().optional().describe('The column whose values are the series.'),
  size: z.string().optional().describe('The column that sets the area of each mark.'),
  facet: z
    .string()
    .optional()
    .describe('Gives one small plot for each value of this column, on shared axes.'),
  error: z
    .union([z.string(), z.tuple([z.string(), z.string()])])
    .optional()
    .describe('Error bars: `ci`, `se`, `sd`, `none`, a column of half-widths, or `[low, high]` columns.'),
  highlight: z
    .union([cellSchema, z.array(cellSchema)])
    .optional()
    .describe('The series that keeps its colour, or a list of them. The others are muted.'),
  labels: z
    .union([z.record(z.string(), z.string()), z.boolean(), z.string()])
    .optional()
    .describe(
      'New text for `x`, `y`, `color`, a column or a value. TeX goes between dollar signs. `true` or a column alone stands for `annotate`.',
    ),
  scale: z
    .union([
      scaleName,
      z.strictObject({
        x: scaleName.optional().describe('The scale of `x`.'),
        y: scaleName.optional().describe('The scale of `y`.'),
      }),
    ])
    .optional()
    .describe(
      '`linear`, `log`, `date` or `reversed`, as in `{x: log}`. `log` alone applies to the measured quantity.',
    ),
  baselines: z.array(baselineSchema).optional().describe('Labelled references to set the data against.'),
  fit: z.boolean().optional().describe('Whether to draw a least-squares line with its band.'),
  identity: z.boolean().optional().describe('Whether to draw the 1:1 line, on equal axes.'),
  points: z.boolean().optional().describe('Whether to draw each observation.'),
  stack: z.boolean().optional().describe('Whether series stand on one another.'),
  horizontal: z
    .boolean()
    .optional()
    .describe('Whether categories run down the side. By default they do when their names need the room.'),
  sort: z.enum(['ascending', 'descending']).optional().describe('Ranks the categories by their values.'),
  bins: z.number().int().min(1).max(1000).optional().describe('About how many bins to count in.'),
  ...narrowKeys,
  plotly: z
    .union([z.string(), z.record(z.string(), z.unknown())])
    .optional()
    .describe('Plotly JSON, or the path of a file of it, merged last. Alone, it is the whole figure.'),
  spec: z.string().optional().describe('Two sentences on what the figure must show, for its placeholder.'),
  note: z.string().optional().describe('A sentence of your own for the caption, on what a panel shows.'),
  alt: z.string().optional().describe('Alt text, in place of the generated one.'),
});

/** A bare number passes here, so that it can be refused with a hint to add a unit. */
const length = z.union([z.string(), z.number()]).transform(String);

export const figureSchema = panelSchema.extend({
  width: length
    .optional()
    .describe('`single`, `one-half`, `double`, or a length with its unit, such as `120mm`.'),
  height: length.optional().describe('A length with its unit. By default the figure is as tall as it needs.'),
  aspect: z
    .union([z.number(), z.string()])
    .optional()
    .describe('Width over height, as in `1.5` or `"3:2"`, in place of `height`.'),
  panels: z
    .array(panelSchema)
    .optional()
    .describe('A spec for each lettered panel. Keys beside `panels` apply to every panel that takes them.'),
  columns: z.number().int().min(1).optional().describe('How many panels, or else facets, stand in a row.'),
});

export type BaselineSpec = z.infer<typeof baselineSchema>;
export type WrittenPanel = z.infer<typeof panelSchema>;
/** A panel's spec as the chart types read it, where a list in `y` has become one column. */
export type PanelSpec = Omit<WrittenPanel, 'y'> & { y?: string };
export type FigureSpec = z.infer<typeof figureSchema>;
