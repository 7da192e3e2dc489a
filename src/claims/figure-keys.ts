import * as z from 'zod';
import { cellSchema } from './check-spec.js';

const scaleBarSchema = z.strictObject({
  pixel: z.number().positive().describe('The real length that one pixel of the image spans.'),
  unit: z.string().describe('The unit of `pixel` and `length`, such as `µm`.'),
  length: z.number().positive().optional().describe('The length of the bar. By default, a round one.'),
});

/** The keys of a figure spec that only one or a few chart types take. */
export const narrowKeys = {
  value: z
    .string()
    .optional()
    .describe('The column that sets the colour of a cell or the size of a flow or tile.'),
  from: z.string().optional().describe('The column in which a flow, a link or a span of time starts.'),
  to: z.string().optional().describe('The column in which it ends.'),
  path: z
    .union([z.string(), z.array(z.string()).min(1)])
    .optional()
    .describe('The columns that name a tile, from the widest group to the tile itself.'),
  paired: z.string().optional().describe('The column that tells which rows are of the same unit.'),
  totals: z
    .union([cellSchema, z.array(cellSchema)])
    .optional()
    .describe('The rows that are totals or pooled estimates, by their names.'),
  show: z.array(z.string()).min(1).optional().describe('The columns of a table to print, in order.'),
  annotate: z
    .union([z.boolean(), z.string()])
    .optional()
    .describe(
      'Whether to print the value or the name of each mark. On a `scatter`, the column of the names.',
    ),
  decimals: z.number().int().min(0).max(12).optional().describe('The decimal places of printed values.'),
  'z-score': z
    .enum(['row', 'column'])
    .optional()
    .describe('Standardises the values within each row or each column of a heatmap.'),
  diverging: z
    .union([z.boolean(), z.number()])
    .optional()
    .describe('Colours run both ways from a middle value: this number, or 0 for `true`.'),
  directed: z.boolean().optional().describe('Whether the links of a network are arrows.'),
  image: z.string().optional().describe('An existing image file, shown in place of a drawing.'),
  'scale-bar': scaleBarSchema.optional().describe('A scale bar on an image.'),
  diagram: z.string().optional().describe('Mermaid source, or the path of a `.mmd` file of it.'),
};
