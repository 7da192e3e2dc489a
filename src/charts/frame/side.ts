import type { CategoryAxis, LegendEntry, Pen } from '../scene.js';
import { rulerOf } from './axis.js';
import type { PageAxes } from './layout.js';
import type { Block } from './legend.js';
import { effectBlock, endLabels, rampBlock } from './margin-marks.js';
import { isPlot, type Stage } from './stage.js';

/** What stands at the right of a panel, and what is then left for its legend. */
export interface Side {
  block?: Block;
  /** How far the block reaches above the plot. */
  above: number;
  legend: LegendEntry[];
  /** Whether the series are named at the ends of their lines. */
  labelled: boolean;
}

const mostMutedNamed = 3;

function notesBlock({ title, labels }: NonNullable<CategoryAxis['notes']>, height: number, pen: Pen): Block {
  const size = pen.sizes.tick;
  const width =
    size +
    labels.reduce((widest, label) => Math.max(widest, pen.measure(label).width), pen.measure(title).width);
  return {
    width,
    height,
    at: (x, y) => ({
      texts: [
        { text: title, x: x + width, y: y - size * 0.1, align: 'right', anchor: 'bottom' },
        ...labels.map((text, slot) => ({
          text,
          x: x + width,
          y: y + (height * (slot + 0.5)) / labels.length,
          align: 'right' as const,
        })),
      ],
    }),
  };
}

/** Labels at the ends of lines: of the series and the baselines, or else of the baselines alone. */
function directLabels(
  { entries, referenceEntries, pen }: Stage,
  axes: PageAxes,
  height: number,
  width: number,
): Side | undefined {
  const ruler = rulerOf(axes.up, height);
  const ends = (list: LegendEntry[]): boolean => list.every(({ end }) => end !== undefined);
  const levels = referenceEntries.filter(({ end }) => end !== undefined);
  const upright = referenceEntries.filter(({ end }) => end === undefined);
  // Many muted series have one entry between them, and no one line ends for it.
  const [bright, muted] = [false, true].map((wanted) =>
    entries.filter(({ series }) => series.muted === wanted),
  );
  const each = [...bright!, ...muted!.flatMap((entry) => entry.others ?? entry)];
  const few = muted!.length > 0 && each.length - bright!.length <= mostMutedNamed;
  const all = few && ends(each) && endLabels([...each, ...levels], ruler, width * 0.27, pen);
  if (all) return { block: all, above: 0, legend: upright, labelled: true };
  const named =
    bright!.length > 0 && ends(bright!) && endLabels([...bright!, ...levels], ruler, width * 0.27, pen);
  if (named) return { block: named, above: 0, legend: [...muted!, ...upright], labelled: true };
  const block = endLabels(levels, ruler, width * 0.2, pen);
  return block && { block, above: 0, legend: [...entries, ...upright], labelled: false };
}

export function sideOf(
  stage: Stage,
  axes: PageAxes | undefined,
  turned: boolean,
  height: number,
  width: number,
): Side {
  const { cells, entries, referenceEntries, pen } = stage;
  const { scene } = cells[0]!;
  const plain = { above: 0, legend: [...entries, ...referenceEntries], labelled: false };
  if (scene.ramp) return { ...plain, block: rampBlock(scene.ramp, height, pen) };
  if (!axes || !isPlot(scene) || cells.length > 1) return plain;
  const { axis } = axes.up;
  if (axis.kind === 'category') {
    const { notes } = axis;
    return notes
      ? { ...plain, block: notesBlock(notes, height, pen), above: pen.measure(notes.title).height + 1 }
      : plain;
  }
  if (scene.effect) return { ...plain, block: effectBlock(scene.effect, rulerOf(axes.up, height), pen) };
  return (!turned && directLabels(stage, axes, height, width)) || plain;
}
