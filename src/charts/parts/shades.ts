import { extent } from 'd3-array';
import { formatNumber } from '../../prose/numbers.js';
import { colorAt } from '../../style/color.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { Pen, Ramp } from '../scene.js';

/** The value at the middle of a diverging scale, if the spec asks for one. */
export function middleOf({ diverging }: Pick<PanelSpec, 'diverging'>): number | undefined {
  return typeof diverging === 'number' ? diverging : diverging ? 0 : undefined;
}

/** The end of a sentence on what colour shows. */
export function middleWords(middle: number | undefined): string {
  return middle === undefined ? '' : `, on a scale that diverges from ${formatNumber(middle, 12)}`;
}

/** A diverging scale reaches equally far on both sides, so that equal depths of colour are equal distances. */
export function shadesOf(
  values: Iterable<number>,
  middle: number | undefined,
  pen: Pen,
): Pick<Ramp, 'extent' | 'stops'> {
  const { sequential, diverging } = pen.style.theme;
  const [low = 0, high = 0] = extent(values);
  if (middle === undefined && low < high) return { extent: [low, high], stops: sequential };
  const centre = middle ?? low;
  const reach = Math.max(high - centre, centre - low) || 1;
  return { extent: [centre - reach, centre + reach], stops: middle === undefined ? sequential : diverging };
}

export function shadeAt(
  { extent: [low, high], stops }: Pick<Ramp, 'extent' | 'stops'>,
  value: number,
): string {
  return colorAt(stops, (value - low) / (high - low));
}
