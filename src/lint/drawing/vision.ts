import {
  clampRgb,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  interpolate,
  modeLab65,
  modeLrgb,
  modeRgb,
  useMode,
  type Color,
  type Rgb,
} from 'culori/fn';

const [rgb, linear, lab] = [useMode(modeRgb), useMode(modeLrgb), useMode(modeLab65)];
const difference = differenceCiede2000();

/** The model of Machado, Oliveira and Fernandes (2009) works on linear light, which culori leaves to its caller. */
function simulated(filter: (color: Rgb) => Rgb): (color: Rgb) => Color {
  return (color) => clampRgb({ ...filter({ ...linear(color), mode: 'rgb' }), mode: 'lrgb' as const });
}

const readers: [who: string, see: (color: Rgb) => Color][] = [
  ['any reader', (color) => color],
  ['a reader with deuteranopia', simulated(filterDeficiencyDeuter(1))],
  ['a reader with protanopia', simulated(filterDeficiencyProt(1))],
  ['a reader with tritanopia', simulated(filterDeficiencyTrit(1))],
];

/** In CIEDE2000. The closest pair of the Okabe-Ito palette stays above it for every reader. */
const leastDifference = 8;

/** The first kind of reader to whom two colours look alike. */
export function confusedReader(one: string, other: string): string | undefined {
  const [a, b] = [rgb(one), rgb(other)];
  if (!a || !b || Math.abs((a.alpha ?? 1) - (b.alpha ?? 1)) > 0.2) return undefined;
  return readers.find(([, see]) => difference(see(a), see(b)) < leastDifference)?.[0];
}

export function looksDifferent(one: string, other: string): boolean {
  return difference(one, other) > 3;
}

/** The places at which a series turns round by more than a ripple. */
function turnsIn(values: number[]): number[] {
  const ripple = 5;
  const turns: number[] = [];
  let [extreme, way] = [0, 0];
  values.forEach((value, index) => {
    const change = value - values[extreme]!;
    if (change * way > 0) extreme = index;
    else if (Math.abs(change) > ripple) {
      if (way !== 0) turns.push(extreme);
      [extreme, way] = [index, Math.sign(change)];
    }
  });
  return turns;
}

/** What is wrong with a colour scale. A sound one runs from dark to light, or both ways from a pale or dark middle. */
export function colormapFault(stops: [number, string][]): string | undefined {
  const isStepped = stops.some(([at], index) => at === stops[index + 1]?.[0]);
  if (isStepped || stops.some(([, color]) => (rgb(color)?.alpha ?? 1) < 1)) return undefined;
  const blend = interpolate(stops.map(([at, color]): [string, number] => [color, at]));
  const samples = Array.from({ length: 65 }, (_, index) => lab(blend(index / 64)));
  const turns = turnsIn(samples.map(({ l }) => l));
  const isVivid = (index: number): boolean => Math.hypot(samples[index]!.a, samples[index]!.b) > 45;
  if (turns.length > 1 || turns.some(isVivid))
    return 'is a rainbow, whose bright bands show edges that are not in the data';
  if (turns.length === 0) return undefined;
  const reader = [0, 0.1, 0.2, 0.3]
    .map(
      (at) =>
        readers.find(
          ([, see]) => difference(see(rgb(blend(at))), see(rgb(blend(1 - at)))) < leastDifference,
        )?.[0],
    )
    .find(Boolean);
  return reader && `has two halves that look alike to ${reader}`;
}
