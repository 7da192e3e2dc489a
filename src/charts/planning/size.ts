import { FiglintError } from '../../base/errors.js';
import type { Place } from '../../base/problem.js';
import { suggest } from '../../base/words.js';
import type { Journal } from '../../style/types.js';
import { parseLength } from '../../style/units.js';
import type { ChartRequest } from '../types.js';
import type { PlannedPanel } from './panel.js';

export interface FigureSize {
  widthMm: number;
  /** Unset where the figure is as tall as it needs. */
  heightMm?: number;
  columns?: number;
}

const [leastMm, mostMm] = [15, 2000];

function inRange(mm: number, what: string, place: Place): number {
  if (mm >= leastMm && mm <= mostMm) return mm;
  const found = Number(mm.toPrecision(3));
  throw new FiglintError(
    `The figure's ${what} would be ${found} mm. Give one from ${leastMm} to ${mostMm} mm.`,
    { place },
  );
}

function lengthOf(key: 'width' | 'height', text: string, place: Place, names: string[] = []): number {
  const mm = parseLength(text);
  if (mm !== undefined) return inRange(mm, key, place);
  const message = /^[\d.]+$/.test(text.trim())
    ? `\`${key}\` is \`${text}\`, with no unit. Add one, as in \`89mm\` or \`3.5in\`.`
    : `\`${key}\` is \`${text}\`, but it takes a length with its unit, such as \`89mm\`${names.length > 0 ? `, or the name of a width` : ''}.${suggest(text, names)}`;
  throw new FiglintError(message, { place });
}

function ratioOf(aspect: string | number, place: Place): number {
  const [width, height = 1, ...rest] = String(aspect).split(/[:/]/).map(Number);
  if (width! > 0 && height > 0 && rest.length === 0) return width! / height;
  throw new FiglintError(
    `\`aspect\` is \`${aspect}\`, but it takes width over height, as in \`1.5\` or \`"3:2"\`.`,
    { place },
  );
}

/** Several plots side by side need more than one column of the page. */
function naturalWidth(panels: PlannedPanel[], columns: number | undefined): 'single' | 'double' {
  if (columns === 1) return 'single';
  return panels.length > 1 || (panels[0]?.facets?.keys.length ?? 1) > 2 ? 'double' : 'single';
}

/** The directive's size, or else that of its only claim. */
export function sizeOf(request: ChartRequest, panels: PlannedPanel[], journal: Journal): FigureSize {
  const only = request.parts.length === 1 ? request.parts[0] : undefined;
  const given = <Key extends keyof ChartRequest['size']>(key: Key): ChartRequest['size'][Key] =>
    request.size[key] ?? only?.spec[key];
  const placeOf = (key: string): Place => only?.locate([key]) ?? request.place;

  const columns = given('columns');
  const width = given('width') ?? naturalWidth(panels, columns);
  const named = new Map(Object.entries(journal.widths));
  const widthMm = named.get(width) ?? lengthOf('width', width, placeOf('width'), [...named.keys()]);

  // The directive's `aspect` overrules the claim's `height`.
  const aspect = given('aspect');
  const height = request.size.aspect === undefined ? given('height') : request.size.height;
  if (height !== undefined)
    return { widthMm, columns, heightMm: lengthOf('height', height, placeOf('height')) };
  if (aspect === undefined) return { widthMm, columns };
  const place = placeOf('aspect');
  return { widthMm, columns, heightMm: inRange(widthMm / ratioOf(aspect, place), 'height', place) };
}
