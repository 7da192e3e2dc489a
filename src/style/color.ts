type Rgb = [red: number, green: number, blue: number];

/** The channels of `#rgb`, `#rrggbb`, `rgb()` or `rgba()`, from 0 to 255. Transparency is ignored. */
function channels(color: string): Rgb | undefined {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(color)?.[1];
  if (hex) {
    const full = hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
    return [0, 2, 4].map((at) => parseInt(full.slice(at, at + 2), 16)) as Rgb;
  }
  return /^rgba?\(\s*([\d.]+)[\s,]+([\d.]+)[\s,]+([\d.]+)/.exec(color)?.slice(1).map(Number) as
    Rgb | undefined;
}

/** Relative luminance, as WCAG defines it. */
function luminance(rgb: Rgb): number {
  const [red, green, blue] = rgb.map((value) =>
    value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  ) as Rgb;
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The luminance against which black and white have the same contrast, which is 4.58 to 1. */
const evenLuminance = Math.sqrt(1.05 * 0.05) - 0.05;

/** Black or white, whichever reads better on `fill`. */
export function inkOn(fill: string): string {
  const rgb = channels(fill);
  return rgb && luminance(rgb) < evenLuminance ? '#ffffff' : '#000000';
}

/** WCAG's ratio of contrast, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const levels = [one, other].map((color) => luminance(channels(color) ?? [0, 0, 0]) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

export function isGrey(color: string): boolean {
  return new Set(channels(color)).size === 1;
}

export function withAlpha(color: string, alpha: number): string {
  const rgb = channels(color);
  return rgb ? `rgba(${rgb.join(',')},${alpha})` : color;
}

/** The opaque colour that lies a `share` of the way from one colour to another. */
export function mix(from: string, to: string, share: number): string {
  const [start, end] = [channels(from), channels(to)];
  if (!start || !end) return from;
  const mixed = start.map((value, index) => Math.round(value + (end[index]! - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The colour at `position`, from 0 to 1, along evenly spaced stops. It blends them as Plotly does. */
export function colorAt(stops: readonly string[], position: number): string {
  const along = Math.min(1, Math.max(0, position)) * (stops.length - 1);
  const below = Math.min(Math.floor(along), stops.length - 2);
  return mix(stops[below]!, stops[below + 1]!, along - below);
}
