import {
  clampRgb,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  lab65,
  rgb,
  wcagContrast,
} from 'culori';
import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/base/workspace.js';
import { colorAt, inkOn, mix } from '../../src/style/color.js';
import { loadStyle } from '../../src/style/load.js';
import { themes } from '../../src/style/themes.js';

const visions = [
  (color) => color,
  filterDeficiencyProt(1),
  filterDeficiencyDeuter(1),
  filterDeficiencyTrit(1),
];
const difference = differenceCiede2000();

/** The least CIEDE2000 distance between any two colours, in full colour vision and in each dichromacy. */
function closest(colors) {
  const seen = visions.map((see) => colors.map((color) => clampRgb(see(rgb(color)))));
  return Math.min(
    ...seen.flatMap((all) =>
      all.flatMap((one, index) => all.slice(0, index).map((other) => difference(one, other))),
    ),
  );
}

const steps = (stops) =>
  stops.slice(1).map((stop, index) => Math.sign(lab65(stop).l - lab65(stops[index]).l));

it('has six themes, and suggests one for a slip', () => {
  expect(themes.map(({ name }) => name)).toEqual([
    'default',
    'muted',
    'vibrant',
    'earth',
    'monochrome',
    'dark',
  ]);
  expect(() => loadStyle(new Workspace('.'), { theme: 'monocrome' })).toThrow('Did you mean `monochrome`?');
});

describe.each(themes)('the theme $name', ({ name, palette, background, ink, sequential, diverging }) => {
  it('has eight colours that a colour-blind reader can tell apart', () => {
    expect(palette).toHaveLength(8);
    expect(closest(palette)).toBeGreaterThan(name === 'monochrome' ? 8 : 10);
  });

  it('stands out from its background', () => {
    expect(wcagContrast(ink, background)).toBeGreaterThan(7);
    for (const color of palette) expect(closest([color, background])).toBeGreaterThan(15);
  });

  it('has colour maps whose lightness never turns back, but at a diverging middle', () => {
    const middle = (diverging.length - 1) / 2;
    for (const run of [sequential, diverging.slice(0, middle + 1), diverging.slice(middle)])
      expect(new Set(steps(run)).size).toBe(1);
    expect(closest([diverging[0], diverging[middle], diverging.at(-1)])).toBeGreaterThan(20);
  });

  it('gets text of WCAG’s contrast on every fill', () => {
    const shades = [sequential, diverging].flatMap((stops) =>
      Array.from({ length: 51 }, (_, step) => colorAt(stops, step / 50)),
    );
    for (const fill of [...palette, ...shades])
      expect(wcagContrast(inkOn(fill), fill)).toBeGreaterThanOrEqual(4.5);
  });
});

it('blends colours channel by channel', () => {
  expect(mix('#000', 'rgb(200, 100, 50)', 0.5)).toBe('#643219');
  expect([-1, 0.25, 2].map((position) => colorAt(['#000000', '#808080', '#ffffff'], position))).toEqual([
    '#000000',
    '#404040',
    '#ffffff',
  ]);
});
