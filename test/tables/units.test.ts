import { expect, it } from 'vitest';
import { describeName } from '../../src/tables/units.js';

it.each([
  ['glucose_mg_dl', 'Glucose', 'mg/dL'],
  ['serum_lactate_mmol_L', 'Serum lactate', 'mmol/L'],
  ['lead_ug_per_ml', 'Lead', 'µg/mL'],
  ['dose_mg_kg', 'Dose mg kg', undefined],
])('takes a concentration, and nothing less certain, from the name %s', (name, label, unit) => {
  expect(describeName(name)).toEqual({ label, unit });
});
