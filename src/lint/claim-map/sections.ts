import { startOf, type Place } from '../../base/problem.js';
import type { Argument } from '../../claims/types.js';
import type { Paper } from '../../paper/types.js';

/** The sections that have a claims file. Witnesses with none make a section that has nothing to edit. */
export function writtenSections({ sections }: Paper): Argument[] {
  return sections.filter(({ source }) => !/\.ya?ml$/i.test(source.path));
}

/** Where a finding on a whole section stands. */
export function placeOfSection({ thesis, source }: Argument): Place {
  return thesis?.place ?? startOf(source.path);
}
