import path from 'node:path';
import type { Sharp } from 'sharp';
import { FiglintError, messageOf, SpecError } from '../../base/errors.js';
import { escapeMarkdown } from '../../base/markdown.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { formatNumber } from '../../prose/numbers.js';
import { inkOn } from '../../style/color.js';
import type { ChartType } from '../chart-type.js';
import { niceStep } from '../frame/ticks.js';
import { boxesTrace } from '../parts/boxes.js';
import { dataText } from '../parts/text.js';
import type { Marks, Pen, Picture } from '../scene.js';
import type { Box } from '../types.js';

type ScaleBar = NonNullable<PanelSpec['scale-bar']>;

interface Plate {
  source: string;
  width: number;
  height: number;
  /** The mean colour of the corner in which a scale bar stands. */
  corner: string;
}

/** The formats that a page and a PDF take as they are. The others become PNG. */
const mediaTypes: Record<string, string> = { png: 'image/png', jpeg: 'image/jpeg', svg: 'image/svg+xml' };

async function cornerOf(image: Sharp, background: string): Promise<string> {
  const pixel = image
    .flatten({ background })
    .resize(4, 8, { fit: 'fill' })
    .extract({ left: 3, top: 7, width: 1, height: 1 });
  return `rgb(${(await pixel.toColourspace('srgb').raw().toBuffer()).subarray(0, 3).join(',')})`;
}

async function readPlate(bytes: Buffer, name: string, background: string): Promise<Plate> {
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(bytes, { autoOrient: true });
    const { format, orientation = 1, space, autoOrient } = await image.metadata();
    const kept = orientation === 1 && space !== 'cmyk' ? mediaTypes[format] : undefined;
    const data = kept ? bytes : await image.clone().png().toBuffer();
    return {
      ...autoOrient,
      source: `data:${kept ?? 'image/png'};base64,${data.toString('base64')}`,
      corner: await cornerOf(image, background),
    };
  } catch (error) {
    throw new FiglintError(
      `${name} cannot be read as an image (${messageOf(error).split('\n')[0]}). Save it again as PNG.`,
      { cause: error },
    );
  }
}

/** The largest box of the image's shape that fits. */
function fitted({ width, height }: Plate, box: Box): Box {
  const scale = Math.min(box.width / width, box.height / height);
  return {
    x: box.x + (box.width - width * scale) / 2,
    y: box.y,
    width: width * scale,
    height: height * scale,
  };
}

const lengthWords = (length: number, unit: string): string => `${formatNumber(length, 6)} ${dataText(unit)}`;

function scaleBarMarks({ pixel, unit, length }: ScaleBar, plate: Plate, box: Box, pen: Pen): Partial<Marks> {
  const field = plate.width * pixel;
  const real = length ?? niceStep(field / 9);
  if (real > field * 0.9) {
    throw new FiglintError(
      `A scale bar of ${lengthWords(real, unit)} does not fit an image that is ${lengthWords(field, unit)} wide. Check \`pixel\`, or shorten \`length\`.`,
    );
  }
  const size = pen.sizes.tick;
  const [width, text, color] = [(box.width * real) / field, lengthWords(real, unit), inkOn(plate.corner)];
  const middle = box.x + box.width - size * 0.7 - Math.max(width, pen.measure(text).width) / 2;
  const bar = { x: middle - width / 2, y: box.y + box.height - size, width, height: size * 0.3 };
  return {
    overlay: [boxesTrace([bar], { color })],
    texts: [{ text, x: middle, y: bar.y - 1, anchor: 'bottom', color }],
  };
}

export const image: ChartType = {
  name: 'image',
  summary: 'An existing picture, with a scale bar. Several, as `panels`, make a plate.',
  keys: {
    image: 'A PNG, JPEG, TIFF, WebP, GIF or SVG file.',
    'scale-bar': 'The real length of one `pixel`, its `unit`, and optionally the `length` of the bar.',
  },
  tableless: true,
  plan(input) {
    const { image: name, 'scale-bar': bar } = input.spec;
    if (!name) throw new SpecError('An image needs its file, as in `image: images/section.png`.', ['type']);
    if (!/^\.(png|jpe?g|tiff?|webp|gif|svg)$/i.test(path.extname(name))) {
      throw new SpecError(
        `${name} is not a kind of image that figlint can place. Save it as PNG, JPEG, TIFF or SVG.`,
        ['image'],
      );
    }
    const file = input.file('image', name);
    return {
      counts: [],
      description: bar?.length ? `Scale bar, ${escapeMarkdown(lengthWords(bar.length, bar.unit))}.` : '',
      alt: bar ? 'An image with a scale bar.' : 'An image.',
      async draw(pen): Promise<Picture> {
        const plate = await readPlate(file.bytes(), name, pen.style.theme.background);
        return {
          height: (width) => (width * plate.height) / plate.width,
          marks(canvas) {
            const box = fitted(plate, canvas.box);
            return {
              traces: [],
              images: [{ source: plate.source, box }],
              ...(bar && scaleBarMarks(bar, plate, box, pen)),
            };
          },
        };
      },
    };
  },
};
