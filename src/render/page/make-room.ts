import { all } from './dom.js';
import type { Margins, Plot } from './plotly.js';

/*
 * Where Plotly lays a figure out, it makes room for the labels of Cartesian axes only, and lets a long legend scroll.
 * Paper does not scroll, so both are mended here. What still does not fit is measured and reported.
 */

const sides = ['l', 'r', 't', 'b'] as const;

/** Of the figure's width or height. */
const widestMargin = 0.36;
const tallestLegend = 0.7;

/** How far text that moves with the plot passes each edge of the figure. */
function spillOf(plot: Plot): Margins {
  const edge = plot.querySelector('.main-svg')!.getBoundingClientRect();
  const boxes = all(plot, 'text')
    .filter((text) => !text.closest('[clip-path], .g-gtitle'))
    .map((text) => text.getBoundingClientRect())
    .filter(({ width }) => width > 0);
  const furthest = (past: (box: DOMRect) => number): number =>
    boxes.reduce((most, box) => Math.max(most, past(box)), 0);
  return {
    l: furthest((box) => edge.left - box.left),
    r: furthest((box) => box.right - edge.right),
    t: furthest((box) => edge.top - box.top),
    b: furthest((box) => box.bottom - edge.bottom),
  };
}

const fits = (spill: Margins): boolean => sides.every((side) => spill[side] < 0.4);

async function widenMargins(plot: Plot): Promise<void> {
  const { width, height, margin: given } = plot._fullLayout;
  const set = (margins: Margins): Promise<unknown> =>
    window.Plotly.relayout(plot, Object.fromEntries(sides.map((side) => [`margin.${side}`, margins[side]])));
  let spill = spillOf(plot);
  if (fits(spill)) return;
  // A round plot does not shrink until the margins meet it, so the steps grow.
  for (const stride of [1, 1, 2, 4, 8]) {
    const margins = { ...plot._fullLayout._size };
    for (const side of sides.filter((each) => spill[each] > 0)) {
      const most = widestMargin * ('lr'.includes(side) ? width : height);
      margins[side] = Math.max(margins[side], Math.min(most, margins[side] + spill[side] * stride + 1));
    }
    await set(margins);
    spill = spillOf(plot);
    if (fits(spill)) return;
  }
  await set(given);
}

export async function makeRoom(plot: Plot): Promise<void> {
  if (!plot._fullLayout.margin.autoexpand) return;
  const { _height = 0, _maxHeight = Infinity } = plot._fullLayout.legend ?? {};
  if (_height > _maxHeight) {
    const { maxheight = tallestLegend, tracegroupgap = 0 } = plot.layout.legend ?? {};
    await window.Plotly.relayout(plot, {
      'legend.maxheight': maxheight,
      'legend.tracegroupgap': tracegroupgap,
    });
  }
  await widenMargins(plot);
}
