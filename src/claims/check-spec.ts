import * as z from 'zod';

export const estimates = [
  'mean',
  'median',
  'quantile',
  'proportion',
  'count',
  'sum',
  'min',
  'max',
  'sd',
  'difference',
  'ratio',
  'percent-change',
  'slope',
  'correlation',
  'rmse',
  'mape',
  'reported',
] as const;

export const cellSchema = z.union([z.string(), z.number(), z.boolean()]);

const bound = z.union([z.number(), z.string()]);

export const whereSchema = z.record(
  z.string(),
  z.union([
    cellSchema,
    z.array(cellSchema),
    z.strictObject({ min: bound.optional(), max: bound.optional() }),
  ]),
);

export const checkSchema = z.strictObject({
  name: z.string().optional().describe('Its name in fields such as `{{name.value}}`.'),
  estimate: z.enum(estimates).describe('What to compute.'),
  data: z.string().optional().describe("A table to read in place of the claim's."),
  of: z.string().optional().describe('The column to estimate: y in a fit, and the prediction in an error.'),
  q: z.number().optional().describe('The quantile, as a fraction.'),
  is: cellSchema.optional().describe('The value of `of` that a proportion or a count counts.'),
  by: z.string().optional().describe('The column that holds the groups.'),
  groups: z
    .tuple([cellSchema, cellSchema])
    .optional()
    .describe('Two values of `by`. The first is compared with the second.'),
  paired: z.string().optional().describe('The column whose ids match the rows of the two groups.'),
  against: z.string().optional().describe('The column that is x in a fit, and the observation in an error.'),
  within: z.string().optional().describe('Fits one slope inside the groups of this column.'),
  per: z
    .string()
    .optional()
    .describe('Averages the rows of each value of this column first, so that n counts those.'),
  where: whereSchema
    .optional()
    .describe('The rows to use: for each column a value, a list of values, or `{min, max}`.'),
  level: z.number().optional().describe('The level of the interval. By default, 0.95.'),
  interval: z
    .union([z.literal('none'), z.tuple([z.string(), z.string()])])
    .optional()
    .describe('`none`, or the `[low, high]` columns of a reported result.'),
  'interval-name': z.string().optional().describe('What a reported interval is called, such as `89% HDI`.'),
  n: z.string().optional().describe('The column that holds the n of a reported result.'),
  digits: z
    .number()
    .optional()
    .describe('How many significant digits to print. By default the interval decides.'),
  expect: z
    .string()
    .optional()
    .describe('`above X`, `below X`, `at least X`, `at most X`, `between X and Y` or `near X within T`.'),
});

export type Where = z.infer<typeof whereSchema>;
export type CheckSpec = z.infer<typeof checkSchema>;
