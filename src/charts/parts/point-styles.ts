import { colorAt } from '../../style/color.js';
import type { NumberColumn } from '../../tables/types.js';
import { formatNumber } from '../../prose/numbers.js';
import type { LegendEntry, Pen, Ramp } from '../scene.js';

/** Circles whose areas are in proportion to a column. */
export interface Bubbles {
  diameter(value: number): number;
  legend: LegendEntry[];
}

export function bubblesOf(size: NumberColumn, pen: Pen): Bubbles {
  const greatest = size.values.reduce((most, value) => Math.max(most, value), 0) || 1;
  const diameter = (value: number): number => Math.sqrt(value / greatest) * pen.sizes.tick * 2.2;
  const roundDown = (value: number): number => {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
  };
  const look = { ...pen.series(), color: pen.style.theme.muted };
  const samples = [greatest / 16, greatest / 4, greatest].map(roundDown);
  return {
    diameter,
    legend: [
      { mark: 'heading', series: { ...look, key: '\u0000size', label: pen.title('size', size) } },
      ...samples.map((value): LegendEntry => ({
        mark: 'point',
        size: diameter(value),
        series: { ...look, key: `\u0000${value}`, label: formatNumber(value) },
      })),
    ],
  };
}

/** Colours along a colour bar, for a column of numbers. */
export function rampOf(
  color: NumberColumn,
  pen: Pen,
): Ramp & { share(value: number): number; colorOf(share: number): string } {
  const [low, high] = [
    color.values.reduce((a, b) => Math.min(a, b)),
    color.values.reduce((a, b) => Math.max(a, b)),
  ];
  const stops = pen.style.theme.sequential;
  return {
    ...{ title: pen.title('color', color), extent: [low, high], stops, column: color },
    share: (value) => (value - low) / (high - low),
    colorOf: (share) => colorAt(stops, share),
  };
}
