import * as z from 'zod';

/** The keys of a figure spec that only the special-purpose chart types take. */
export const specialKeys = {
  image: z.string().optional().describe('An existing image file, shown in place of a drawing.'),
};
