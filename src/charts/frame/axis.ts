import { lineHeight } from '../parts/text.js';
import type { Axis, CategoryAxis, NumberAxis, Pen, Ruler } from '../scene.js';
import { dateTicks } from './date-ticks.js';
import { linearTicks, logTicks, type Tick } from './ticks.js';

export const tickLength = 3;

/** An axis whose range and ticks are settled. */
export interface FittedAxis {
  axis: Axis;
  range: [number, number];
  ticks: Tick[];
  /** Degrees by which the labels are turned. */
  angle: number;
  /** How far the ticks and their labels reach from the axis line. */
  depth: number;
  /** How far the labels reach past its start and its end. */
  overhang: [number, number];
}

export function rulerOf({ axis, range }: Pick<FittedAxis, 'axis' | 'range'>, length: number): Ruler {
  const scale = axis.kind === 'log' ? Math.log10 : (value: number): number => value;
  const [start, span] = [scale(range[0]), scale(range[1]) - scale(range[0])];
  const reversed = axis.kind !== 'category' && axis.reversed;
  const share = (value: number): number => (scale(value) - start) / span;
  return { range, length, along: (value) => (reversed ? 1 - share(value) : share(value)) * length };
}

/** The extent with room for the marks at its ends. */
function paddedRange(axis: NumberAxis): [number, number] {
  const log = axis.kind === 'log';
  let [low, high] = axis.extent[0] <= axis.extent[1] ? axis.extent : log ? [1, 10] : [0, 1];
  if (axis.tight && low < high) return [low, high];
  if (log) [low, high] = [Math.log10(low), Math.log10(high)];
  // A bar on a logarithmic axis has no zero, so it stands on the power of ten below the least.
  if (log && axis.zero) return [10 ** Math.ceil(low - 1.1), 10 ** (high + (high - low + 1) * 0.04)];
  const grounded = axis.zero;
  if (grounded) [low, high] = [Math.min(0, low), Math.max(0, high)];
  const lone = high - low <= Math.abs(high) * 1e-12;
  const lonePad = axis.kind === 'date' ? 86_400_000 : log ? 0.5 : Math.abs(high) * 0.1 || 1;
  const pad = lone ? lonePad : (high - low) * (axis.margin ?? 0.05);
  const range = [grounded && low === 0 ? 0 : low - pad, grounded && high === 0 && !lone ? 0 : high + pad];
  return range.map((end) => (log ? 10 ** end : end)) as [number, number];
}

function tickSets(axis: NumberAxis, range: [number, number], most: number): Iterable<Tick[]> {
  if (axis.kind === 'date') return dateTicks(range, most + 2, Boolean(axis.whole));
  if (axis.kind === 'log') return logTicks(range, most);
  const years = axis.whole && !axis.unitless && !axis.column?.unit && range[0] > 1400 && range[1] < 2400;
  return linearTicks(range, most, axis.whole, !years);
}

/** Whether no two neighbouring labels come closer than `gap`. */
function stayApart(ticks: Tick[], ruler: Ruler, sizeOf: (label: string) => number, gap: number): boolean {
  return ticks.slice(1).every((tick, index) => {
    const before = ticks[index]!;
    const room = Math.abs(ruler.along(tick.value) - ruler.along(before.value));
    return room >= (sizeOf(tick.label) + sizeOf(before.label)) / 2 + gap;
  });
}

/** A linear axis that stops just short of a tick runs on to it. */
function reachTicks(axis: NumberAxis, range: [number, number], ticks: Tick[]): [number, number] {
  if (axis.kind !== 'linear' || axis.tight || axis.margin !== undefined || ticks.length < 2) return range;
  const step = ticks[1]!.value - ticks[0]!.value;
  const [below, above] = [ticks[0]!.value - step, ticks.at(-1)!.value + step];
  const reach = step * (axis.zero ? 0.6 : 0.4);
  return [
    range[0] - below < (range[1] > 0 ? step * 0.4 : reach) ? below : range[0],
    above - range[1] < reach ? above : range[1],
  ];
}

function chooseTicks(
  axis: NumberAxis,
  range: [number, number],
  length: number,
  across: boolean,
  pen: Pen,
): Tick[] {
  const size = pen.sizes.tick;
  const most = Math.min(9, Math.max(3.5, length / (size * (across ? 3.6 : 2.6))));
  const ruler = rulerOf({ axis, range }, length);
  const sizeOf = (label: string): number => pen.measure(label)[across ? 'width' : 'height'];
  let ticks: Tick[] = [];
  for (const set of tickSets(axis, range, most)) {
    if (set.length < 2 && ticks.length > 0) break;
    ticks = set;
    if (stayApart(ticks, ruler, sizeOf, size * (across ? 0.8 : 0.3))) return ticks;
  }
  const ends = [ticks[0]!, ticks.at(-1)!];
  return ticks.length < 2 ? ticks : stayApart(ends, ruler, sizeOf, size / 2) ? ends : ticks.slice(0, 1);
}

