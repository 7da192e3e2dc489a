import { colorAt } from '../../style/color.js';
import { lineTrace } from '../parts/traces.js';
import type { LegendEntry, Marks, Pen, Plot, Ramp, Ruler } from '../scene.js';
import { fitAxis, rulerOf, tickLength } from './axis.js';
import type { Block } from './legend.js';
import { labelTicks, multiplesIn, niceStep } from './ticks.js';

/* What stands at the right of a plot. Each block is as tall as the plot, and is placed by its top left corner. */

/** A short axis with its ticks at these depths from the top, and its title beside it. */
function sideAxis(
  ticks: { label: string; y: number }[],
  title: string,
  height: number,
  offset: number,
  pen: Pen,
): Block {
  const size = pen.sizes.tick;
  const labelsAt = offset + tickLength + size * 0.25;
  const titleAt = labelsAt + Math.max(0, ...ticks.map(({ label }) => pen.measure(label).width)) + size * 0.5;
  const text = pen.wrap(title, height, pen.sizes.label);
  const box = pen.measure(text, pen.sizes.label);
  const depths = ticks.map(({ y }) => y);
  const [top, bottom] = [Math.min(height, ...depths), Math.max(0, ...depths)];
  const middle =
    box.width > height
      ? height / 2
      : Math.min(height - box.width / 2, Math.max(box.width / 2, (top + bottom) / 2));
  return {
    width: titleAt + box.height,
    height,
    at(x, y) {
      const spine = x + offset;
      const xs = [spine, spine, ...ticks.flatMap(() => [null, spine, spine + tickLength])];
      const ys = [y + top, y + bottom, ...ticks.flatMap((tick) => [null, y + tick.y, y + tick.y])];
      return {
        overlay: [lineTrace(xs, ys, pen.style.theme.ink, pen.lines.thin)],
        texts: [
          ...ticks.map((tick) => ({
            text: tick.label,
            x: x + labelsAt,
            y: y + tick.y,
            align: 'left' as const,
          })),
          { text, x: x + titleAt + box.height / 2, y: y + middle, angle: -90, size: pen.sizes.label },
        ],
      };
    },
  };
}

/** The axis of an effect. It spans only the effect and its reference, and shares the scale of the data. */
export function effectBlock(
  { title, none, extent, toY }: NonNullable<Plot['effect']>,
  ruler: Ruler,
  pen: Pen,
): Block {
  const depth = (value: number): number => ruler.length - ruler.along(toY(value));
  const [low, high] = extent;
  const unit = high - low || Math.abs(high) || 1;
  const perUnit = Math.abs(depth(high + unit * 0.01) - depth(high)) / (unit * 0.01);
  const step = niceStep(Math.max((pen.sizes.tick * 1.7) / perUnit || 1, (high - low) / 5));
  const inside = multiplesIn([Math.floor(low / step) * step, Math.ceil(high / step) * step], step);
  const values = (inside.length > 1 ? inside : multiplesIn([low - step, high + step], step)).filter(
    (value) => depth(value) >= -0.5 && depth(value) <= ruler.length + 0.5,
  );
  // No effect always has its tick. That of a ratio is 1, which even steps from 0 may pass over.
  const marked = values.includes(none)
    ? values
    : [none, ...values.filter((value) => Math.abs(depth(value) - depth(none)) >= pen.sizes.tick * 1.3)];
  const ticks = labelTicks(marked, step).map(({ value, label }) => ({ label, y: depth(value) }));
  const block = sideAxis(ticks, title, ruler.length, 0, pen);
  return {
    ...block,
    at(x, y) {
      const marks = block.at(x, y);
      const ends = extent.map((value) => y + Math.min(ruler.length, Math.max(0, depth(value))));
      return {
        ...marks,
        overlay: [...marks.overlay!, lineTrace([x, x], ends, pen.style.theme.ink, pen.lines.thin)],
      };
    },
  };
}

const rampSteps = 48;

/** A colour bar, made of vector strips so that it is sharp in every viewer. */
export function rampBlock(ramp: Ramp, room: number, pen: Pen): Block {
  const size = pen.sizes.tick;
  const height = Math.min(room, Math.max(size * 14, pen.measure(ramp.title, pen.sizes.label).width));
  const fitted = fitAxis(
    { kind: 'linear', title: '', extent: ramp.extent, tight: true },
    height,
    false,
    pen,
    0,
  );
  const ruler = rulerOf(fitted, height);
  const ticks = fitted.ticks.map(({ value, label }) => ({ label, y: height - ruler.along(value) }));
  const block = sideAxis(ticks, ramp.title, height, size * 1.7, pen);
  const shares = Array.from({ length: rampSteps }, (_, index) => index / rampSteps);
  return {
    ...block,
    at(x, y) {
      const marks = block.at(x, y);
      // Each strip runs on beneath the next, so that no hairline shows between them.
      const strips = {
        type: 'bar',
        x: shares.map(() => x + size * 1.25),
        base: y,
        y: shares.map((share) => height * (1 - share)),
        width: size * 0.9,
        marker: {
          color: shares.map((share) => colorAt(ramp.stops, share + 0.5 / rampSteps)),
          line: { width: 0 },
        },
      };
      return { ...marks, overlay: [strips, ...marks.overlay!] };
    },
  };
}

/** Moves labels apart by as little as it can, in order and inside `length`. */
function spread(wanted: number[], heights: number[], length: number): number[] {
  const places = [...wanted];
  for (let round = 0; round < 200; round++) {
    places.forEach((place, index) => {
      const crowding = index && places[index - 1]! + (heights[index - 1]! + heights[index]!) / 2 - place;
      if (crowding <= 0) return;
      places[index - 1]! -= crowding / 2;
      places[index]! += crowding / 2;
    });
    places[0] = Math.max(places[0]!, heights[0]! / 2 - tickLength);
    places[places.length - 1] = Math.min(places.at(-1)!, length - heights.at(-1)! / 2 + tickLength);
  }
  return places;
}

/** Names at the ends of their lines, or nothing where they would stray too far from them or take too much room. */
export function endLabels(
  entries: readonly LegendEntry[],
  ruler: Ruler,
  room: number,
  pen: Pen,
): Block | undefined {
  const size = pen.sizes.tick;
  const labels = entries
    .map(({ series, end }) => {
      const text = pen.wrap(series.label, room);
      return { series, text, ...pen.measure(text), end: ruler.length - ruler.along(end!) };
    })
    .sort((a, b) => a.end - b.end);
  const heights = labels.map(({ height }) => height + size * 0.15);
  const width = Math.max(...labels.map((label) => label.width));
  const tall =
    heights.reduce((sum, height) => sum + height, 0) > ruler.length ||
    heights.some((height) => height > size * 4.2);
  if (labels.length === 0 || width > room || tall) return undefined;
  const places = spread(
    labels.map(({ end }) => end),
    heights,
    ruler.length,
  );
  const strays = labels.map(({ end }, index) => Math.abs(places[index]! - end));
  if (!strays.every((stray) => stray <= size * 2.5)) return undefined;
  const led = strays.some((stray) => stray > size * 0.4);
  const indent = size * (led ? 1.2 : 0.35);
  return {
    width: indent + width,
    height: ruler.length,
    at: (x, y): Partial<Marks> => ({
      overlay: led
        ? labels.map(({ series, end }, index) =>
            lineTrace([x + 1, x + indent - 2], [y + end, y + places[index]!], series.color, pen.lines.thin),
          )
        : [],
      texts: labels.map(({ text }, index) => ({ text, x: x + indent, y: y + places[index]!, align: 'left' })),
    }),
  };
}
