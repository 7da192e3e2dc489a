import { capitalise } from '../../base/words.js';
import { estimateName, isBare } from '../../prose/check-words.js';
import { mix } from '../../style/color.js';
import type { TestedCheck } from '../chart-type.js';
import type { Area, Json, Pen, Plot } from '../scene.js';
import { dataText } from './text.js';
import { errorBars, lineTrace, markerStyle, pointTrace } from './traces.js';
import { intervalWords } from './words.js';

/** The effect of a comparison, in a slot after its two groups, where the reference group's mean is no effect. */
export interface Effect {
  none: number;
  /** What the caption calls it, and its error bar if it has one. */
  name: string;
  interval?: string;
  label(compared: string, reference: string, pen: Pen): string;
  /** Its value and its bounds, on the axis of the data. */
  levels: number[];
  axis: NonNullable<Plot['effect']>;
  guides(area: Area, pen: Pen): Json[];
  trace(pen: Pen): Json;
}

const slot = 2;
/** In ems. A longer label would crowd out the names of the groups. */
const longestLabel = 15;

const kinds = {
  difference: {
    title: 'Mean difference',
    link: 'minus',
    none: 0,
    toY: (base: number, value: number) => base + value,
  },
  ratio: {
    title: 'Ratio of means',
    link: 'over',
    none: 1,
    toY: (base: number, value: number) => base * value,
  },
  'percent-change': {
    title: 'Relative difference',
    link: 'vs',
    none: 0,
    toY: (base: number, value: number) => base * (1 + value / 100),
  },
};

export function effectOf({ spec, estimate }: TestedCheck): Effect {
  const name = estimateName(spec);
  const { title, link, none, toY: onData } = kinds[spec.estimate as keyof typeof kinds];
  const { value, interval, unit } = estimate;
  const [compared, reference] = estimate.groups!;
  const toY = (effect: number): number => onData(reference.mean, effect);
  const [y, low, high] = [value, interval?.low ?? NaN, interval?.high ?? NaN].map(toY) as [
    number,
    number,
    number,
  ];
  const ends = [none, value, interval?.low ?? value, interval?.high ?? value];
  return {
    none,
    name,
    interval: interval && intervalWords(spec.level),
    label(first, second, pen) {
      const full = `${first} ${link} ${second}`;
      const clear = !isBare(first) && pen.measure(full).width <= pen.sizes.tick * longestLabel;
      return clear ? full : capitalise(name);
    },
    levels: [y, low, high],
    axis: {
      title: title + (unit ? ` (${dataText(unit)})` : ''),
      none,
      extent: [Math.min(...ends), Math.max(...ends)],
      toY,
      profile: { x: [slot - 0.25, slot + 0.25], y: [y, y] },
    },
    guides({ x }, { style: { theme }, lines }) {
      const color = mix(theme.ink, theme.background, 0.55);
      return [reference, compared].map(({ mean }, from) =>
        lineTrace([from, x.range[1]], [mean, mean], color, lines.thin),
      );
    },
    trace({ style: { theme }, sizes, lines }) {
      const marker = markerStyle({ color: theme.ink, symbol: 'diamond' }, sizes.tick * 0.62);
      return {
        ...pointTrace([slot], [y], marker),
        ...errorBars({ y: [y], low: [low], high: [high] }, theme.ink, lines.thick * 0.8, sizes.tick * 0.35),
      };
    },
  };
}