function measured(
  axis: Axis,
  range: [number, number],
  ticks: Tick[],
  length: number,
  across: boolean,
  pen: Pen,
  angle = 0,
): FittedAxis {
  const ruler = rulerOf({ axis, range }, length);
  const [sin, cos] = [Math.sin((-angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const overhang: [number, number] = [0, 0];
  let depth = 0;
  for (const { value, label } of ticks) {
    const { width, height } = pen.measure(label);
    const half = (across && !angle ? width : height) / 2;
    depth = Math.max(depth, across ? width * sin + height * cos : width);
    overhang[0] = Math.max(overhang[0], half + (angle ? width * cos : 0) - ruler.along(value));
    overhang[1] = Math.max(overhang[1], half + ruler.along(value) - length);
  }
  return {
    axis,
    range,
    ticks,
    angle,
    overhang,
    depth: depth + tickLength + pen.sizes.tick * (angle ? 0.6 : 0.35),
  };
}

function fitNumbers(axis: NumberAxis, length: number, across: boolean, pen: Pen): FittedAxis {
  const padded = paddedRange(axis);
  const first = chooseTicks(axis, padded, length, across, pen);
  const range = reachTicks(axis, padded, first);
  return measured(axis, range, chooseTicks(axis, range, length, across, pen), length, across, pen);
}

/** The names of categories wrapped to stand side by side, or nothing where they cannot. */
export function sideBySide(axis: CategoryAxis, length: number, pen: Pen): string[] | undefined {
  const slot = length / axis.labels.length - pen.sizes.tick * 0.5;
  const labels = axis.labels.map((label) => pen.wrap(label, slot));
  return labels.every((label) => pen.measure(label).width <= slot && label.split('\n').length <= 3)
    ? labels
    : undefined;
}

/**
 * Past this many categories no reader looks for each name, so some may go, as dates and numbers always may. Fewer
 * names are left to collide and be reported.
 */
const thinnable = 30;

function thinned({ column }: CategoryAxis, labels: string[], slot: number, needed: number): Tick[] {
  const every =
    labels.length > thinnable || (column && column.kind !== 'text') ? Math.ceil(needed / slot - 1e-6) : 1;
  return labels.map((label, value) => ({ value, label })).filter(({ value }) => value % every === 0);
}

/** A label in no more than two lines, as near to `width` as that allows. */
function inTwoLines(label: string, width: number, pen: Pen): string {
  const wrapped = pen.wrap(label, width);
  const fits = wrapped.split('\n').length <= 2 || width >= pen.measure(label).width;
  return fits ? wrapped : inTwoLines(label, width * 1.1, pen);
}

function fitCategories(
  axis: CategoryAxis,
  length: number,
  across: boolean,
  pen: Pen,
  room: number,
): FittedAxis {
  const inset = axis.inset ?? 0.5;
  const range: [number, number] = [-inset, Math.max(1, axis.labels.length) - 1 + inset];
  const slot = length / axis.labels.length;
  const line = pen.sizes.tick * 1.2;
  const fit = (ticks: Tick[], angle = 0): FittedAxis =>
    measured(axis, range, ticks, length, across, pen, angle);
  if (!across) {
    const wrapped = axis.labels.map((label) => pen.wrap(label, room));
    const tallest = wrapped.reduce((most, label) => Math.max(most, pen.measure(label).height), 0);
    const roomier = (): string[] => axis.labels.map((label) => pen.wrap(label, room * 1.5));
    return fit(thinned(axis, tallest <= slot ? wrapped : roomier(), slot, line));
  }
  const level = sideBySide(axis, length, pen);
  if (level) return fit(level.map((label, value) => ({ value, label })));
  const longest = axis.labels.reduce((most, label) => Math.max(most, pen.measure(label).width), 0);
  // Years and other short numbers stay level, and only some are printed.
  const pitch = longest + pen.sizes.tick * 0.8;
  if (axis.column?.kind === 'number' && pitch * 3 <= length)
    return fit(thinned(axis, axis.labels, slot, pitch));
  if (slot >= line * 1.5 && longest <= room * 0.8) return fit(thinned(axis, axis.labels, slot, line), -45);
  const twoLines = slot >= line * (1 + lineHeight);
  const labels = axis.labels.map((label) => (twoLines ? inTwoLines(label, room * 0.6, pen) : label));
  return fit(thinned(axis, labels, slot, line), -90);
}

/** Settles an axis of this length, `across` the page or up it. `room` is how wide a category's name may be. */
export function fitAxis(axis: Axis, length: number, across: boolean, pen: Pen, room: number): FittedAxis {
  return axis.kind === 'category'
    ? fitCategories(axis, length, across, pen, room)
    : fitNumbers(axis, length, across, pen);
}

/** The height that categories need when they run down the side. */
export function categoriesHeight(axis: CategoryAxis, pen: Pen, room: number): number {
  const size = pen.sizes.tick;
  const tallest = axis.labels.reduce(
    (most, label) => Math.max(most, pen.measure(pen.wrap(label, room)).height),
    0,
  );
  const count = axis.labels.length;
  return (
    Math.min(count, 80) *
    Math.max(tallest + size * (count > thinnable ? 0.1 : 0.5), (axis.room ?? 0) * size * lineHeight)
  );
}
