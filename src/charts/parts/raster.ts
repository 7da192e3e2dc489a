import { mix } from '../../style/color.js';
import type { Area, Marks, Pen } from '../scene.js';
import type { Layer } from './cloud.js';
import { pointTrace } from './traces.js';

/** Few flat shades keep the image small in a PDF, and more could not be told apart in print. */
const shadeCount = 8;
/** A cloud is a halftone, for which this is over 300 dpi across a page. Even pure noise then stays under 2 MB. */
const mostPixels = 4_000_000;

interface Grid {
  width: number;
  height: number;
  /** Raster pixels to one of the figure's. */
  scale: number;
  /** Half the width of a dot at each of its rows. */
  dot: number[];
}

function gridOf({ box }: Area, pen: Pen): Grid {
  const scale = Math.min(pen.style.journal.dpi / 96, Math.sqrt(mostPixels / (box.width * box.height)));
  const radius = Math.max(1, pen.sizes.tick * 0.075 * scale);
  const reach = Math.floor(radius);
  return {
    width: Math.ceil(box.width * scale),
    height: Math.ceil(box.height * scale),
    scale,
    dot: Array.from({ length: 2 * reach + 1 }, (_, row) =>
      Math.floor(Math.sqrt(radius ** 2 - (row - reach) ** 2)),
    ),
  };
}

/** Counts the dots over each pixel. A dot only marks where each of its rows starts and ends, and one sweep adds them up. */
function cover(counts: Int32Array, { x, y }: Layer, { width, height, scale, dot }: Grid, area: Area): number {
  const reach = (dot.length - 1) / 2;
  let first = -1;
  counts.fill(0);
  for (let point = 0; point < x.length; point++) {
    const place = area.at(x[point]!, y[point]!);
    const column = Math.floor((place.x - area.box.x) * scale);
    const middle = Math.floor((place.y - area.box.y) * scale);
    if (!(column >= 0 && column < width && middle >= 0 && middle < height)) continue;
    if (first < 0) first = point;
    for (let row = Math.max(0, middle - reach); row <= Math.min(height - 1, middle + reach); row++) {
      const half = dot[row - middle + reach]!;
      counts[row * width + Math.max(0, column - half)]!++;
      counts[row * width + Math.min(width, column + half + 1)]!--;
    }
  }
  for (let pixel = 1; pixel < counts.length; pixel++) counts[pixel]! += counts[pixel - 1]!;
  return first;
}

/** A colour from pale, for one dot, to deep. */
function shadesOf(color: string, { style: { theme } }: Pen): Buffer[] {
  return Array.from({ length: shadeCount }, (_, shade) => {
    const depth = 0.42 + (shade / (shadeCount - 1)) * 0.9;
    const hex = depth <= 1 ? mix(theme.background, color, depth) : mix(color, theme.ink, depth - 1);
    return Buffer.from(hex.slice(1), 'hex');
  });
}

/** A dense cloud as one image at the journal's resolution. Each pixel takes the colour of its commonest series. */
export async function rasterMarks(layers: Layer[], area: Area, pen: Pen): Promise<Marks> {
  const grid = gridOf(area, pen);
  const pixels = grid.width * grid.height;
  const counts = new Int32Array(pixels + 1);
  const [greatest, owners] = [new Int32Array(pixels), new Uint16Array(pixels)];
  const samples = layers.flatMap((layer, index) => {
    const first = cover(counts, layer, grid, area);
    for (let pixel = 0; pixel < pixels; pixel++) {
      if (counts[pixel] === 0) continue;
      const outshines = !layer.series.muted && layers[owners[pixel]!]!.series.muted;
      if (counts[pixel]! > greatest[pixel]! || outshines)
        [greatest[pixel], owners[pixel]] = [counts[pixel]!, index];
    }
    return first < 0 ? [] : [[layer.x[first]!, layer.y[first]!] as const];
  });

  const top = Math.log(greatest.reduce((most, count) => Math.max(most, count), 4));
  const shades = layers.map(({ series }) => shadesOf(series.color, pen));
  const image = Buffer.alloc(pixels * 3, pen.style.theme.background.slice(1), 'hex');
  for (let pixel = 0; pixel < pixels; pixel++) {
    if (greatest[pixel] === 0) continue;
    const shade = shades[owners[pixel]!]![Math.round((Math.log(greatest[pixel]!) / top) * (shadeCount - 1))]!;
    for (let channel = 0; channel < 3; channel++) image[pixel * 3 + channel] = shade[channel]!;
  }

  const { default: sharp } = await import('sharp');
  const png = await sharp(image, { raw: { width: grid.width, height: grid.height, channels: 3 } })
    .png()
    .toBuffer();
  const box = { ...area.box, width: grid.width / grid.scale, height: grid.height / grid.scale };

  return {
    // An unseen point of each series stands for the image, wherever marks are counted.
    traces: [
      pointTrace(
        samples.map(([x]) => x),
        samples.map(([, y]) => y),
        { color: 'rgba(0,0,0,0)', size: 1 },
      ),
    ],
    images: [{ source: `data:image/png;base64,${png.toString('base64')}`, box }],
  };
}
