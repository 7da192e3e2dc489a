import * as z from 'zod';
import { claimSchema } from '../claims/claim-spec.js';
import { settingsSchema } from '../paper/settings.js';

function jsonSchema(schema: z.ZodType, title: string): object {
  const generated = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    override({ jsonSchema: part }) {
      // YAML reads the bare word in `kind: null` as nothing, which figlint takes for the word.
      if (part.enum?.includes('null') && !part.enum.includes(null)) {
        part.enum = [...part.enum, null];
        delete part.type;
      }
    },
  });
  return { $schema: generated.$schema, title, ...generated };
}

/** What an editor or an agent needs to check a claim's YAML block, and the `figlint:` settings. */
export function jsonSchemas(): Record<'claim' | 'settings', object> {
  return {
    claim: jsonSchema(claimSchema, 'A claim in a figlint claim map'),
    settings: jsonSchema(settingsSchema, 'The settings of figlint'),
  };
}
